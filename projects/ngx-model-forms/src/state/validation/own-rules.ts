import {
  ActiveRule,
  Finding,
  isError,
  NO_FINDINGS,
  remoteRules,
  runRules,
} from 'ngx-model-forms/private';
import { tracking } from 'ngx-model-forms/private/core';
import { FormNode } from '../tree/form-node';
import { inherits, modelOf } from '../values/callbacks';
import { liveValueOf } from '../values/live-value';
import { ruleFailedFinding } from './findings';
import { updateChecks } from './remote-check';
import { propertyForRules, strictOptionsOf } from './strict-options';

interface Verdict {
  readonly findings: readonly Finding[];
  /** The `@Remote` rules to start a check for. */
  readonly remotes?: readonly ActiveRule[];
}

const NOTHING: Verdict = { findings: NO_FINDINGS };

/** Whether the node's rules may read more than its own value, as a condition or `@Compare` does. */
export function isDynamic({ parent, property }: FormNode): boolean {
  return !!parent && (!!property?.dynamic || isDynamic(parent));
}

export function isRequiredRule(rule: ActiveRule): boolean {
  return rule.key === 'required' && isError(rule);
}

/** Runs the rules of the node's property on any value. */
export function runOwnRules(node: FormNode, value: unknown, model: unknown): readonly Finding[] {
  const property = propertyForRules(node);
  if (!property) return NO_FINDINGS;
  const kept = node.validation.validators.skipsRequired
    ? { ...property, rules: property.rules.filter((rule) => !isRequiredRule(rule)) }
    : property;
  return runRules(kept, value, model, node.context.scenario);
}

function findVerdict(node: FormNode): Verdict {
  if (inherits(node, 'hidden')) {
    node.serverErrors.dropFindings();
    return NOTHING;
  }
  const { problem } = node.input;
  if (problem) return { findings: [problem] };
  const property = propertyForRules(node);
  if (!property?.rules.length || inherits(node, 'unchecked')) return NOTHING;
  const dynamic = isDynamic(node);
  const value = node.kind === 'value' ? node.value : liveValueOf(node);
  const model = dynamic ? modelOf(node) : undefined;
  const { rulesInForce } = node.validation.validators;
  const findings = rulesInForce ? runOwnRules(node, value, model) : NO_FINDINGS;
  if (!dynamic) return findings.length ? { findings } : NOTHING;
  return {
    findings,
    remotes: remoteRules(property, value, model, node.context.scenario, findings),
  };
}

function failedVerdict(error: unknown): Verdict {
  return { findings: [ruleFailedFinding(error)] };
}

/**
 * The verdict for a removed control. The object that its rules read may be gone, so an error that
 * they throw is not passed on.
 */
function findRemovedVerdict(node: FormNode): Verdict {
  // A control that the app made has none of the model's rules once it is removed.
  if (node.structure.isAppMade) return NOTHING;
  try {
    return { findings: findVerdict(node).findings };
  } catch (error) {
    return failedVerdict(error);
  }
}

function attemptVerdict(node: FormNode): Verdict {
  return node.context.runInContext(() =>
    node.form.queue.catching(node, findVerdict, failedVerdict),
  );
}

/** Finds the verdict, and has the node follow whatever that read. */
function findTrackedVerdict(node: FormNode): Verdict {
  const find = (): Verdict => attemptVerdict(node);
  return isDynamic(node) ? node.form.signals.run(node, find) : tracking(node, find);
}

function currentVerdict(node: FormNode): Verdict {
  if (node.isRemoved) return findRemovedVerdict(node);
  // A plain field reads only its own value, and Angular validates it when that changes.
  const isPlainField = node.kind === 'value' && !isDynamic(node);
  return isPlainField ? attemptVerdict(node) : findTrackedVerdict(node);
}

/**
 * Runs the node's own rules if they are out of date. Returns whether a check was added or dropped.
 */
export function runRulesIfStale(node: FormNode): boolean {
  if (!node.validation.areRulesStale) return false;
  // Strict options are loaded before the rules, which need them, and outside the rules' tracking,
  // as they have their own.
  strictOptionsOf(node);
  const { findings, remotes } = currentVerdict(node);
  node.validation.setFindings(findings);
  node.form.backEnd.rulesRan?.(node);
  return updateChecks(node, remotes);
}
