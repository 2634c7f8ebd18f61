import { AbstractControl } from '@angular/forms';
import { sameValue } from 'ngx-model-forms/private';
import { Reason, SILENTLY, storeValue, UpdateOptions } from 'ngx-model-forms/private/state';
import { callOriginal, emitStatus } from '../tree/angular-control';
import { ControlNode, ReactiveState } from '../tree/control-node';
import { noteOrigin } from '../values/raw-values';
import { followValidators, prepareValidators, verdictChanged } from './validators';

/** Angular's own `updateValueAndValidity`, with what the node must know before and after. */
export function validateControl(node: ControlNode, options: UpdateOptions | undefined): void {
  const { control, form, validation } = node;
  const { rulesInForce } = validation.validators;
  const wasEnabled = control.enabled;
  form.queue.remove(node);
  if (options?.emitEvent !== false) form.queue.unemitted.delete(node);
  validation.begin();
  prepareValidators(node);
  // Views are notified before Angular emits too, for subscribers that read the form's signals.
  node.notify('state');
  try {
    callOriginal(control, 'updateValueAndValidity', options);
  } catch (error) {
    // Angular leaves a control valid when a validator throws.
    validation.markNeedsUpdate();
    throw error;
  }
  // Angular runs no validator on a disabled control, so this validation does not show whether the
  // app has removed the rules.
  if (control.disabled) validation.validators.rulesInForce = rulesInForce;
  else node.disabledDirectly = false;
  // Angular disables a parent whose children are all disabled.
  if (control.enabled !== wasEnabled) node.notify('enabled');
  validation.checks?.afterValidation();
  if (node.kind === 'object') followValidators(node);
  if (node.kind !== 'value') noteOrigin(node, control.value);
  node.notify('state');
}

/** Validates a queued control. The errors that the app gave `setErrors` stay on it. */
export function validateQueued(node: ControlNode, reason: Reason): void {
  const { control, form, attachedParent } = node;
  if (reason === 'value') return validateNewValue(node);
  if (reason === 'verdict' && !verdictChanged(node)) return node.notify('state');
  const { status, errors, value } = control;
  validateControl(node, SILENTLY);
  // Angular has built a new `value` object. No value has changed, so the control keeps the object
  // that it last emitted.
  if (node.kind !== 'value') storeValue(control, value);
  if (control.pending) node.validation.emitNextAnswer();
  if (control.status === status && sameValue(control.errors, errors)) return;
  if (attachedParent && control.status !== status) form.queue.add(attachedParent, 'status');
  for (let next: ControlNode | undefined = node; next; next = next.attachedParent) {
    if (!form.queue.unemitted.has(next)) form.queue.unemitted.set(next, control);
  }
}

function validateNewValue(node: ControlNode): void {
  const { form, attachedParent } = node;
  if (attachedParent) form.queue.add(attachedParent, 'value');
  // A form's root may be inside groups of the app's, which Angular must pass the value up to.
  validateControl(node, { onlySelf: !!node.parent, emitEvent: form.emits });
}

/** Emits the statuses that `validateQueued` changed and no later update has emitted, children first. */
export function emitStatuses(form: ReactiveState): void {
  const { emits } = form;
  const { unemitted } = form.queue;
  const due = [...unemitted.keys()].map((node) => ({ node, depth: node.withAncestors().length }));
  for (const { node } of due.sort((a, b) => b.depth - a.depth)) {
    const source = unemitted.get(node);
    if (!source) continue;
    unemitted.delete(node);
    if (emits) emitStatus(node.control, source);
    if (!node.parent && node.control.parent)
      updateEnclosingGroups(node.control.parent, { emitEvent: emits });
  }
}

/** Passes a form's new status up to the app's own groups around it. */
function updateEnclosingGroups(parent: AbstractControl, options: UpdateOptions): void {
  for (let group: AbstractControl | null = parent; group; group = group.parent) {
    // Angular skipped this group's asynchronous validators while a child was invalid, and only an
    // update starts them.
    if (group.asyncValidator && group.invalid && !group.errors) {
      return parent.updateValueAndValidity(options);
    }
  }
  parent.setErrors(parent.errors, options);
}
