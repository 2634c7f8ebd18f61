import { FormControlStatus, ValidationErrors } from '@angular/forms';
import { Finding, isError, observe } from 'ngx-model-forms/private';
import {
  appFinding,
  errorKeyOf,
  errorsOf,
  libraryFindings,
  Reason,
  ruleFailedFinding,
  runRulesIfStale,
  synchronousFindings,
  UpdateOptions,
} from 'ngx-model-forms/private/state';
import { AccessorValidators, AppState, SignalNode } from './signal-control';

// A control is validated in the order of a reactive one, so that editors behave alike in both kinds of
// form. The model's rules run even where the app's schema disables the field. Angular then ignores
// their errors, and has them at once when the schema enables it again.

/** The errors of an accessor's validators, as findings. */
export function accessorFindingsOf({ control, value }: SignalNode): Finding[] {
  const errors = Object.entries(control.accessor?.errors ?? {});
  return errors.map(([key, error]) => appFinding(key, error, value));
}

/** What the app's own validation finds, where no rule of the model has said the same. */
export function appFindingsOf(node: SignalNode, known: readonly Finding[]): Finding[] {
  return [...accessorFindingsOf(node), ...node.control.app.findings].filter(
    ({ key }) => !known.some((it) => isError(it) && errorKeyOf(it) === key),
  );
}

function statusOf({ control, children }: SignalNode): FormControlStatus {
  if (control.disabled) return 'DISABLED';
  if (control.errors) return 'INVALID';
  const isPending = control.isChecking || control.app.pending;
  if (isPending || children.some((it) => it.control.pending)) return 'PENDING';
  return children.some((it) => it.control.invalid) ? 'INVALID' : 'VALID';
}

/** Sets the control's errors and status from what is known now. A parent that this affects is queued. */
function conclude(node: SignalNode): void {
  const { control, attachedParent, validation } = node;
  const { status, hasOpenChecks } = control;
  const own = libraryFindings(node);
  const hasOthers = !!control.accessor || control.app.findings.length > 0;
  const findings = hasOthers ? [...own, ...appFindingsOf(node, own)] : own;
  control.errors = control.disabled ? null : errorsOf(findings);
  control.isChecking = !!validation.checks?.open().length || !!control.accessor?.waiting;
  control.hasOpenChecks =
    control.isChecking || node.children.some((it) => it.control.hasOpenChecks);
  control.status = statusOf(node);
  control.form.validations++;
  node.notify('state');
  const affectsParent = control.status !== status || control.hasOpenChecks !== hasOpenChecks;
  if (attachedParent && affectsParent) node.form.queue.add(attachedParent, 'status');
}

function runAccessorValidators(node: SignalNode, accessor: AccessorValidators): void {
  accessor.waiting?.abort();
  accessor.waiting = undefined;
  // The accessor is given the field's value before it validates, and must get the new one.
  node.notify('state');
  const run = (): ValidationErrors | null => {
    const results = [...accessor.sync].map((validator) => validator(node.fieldNode.control));
    return results.some(Boolean) ? Object.assign({}, ...results) : null;
  };
  accessor.errors = node.form.queue.catching(accessor, run, (error) =>
    errorsOf([ruleFailedFinding(error)]),
  );
}

function awaitAccessorValidators(node: SignalNode, accessor: AccessorValidators): void {
  const waiting = new AbortController();
  accessor.waiting = waiting;
  let open = accessor.async.size;
  for (const validator of accessor.async) {
    let errors: ValidationErrors | null = null;
    observe(validator(node.fieldNode.control), waiting.signal, {
      next: (latest) => (errors = latest),
      error: (error) => node.form.report(error),
      complete: () =>
        node.form.change(() => {
          if (errors) accessor.errors = { ...accessor.errors, ...errors };
          if (--open) return;
          accessor.waiting = undefined;
          conclude(node);
        }),
    });
  }
}

/** As in Angular, nothing asynchronous starts while the control is known to be invalid. */
function mayStartChecks(node: SignalNode): boolean {
  const { control, children } = node;
  if (control.disabled || control.accessor?.errors || control.app.findings.length) return false;
  if (synchronousFindings(node).some(isError)) return false;
  return children.some((it) => it.control.pending) || !children.some((it) => it.control.invalid);
}

function validateControl(node: SignalNode): void {
  const { control, validation } = node;
  const { accessor } = control;
  node.form.queue.remove(node);
  validation.begin();
  control.stopWaiting?.();
  validation.checks?.beforeValidation();
  runRulesIfStale(node);
  if (accessor) runAccessorValidators(node, accessor);
  const { checks } = validation;
  if ((checks || accessor?.async.size) && mayStartChecks(node)) {
    control.stopWaiting = checks?.await(() => conclude(node));
    if (accessor?.async.size) awaitAccessorValidators(node, accessor);
  }
  checks?.afterValidation();
  conclude(node);
}

/** Validates a node, and then its ancestors unless `onlySelf` is set. */
export function validate(node: SignalNode, options: UpdateOptions | undefined): void {
  validateControl(node);
  if (!options?.onlySelf) node.attachedParent?.control.updateValueAndValidity();
}

export function validateQueued(node: SignalNode, reason: Reason): void {
  validateControl(node);
  if (reason === 'value' && node.attachedParent) node.form.queue.add(node.attachedParent, 'value');
}

/** Gives a node what the app's schema says of it now. Call it inside a change. */
export function setAppState(node: SignalNode, next: AppState): void {
  const { control } = node;
  const old = control.app;
  if (next === old) return;
  control.app = next;
  node.disabledDirectly = control.disabled;
  const switches = ['disabled', 'hidden', 'readOnly'] as const;
  if (switches.some((name) => next[name] !== old[name])) node.notify('enabled');
  // As with `@Hidden`, the user could not mend a server's error here.
  if (next.hidden) node.serverErrors.dropFindings();
  node.form.queue.add(node, 'status');
}
