import { AbstractControl } from '@angular/forms';
import { sameValue } from 'ngx-model-forms/private';
import { callOriginal, emitStatus, storeValue, UpdateOptions } from './angular-control';
import { FormState } from './form-state';
import { followValidators } from './model-rules';
import { ModelNode } from './node';
import { noteOrigin } from './raw-values';
import { prepareValidators, verdictChanged } from './validation';

/**
 * Why the library validates a control that Angular would have left alone.
 *
 * - `verdict`: something that its rules read has changed. If they still say the same, that is all.
 * - `status`: a child's status has changed, or its validators have.
 * - `value`: it has a new value to emit.
 */
export type Need = 'verdict' | 'status' | 'value';

/** Angular's own `updateValueAndValidity`, with what the node must know before and after. */
export function validateControl(node: ModelNode, options: UpdateOptions | undefined): void {
  const { control, form, rulesInForce } = node;
  form.dequeue(node);
  if (options?.emitEvent !== false) form.unannounced.delete(node);
  node.outdated &&= false;
  node.answerEmits &&= undefined;
  prepareValidators(node);
  // Before too, for subscribers that read the form's signals while Angular emits.
  node.notify('state');
  try {
    callOriginal(control, 'updateValueAndValidity', options);
  } catch (error) {
    // Angular leaves a control valid when a validator throws.
    node.outdated = true;
    throw error;
  }
  // A disabled control runs no validator, which says nothing about those that it has.
  if (control.disabled) node.rulesInForce = rulesInForce;
  else node.locked &&= false;
  if (!node.deliverAnswer) node.checks?.forEach((check) => check.stop());
  if (node.kind === 'object') followValidators(node);
  if (node.kind !== 'value') noteOrigin(node, control.value);
  node.notify('state');
}

/** Validates a control for the library's own reasons. What `setErrors` put on it stays. */
export function refresh(node: ModelNode, need: Need): void {
  const { control, form, above } = node;
  if (need === 'value') return refreshValue(node);
  if (need === 'verdict' && !verdictChanged(node)) return node.notify('state');
  const { status, errors, value } = control;
  validateControl(node, { onlySelf: true, emitEvent: false });
  // No value has changed, so the one that was last emitted must stay the control's.
  if (node.kind !== 'value') storeValue(control, value);
  if (control.pending) node.answerEmits = true;
  if (control.status === status && sameValue(control.errors, errors)) return;
  if (above && control.status !== status) form.enqueue(above, 'status');
  for (let next: ModelNode | undefined = node; next; next = next.above) {
    if (!form.unannounced.has(next)) form.unannounced.set(next, control);
  }
}

function refreshValue(node: ModelNode): void {
  const { form, above } = node;
  if (above) form.enqueue(above, 'value');
  // Above a form's root there may be groups of the app's, which Angular must carry the value to.
  validateControl(node, { onlySelf: !!node.parent, emitEvent: form.emits });
}

/** Emits the statuses that `refresh` changed and no later update has emitted, children first. */
export function announceStatuses(form: FormState): void {
  const { unannounced, emits } = form;
  const depths = new Map([...unannounced.keys()].map((node) => [node, node.lineage().length]));
  for (const [node] of [...depths].sort((a, b) => b[1] - a[1])) {
    const source = unannounced.get(node);
    if (!source) continue;
    unannounced.delete(node);
    if (emits) emitStatus(node.control, source);
    if (!node.parent && node.control.parent) refreshEnclosing(node.control.parent, emits);
  }
}

/** Carries a form's new status into the app's own groups around it. */
function refreshEnclosing(parent: AbstractControl, emitEvent: boolean): void {
  for (let group: AbstractControl | null = parent; group; group = group.parent) {
    // An invalid child has kept these validators from running, and only an update starts them.
    if (group.asyncValidator && group.invalid && !group.errors) {
      return parent.updateValueAndValidity({ emitEvent });
    }
  }
  parent.setErrors(parent.errors, { emitEvent });
}
