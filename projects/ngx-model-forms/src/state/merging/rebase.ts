import { isInstance, merge, Merged, notAnInstanceError, Part } from 'ngx-model-forms/private';
import { setBaseline } from '../loading/filling';
import { syncSubtree } from '../membership/membership';
import { FormNode } from '../tree/form-node';
import { hasChanges } from '../values/changes';
import { applyMerge } from './apply-merge';
import { Conflict, conflictOf } from './conflicts';
import { heldBy } from './held';
import { answerStep, refetchStep } from './merge-steps';
import { isOutdated } from './same-record';

/** Makes their version what `changes()` and `reset()` go by, at every depth. */
function moveBaseline(node: FormNode, theirs: Part, merged: Merged | undefined): void {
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

function markUnchangedAsPristine(node: FormNode, onlySelf: boolean): void {
  if (node.control.pristine) return;
  if (hasChanges(node)) node.children.forEach((child) => markUnchangedAsPristine(child, true));
  else node.control.markAsPristine({ onlySelf });
}

/** A finished save ends the submit that made every error show, as a load does. */
function endSubmit(group: FormNode): void {
  for (const node of group.subtree()) {
    node.input.setSubmitted(false);
    node.notify('state');
  }
}

/** Moves a group's unsaved edits onto `theirs`. After a save, `from` is the model that was sent. */
export function rebaseNode(group: FormNode, theirs: unknown, from: unknown): Conflict[] {
  for (const record of from === undefined ? [theirs] : [theirs, from]) {
    if (!isInstance(record) && !(group.parent && record))
      throw notAnInstanceError('rebase()', record);
  }
  return group.form.change(() => {
    if (group.form.guards.protectsFromAbove(group)) return [];
    syncSubtree(group);
    const mine = heldBy(group);
    if (from && isOutdated(group, Object(from), mine)) return [];
    const step = from ? answerStep(group, theirs, Object(from)) : refetchStep(group, theirs);
    const { merged, conflicts } = merge({ base: step.base, mine, theirs: step.theirs }, step);
    applyMerge(group, merged, 'mine', () => {
      moveBaseline(group, step.theirs, merged);
      markUnchangedAsPristine(group, false);
      if (from) endSubmit(group);
    });
    return conflicts.map((conflict) => conflictOf(group, conflict));
  });
}
