import { AbstractControl, ValidationErrors, ValidatorFn, Validators } from '@angular/forms';
import {
  ActiveRule,
  applies,
  Finding,
  isError,
  NO_FINDINGS,
  remoteRules,
  runRules,
  sameValue,
} from 'ngx-model-forms/private';
import { callOriginal } from './angular-control';
import { tracking } from './dependencies';
import { errorsOf, faultFinding } from './findings';
import { ModelNode, nodeOf } from './node';
import { awaitChecks, updateChecks } from './remote-check';
import { inherits, liveValueOf, modelOf } from './values';

// The model's rules are one validator in Angular's list, and its `@Remote` rules one asynchronous
// validator, so an app can remove them as it would any other. What is not a rule of the control's
// own (unreadable text, a server's errors, an issue of a model rule above) does not go with them.

/** Whether finding the node's issues reads more than its own value. */
export function isDynamic(node: ModelNode): boolean {
  return !!node.parent && (!!node.property?.dynamic || isDynamic(node.parent));
}

function isRequiredRule(rule: ActiveRule): boolean {
  return rule.key === 'required' && isError(rule);
}

function runOwnRules(node: ModelNode, value: unknown, model: unknown): readonly Finding[] {
  const { property } = node;
  if (!property) return NO_FINDINGS;
  const kept = node.skipsRequired
    ? { ...property, rules: property.rules.filter((rule) => !isRequiredRule(rule)) }
    : property;
  return runRules(kept, value, model, node.context.scenario);
}

interface Verdict {
  readonly findings: readonly Finding[];
  /** The asynchronous rules that are worth asking. */
  readonly remotes?: readonly ActiveRule[];
}

const NOTHING: Verdict = { findings: NO_FINDINGS };

function findVerdict(node: ModelNode, dynamic: boolean): Verdict {
  if (inherits(node, 'hidden')) {
    node.server &&= undefined;
    return NOTHING;
  }
  if (node.unreadable) return { findings: [node.unreadable] };
  const rules = node.property?.rules;
  if (!rules?.length) return NOTHING;
  const value = node.kind === 'value' ? node.value : liveValueOf(node);
  const model = dynamic && modelOf(node);
  const findings = node.rulesInForce ? runOwnRules(node, value, model) : NO_FINDINGS;
  if (!dynamic) return findings.length ? { findings } : NOTHING;
  return { findings, remotes: remoteRules(rules, value, model, node.context.scenario, findings) };
}

/** A removed control works on, but the object that its rules read may be gone. */
function findRemovedVerdict(node: ModelNode, dynamic: boolean): Verdict {
  // A control of the app's is its own again.
  if (node.handMade) return NOTHING;
  try {
    return { findings: findVerdict(node, dynamic).findings };
  } catch (error) {
    return { findings: [faultFinding(error)] };
  }
}

/** Runs the node's own rules if need be. Returns whether it now has other checks than before. */
function judge(node: ModelNode): boolean {
  if (!node.stale && node.rulesInForce === !node.ownWithoutRules) return false;
  const { form } = node;
  const dynamic = isDynamic(node);
  const run = (): Verdict =>
    form.attempt(
      node,
      () => findVerdict(node, dynamic),
      (error) => ({ findings: [faultFinding(error)] }),
    );
  let verdict: Verdict;
  if (node.released) verdict = findRemovedVerdict(node, dynamic);
  else if (dynamic) verdict = form.signals.run(node, run);
  else verdict = node.kind === 'value' ? run() : tracking(node, run);
  node.own = verdict.findings;
  node.stale = false;
  if (node.ownWithoutRules || !node.rulesInForce) node.ownWithoutRules = !node.rulesInForce;
  return !!(verdict.remotes || node.checks) && updateChecks(node, verdict.remotes);
}

function currentErrors({ own, carried, server }: ModelNode): ValidationErrors | null {
  if (!carried && !server) return errorsOf(own);
  return errorsOf([...own, ...(carried ?? []).map(({ finding }) => finding), ...(server ?? [])]);
}

function validate(node: ModelNode): ValidationErrors | null {
  judge(node);
  const errors = (node.errors = currentErrors(node));
  return node.manualErrors ? { ...errors, ...node.manualErrors } : errors;
}

/** Whether validating the control would give other errors, or start or stop a check. */
export function verdictChanged(node: ModelNode): boolean {
  if (node.control.disabled) return false;
  const checksChanged = judge(node);
  return checksChanged || !sameValue(currentErrors(node), node.errors);
}

/** Makes the validator that stands for a node's rules. */
export function rulesValidator(node: ModelNode): ValidatorFn {
  return (control) => {
    // While a control is being constructed, what its rules read may not exist yet.
    if (!node.control) return node.kind === 'value' && !isDynamic(node) ? validate(node) : null;
    // Apps lend a validator to another control, or try it on an empty one.
    if (control !== node.control) return errorsOf(runOwnRules(node, control.value, modelOf(node)));
    node.rulesInForce = true;
    return validate(node);
  };
}

/** Stands in for `rulesValidator` on a control that lacks it, and gives all but the rules. */
function standInValidator(control: AbstractControl): ValidationErrors | null {
  const node = nodeOf(control);
  return node ? validate(node) : null;
}

function checksValidator(control: AbstractControl): ReturnType<typeof awaitChecks> {
  const node = nodeOf(control);
  if (node) judge(node);
  return awaitChecks(node);
}

/** Gives a control the validators that its property calls for, once, as the app may remove them. */
export function addModelValidators(node: ModelNode): void {
  const { control, property } = node;
  // The runtime class decides what is valid, whoever made the control.
  if (node.handMade && !node.hasRulesValidator && property !== node.extra?.property) {
    node.hasRulesValidator = node.rulesInForce = true;
    control.addValidators(node.validator);
  }
  if (!node.hasCheckValidator && property?.dynamic && property.rules.some((it) => it.remote)) {
    node.hasCheckValidator = true;
    control.addAsyncValidators(checksValidator);
  }
}

function holds(node: ModelNode, validator: ValidatorFn): boolean {
  return !!callOriginal(node.control, 'hasValidator', validator);
}

/** Forgets which validators ran, so that the validation that follows tells. */
export function prepareValidators(node: ModelNode): void {
  node.checksInForce &&= false;
  if (node.skipsRequired !== node.requiredRemoved) {
    node.skipsRequired = node.requiredRemoved;
    node.stale = true;
  }
  // It may still run, inside a validator that the app has composed.
  node.rulesInForce = holds(node, node.validator);
  if (node.rulesInForce) return;
  node.own = NO_FINDINGS;
  node.errors = null;
  node.stale = true;
  const needed = node.unreadable || node.server || node.carried?.length || node.manualErrors;
  if (needed && !holds(node, standInValidator)) node.control.addValidators(standInValidator);
}

/** The model's rules that one of Angular's validators stands for. */
function rulesLike(node: ModelNode, validator: ValidatorFn): readonly ActiveRule[] {
  if (validator !== Validators.required && validator !== Validators.requiredTrue) return [];
  const rules = node.property?.rules.filter(isRequiredRule) ?? [];
  return validator === Validators.required
    ? rules
    : rules.filter(({ messageId }) => messageId === 'requiredTrue');
}

/** Whether `validators` names the model's `required` rule, for adding or removing it. */
export function namesRequiredRule(node: ModelNode, validators: unknown): boolean {
  // As in Angular, a validator inside a composed one is out of reach.
  if (!holds(node, node.validator)) return false;
  return [validators].flat().some((it) => rulesLike(node, it as ValidatorFn).length);
}

/** Angular's `hasValidator`, which for `required` counts a rule of the model that is in force. */
export function hasValidator(node: ModelNode, validator: ValidatorFn): boolean {
  if (holds(node, validator)) return true;
  const rules = rulesLike(node, validator);
  if (!rules.length || node.requiredRemoved || !holds(node, node.validator)) return false;
  try {
    const { scenario } = node.context;
    const inForce = rules.some((rule) => applies(rule, rule.when && modelOf(node), scenario));
    return inForce && !inherits(node, 'hidden');
  } catch {
    // Validating reports a condition that throws. Asking must not break the view as well.
    return false;
  }
}
