import { isInstance, merge, Merged, notAnInstanceError, Part } from 'ngx-model-forms/private';
import { ModelFormGroup } from '../controls/model-form';
import { setBaseline } from '../loading/filling';
import { syncSubtree } from '../membership/membership';
import { ControlNode } from '../tree/control-node';
import { hasChanges } from '../values/changes';
import { applyMerge } from './apply-merge';
import { Conflict, conflictOf } from './conflicts';
import { groupNodeFor, heldBy } from './held';
import { answerStep, refetchStep } from './merge-steps';
import { isOutdated } from './same-record';

/** Makes their version what `changes()` and `reset()` go by, at every depth. */
function moveBaseline(node: ControlNode, theirs: Part, merged: Merged | undefined): void {
  setBaseline(node, theirs.value);
  for (const child of node.children) {
    const inner = merged?.children?.get(child.key);
    const part = inner ? inner.theirs : theirs.children.get(child.key);
    if (node.kind === 'list') child.baseline.setPosition(part && Number(part.key));
    if (part) moveBaseline(child, part, inner);
    // Their record has no property for an extra control, which goes by what was sent.
    else if (child.structure.extra && inner?.base)
      node.baseline.setExtra(child.key, inner.base.value);
  }
}

function markUnchangedAsPristine(node: ControlNode, onlySelf: boolean): void {
  if (node.control.pristine) return;
  if (hasChanges(node)) node.children.forEach((child) => markUnchangedAsPristine(child, true));
  else node.control.markAsPristine({ onlySelf });
}

/** A finished save ends the submit that made every error show, as a load does. */
function endSubmit(group: ControlNode): void {
  for (const node of group.subtree()) {
    node.input.setSubmitted(false);
    node.notify('state');
  }
}

/**
 * Moves a form's unsaved edits onto a newer version of its record, which `changes()` and `reset()`
 * then go by. Gives the values that both have changed differently. For those the form keeps mine.
 *
 * After a save, pass the server's answer, and as `from` the model that was sent. What the user has
 * typed since then stays, as a change.
 */
export function rebase<T>(
  form: ModelFormGroup<T>,
  theirs: NoInfer<T>,
  { from }: { readonly from?: NoInfer<T> } = {},
): Conflict[] {
  const group = groupNodeFor('rebase()', form);
  for (const record of from === undefined ? [theirs] : [theirs, from]) {
    if (!isInstance(record) && !(group.parent && record))
      throw notAnInstanceError('rebase()', record);
  }
  return group.form.change(() => {
    if (group.form.guards.protectsFromAbove(group)) return [];
    syncSubtree(group);
    const mine = heldBy(group);
    if (from && isOutdated(group, from, mine)) return [];
    const step = from ? answerStep(group, theirs, from) : refetchStep(group, theirs);
    const { merged, conflicts } = merge({ base: step.base, mine, theirs: step.theirs }, step);
    applyMerge(group, merged, 'mine', () => {
      moveBaseline(group, step.theirs, merged);
      markUnchangedAsPristine(group, false);
      if (from) endSubmit(group);
    });
    return conflicts.map((conflict) => conflictOf(group, conflict));
  });
}
