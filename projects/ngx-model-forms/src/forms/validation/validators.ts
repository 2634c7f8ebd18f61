import { AbstractControl, ValidationErrors, ValidatorFn, Validators } from '@angular/forms';
import { ActiveRule, applies, Finding, isError, sameValue } from 'ngx-model-forms/private';
import {
  appFinding,
  errorKeyOf,
  errorsOf,
  inheritsExemption,
  isDynamic,
  isRequiredRule,
  modelOf,
  nodeOf,
  runOwnRules,
  runRulesIfStale,
  synchronousFindings,
} from 'ngx-model-forms/private/state';
import { Observable, of } from 'rxjs';
import { callOriginal } from '../tree/angular-control';
import { ControlNode } from '../tree/control-node';

// The model's rules are one validator in Angular's list, and its `@Remote` rules one asynchronous
// validator, so an app can remove them as it would any other. What is not a rule of the control's
// own (unreadable text, a server's errors, an issue of a model rule above) does not go with them.

function validate(node: ControlNode): ValidationErrors | null {
  const { validation } = node;
  runRulesIfStale(node);
  validation.setErrors(errorsOf(synchronousFindings(node)));
  const { errors, manualErrors } = validation;
  return manualErrors ? { ...errors, ...manualErrors } : errors;
}

/** Whether validating the control would give other errors, or start or stop a check. */
export function verdictChanged(node: ControlNode): boolean {
  if (node.control.disabled) return false;
  const checksChanged = runRulesIfStale(node);
  return checksChanged || !sameValue(errorsOf(synchronousFindings(node)), node.validation.errors);
}

/** Gives a node the validator that stands for its rules. */
export function createRulesValidator(node: ControlNode): ValidatorFn {
  const { validators } = node.validation;
  validators.rules = (control) => {
    // While a control is being constructed, what its rules read may not exist yet.
    if (!node.control) return node.kind === 'value' && !isDynamic(node) ? validate(node) : null;
    // An app may put this validator on another control, or call it with an empty one to see whether
    // the field is required.
    if (control !== node.control) {
      return node.context.runInContext(() =>
        errorsOf(runOwnRules(node, control.value, modelOf(node))),
      );
    }
    validators.rulesInForce = true;
    return validate(node);
  };
  return validators.rules;
}

/**
 * Takes the place of the rules' validator where the app has removed that. It gives the errors that
 * are not rules, such as a server's.
 */
function standInValidator(control: AbstractControl): ValidationErrors | null {
  const node = nodeOf(control);
  return node ? validate(node) : null;
}

function checksValidator(control: AbstractControl): Observable<ValidationErrors | null> {
  const node = nodeOf(control);
  if (!node) return of(null);
  runRulesIfStale(node);
  return awaitChecks(node);
}

/** Gives a control the validators that its property calls for, once, as the app may remove them. */
export function addModelValidators({
  control,
  property,
  structure,
  validation,
}: ControlNode): void {
  const { validators } = validation;
  // The runtime class decides what is valid, whoever made the control.
  if (structure.isAppMade && !validators.gotRules && property !== structure.extra?.property) {
    validators.gotRules = true;
    validators.rulesInForce = true;
    control.addValidators(validators.rules);
  }
  if (!validators.gotChecks && property?.dynamic && property.rules.some((rule) => rule.remote)) {
    validators.gotChecks = true;
    control.addAsyncValidators(checksValidator);
  }
}

function isListed(node: ControlNode, validator: ValidatorFn): boolean {
  return !!callOriginal(node.control, 'hasValidator', validator);
}

/**
 * Whether the rules' validator is in the control's list. As in Angular, one inside a composed
 * validator does not count.
 */
function areRulesListed(node: ControlNode): boolean {
  return isListed(node, node.validation.validators.rules);
}

function hasErrorsBeyondRules({ input, serverErrors, validation }: ControlNode): boolean {
  return (
    !!input.problem ||
    serverErrors.findings.length > 0 ||
    validation.received.length > 0 ||
    !!validation.manualErrors
  );
}

/** Called before a validation. Notes which of the model's validators the app has removed. */
export function prepareValidators(node: ControlNode): void {
  const { validation } = node;
  const { validators } = validation;
  validation.checks?.beforeValidation();
  if (validators.skipsRequired !== validators.requiredRemoved) {
    validators.skipsRequired = validators.requiredRemoved;
    validation.markStale();
  }
  // Rules that are not listed may still run inside a validator that the app has composed, and then
  // set this again.
  validators.rulesInForce = areRulesListed(node);
  if (validators.rulesInForce) return;
  validation.forgetVerdict();
  if (hasErrorsBeyondRules(node) && !isListed(node, standInValidator)) {
    node.control.addValidators(standInValidator);
  }
}

/** The model's rules that one of Angular's validators stands for. */
function rulesLike(node: ControlNode, validator: unknown): readonly ActiveRule[] {
  if (validator !== Validators.required && validator !== Validators.requiredTrue) return [];
  // The rules are copied, as filtering a frozen array is slow, and this runs for every label.
  const rules = [...(node.property?.rules ?? [])].filter(isRequiredRule);
  return validator === Validators.required
    ? rules
    : rules.filter(({ messageId }) => messageId === 'requiredTrue');
}

function namesRequiredRule(node: ControlNode, validators: unknown): boolean {
  return areRulesListed(node) && [validators].flat().some((it) => rulesLike(node, it).length > 0);
}

/** Removing `Validators.required` switches the model's `required` rule off. */
export function suspendRequiredRule(node: ControlNode, removed: unknown): void {
  if (namesRequiredRule(node, removed)) node.validation.validators.requiredRemoved = true;
}

/** Adding `Validators.required` switches the model's `required` rule on again. */
export function restoreRequiredRule(node: ControlNode, added: unknown): void {
  if (namesRequiredRule(node, added)) node.validation.validators.requiredRemoved = false;
}

/** Angular's `hasValidator`, which for `required` counts a rule of the model that is in force. */
export function hasValidator(node: ControlNode, validator: ValidatorFn): boolean {
  if (isListed(node, validator)) return true;
  const rules = rulesLike(node, validator);
  if (!rules.length || node.validation.validators.requiredRemoved || !areRulesListed(node)) {
    return false;
  }
  try {
    const { context } = node;
    const inForce = context.runInContext(() =>
      rules.some((rule) => applies(rule, rule.when && modelOf(node), context.scenario)),
    );
    return inForce && !inheritsExemption(node);
  } catch {
    // A condition that throws is reported by validation, and must not break the view as well.
    return false;
  }
}

/**
 * Switches an object's model rules off when the app removes the validators of its group, and on
 * when it adds them back.
 */
export function followValidators({ validation }: ControlNode): void {
  const { validators } = validation;
  if (validators.modelRulesInForce === validators.rulesInForce) return;
  validators.modelRulesInForce = validators.rulesInForce;
  validation.rerunReactions();
}

/** Those of the errors given to `setErrors` that the library would not give by itself. */
export function manualErrorsOf(
  { validation }: ControlNode,
  errors: ValidationErrors | null,
): ValidationErrors | undefined {
  const own = { ...validation.errors, ...errorsOf(validation.checks?.findings() ?? []) };
  const added = Object.entries(errors ?? {}).filter(([key]) => !(key in own));
  return added.length ? Object.fromEntries(added) : undefined;
}

/** Starts the node's checks, and gives Angular their errors once all are done. */
function awaitChecks(node: ControlNode): Observable<ValidationErrors | null> {
  return new Observable((observer) => {
    const checks = node.validation.ensureChecks();
    return checks.await(() => {
      observer.next(errorsOf(checks.findings()));
      observer.complete();
    });
  });
}

/** The findings for those of a control's errors that the app's own validators gave. */
export function appFindingsOf({ control }: ControlNode, known: readonly Finding[]): Finding[] {
  return Object.entries(control.errors ?? {})
    .filter(([key]) => !known.some((it) => isError(it) && errorKeyOf(it) === key))
    .map(([key, error]) => appFinding(key, error, control.value));
}
