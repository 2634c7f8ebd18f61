import { AbstractControl } from '@angular/forms';
import {
  Filling,
  keyIn,
  LoadGuard,
  Plan,
  replace,
  syncSubtree,
  UpdateOptions,
} from 'ngx-model-forms/private/state';
import { emitStatus, emitValue } from '../tree/angular-control';
import { ControlNode } from '../tree/control-node';

/**
 * Undoes what subscribers did to the rows and controls of a load or a reset. A load guard cannot
 * refuse such changes as it does a field's value, or a subscriber's `while (list.length)
 * list.removeAt(0)` would never end.
 */
export function restore(
  guard: LoadGuard<AbstractControl>,
  plan: Plan,
  options: UpdateOptions | undefined,
): void {
  const { top } = guard;
  const silently = { ...options, emitEvent: false };
  if (!undo(guard, plan, options)) return;
  const wasChangedAgain = undo(guard, plan, silently);
  if (!wasChangedAgain || options?.emitEvent === false) return;

  // A subscriber changes the rows again at every event, so the last undo was silent and other
  // subscribers have a wrong value. Emit the right one while all that subscribers do is silent, and
  // undo that once more.
  const childrenFirst = [...top.subtree().reverse(), ...top.withAncestors().slice(1)];
  emitMuted(guard, childrenFirst);
  undo(guard, plan, silently);
  for (const { control, validation } of childrenFirst) {
    if (control.pending) validation.emitNextAnswer();
  }
  top.form.root.control.parent?.updateValueAndValidity();
}

/** Fills the loaded control with the plan again. Returns whether there was anything to undo. */
function undo(
  { top, superseded }: LoadGuard<AbstractControl>,
  plan: Plan,
  options?: UpdateOptions,
): boolean {
  if (superseded || top.isRemoved) return false;
  syncSubtree(top);
  if (holdsPlan(top, plan)) return false;
  replace(top, plan, new Filling('edit'), options);
  return true;
}

/** Emits what the controls hold now, while whatever subscribers do in return is silent. */
function emitMuted(guard: LoadGuard<AbstractControl>, nodes: readonly ControlNode[]): void {
  const states = nodes.map(({ control }) => ({
    control,
    value: control.value,
    status: control.status,
  }));
  guard.muted = true;
  for (const { control, value, status } of states) {
    emitValue(control, value);
    emitStatus(control, control, status);
  }
  guard.muted = false;
}

function holdsPlan(node: ControlNode, { property, value, children = [] }: Plan): boolean {
  if (node.kind === 'value')
    return !!property?.derived || Object.is(node.value ?? null, value ?? null);
  if (node.value !== value) return false;
  if (node.kind === 'list' && node.children.length !== children.length) return false;
  return children.every((plan, index) => {
    const child = node.child(keyIn(node, plan, index));
    return !child || holdsPlan(child, plan);
  });
}
