import { emitStatus, emitValue, UpdateOptions } from './angular-control';
import { Hold } from './hold';
import { syncSubtree } from './membership';
import { ModelNode } from './node';
import { Plan } from './plan';
import { replace } from './refill';
import { Filling } from './tree';

/**
 * Undoes what subscribers did to the rows and controls of a load or a reset. That cannot be refused
 * as a field's value is, or `while (list.length) list.removeAt(0)` would never end.
 */
export function restore(hold: Hold, plan: Plan, options: UpdateOptions | undefined): void {
  const { subject } = hold;
  const undo = (emitEvent: boolean | undefined): boolean => {
    if (hold.superseded || subject.released) return false;
    syncSubtree(subject);
    if (holdsPlan(subject, plan)) return false;
    replace(subject, plan, new Filling('edit'), { ...options, emitEvent });
    return true;
  };
  if (!undo(options?.emitEvent) || !undo(false) || options?.emitEvent === false) return;

  // A subscriber does it again at every event. It is told the truth once more, and not heard.
  const childrenFirst = [...subject.subtree().reverse(), ...subject.lineage().slice(1)];
  const states = childrenFirst.map(
    ({ control }) => [control, control.value, control.status] as const,
  );
  hold.muted = true;
  for (const [control, value, status] of states) {
    emitValue(control, value);
    emitStatus(control, control, status);
  }
  hold.muted = false;
  undo(false);
  for (const node of childrenFirst) if (node.control.pending) node.answerEmits = true;
  subject.form.root.control.parent?.updateValueAndValidity();
}

function holdsPlan(node: ModelNode, { property, value, children = [] }: Plan): boolean {
  if (node.kind === 'value')
    return !!property?.derived || Object.is(node.value ?? null, value ?? null);
  if (node.value !== value) return false;
  if (node.kind === 'list' && node.children.length !== children.length) return false;
  return children.every((plan, index) => {
    const child = node.child(node.kind === 'list' ? index : (plan.property?.name ?? ''));
    return !child || holdsPlan(child, plan);
  });
}
