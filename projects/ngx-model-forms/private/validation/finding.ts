import type { ModelText } from '../annotations/annotation';
import { asyncRuleError } from '../errors';
import type { ActiveRule, RuleOptions, Severity } from '../rules/rule';
import { isEmpty } from '../values/shape';

/** One thing that is wrong with a model. */
export interface ValidationIssue {
  /** Such as `items[0].name`; empty for the root. */
  readonly path: string;
  /** The error key. */
  readonly rule: string;
  readonly message: string;
  readonly severity: Severity;
  /** A property's rule, a `@ModelRule`, a `@Remote`, text that could not be read, or a server. */
  readonly source: 'rule' | 'model' | 'remote' | 'input' | 'server';
}

/**
 * An issue before it has a path or words, so that both can change without the rule running again.
 */
export interface Finding {
  readonly key: string;
  readonly severity: Severity;
  readonly source: ValidationIssue['source'];
  /** What goes under `key` in a control's errors. */
  readonly error: unknown;
  /** Final text, which is neither translated nor filled in. */
  readonly text?: string;
  /** The app's own message for this use of the rule. */
  readonly message?: ModelText;
  readonly defaultMessage?: string;
  /** Names the message for `withMessages`, where `key` is too coarse. */
  readonly id?: string;
  readonly rule?: ActiveRule;
  readonly value?: unknown;
  /** The check gave no verdict, and is worth asking again. */
  readonly retry?: boolean;
}

export const INVALID = '{label} is not valid.';
export const NO_FINDINGS: readonly Finding[] = [];

function names(
  scenarios: string | readonly string[],
  scenario: string | null | undefined,
): boolean {
  return [scenarios].flat().includes(scenario as string);
}

export function applies(
  { on, except, when }: RuleOptions,
  model: unknown,
  scenario: string | null | undefined,
): boolean {
  return (
    (!on || names(on, scenario)) &&
    !(except && names(except, scenario)) &&
    (!when || !!when(model as never))
  );
}

export function findingOf(
  rule: ActiveRule,
  verdict: unknown,
  value: unknown,
  dataType?: string,
): Finding | undefined {
  const { key, severity } = rule;
  if (verdict && typeof verdict !== 'string') {
    // A promise is truthy, and must not count as a pass.
    if (Object(verdict).then || Object(verdict).subscribe) throw asyncRuleError(key);
    return undefined;
  }
  return {
    key,
    severity,
    source: rule.remote ? 'remote' : 'rule',
    error: rule.details?.(value, rule.params, dataType) ?? true,
    message: (verdict as string) || rule.message,
    defaultMessage: rule.defaultMessage,
    id: rule.messageId,
    rule,
    value,
  };
}

/** Runs a property's synchronous rules. Both `validate` and forms get their verdicts here. */
export function runRules(
  { rules, dataType }: { readonly rules: readonly ActiveRule[]; readonly dataType: string },
  value: unknown,
  model: unknown,
  scenario: string | null | undefined,
): readonly Finding[] {
  let findings = NO_FINDINGS;
  const empty = isEmpty(value);
  // eslint-disable-next-line @typescript-eslint/prefer-for-of -- iterating a frozen array is slow
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index];
    if ((empty && !rule.checksEmpty) || !applies(rule, model, scenario)) continue;
    const verdict = rule.test(value, rule.params, model, dataType);
    const finding = verdict !== true && findingOf(rule, verdict, value, dataType);
    if (finding) findings = [...findings, finding];
  }
  return findings;
}

export function isError({ severity }: { severity: Severity }): boolean {
  return severity === 'error';
}

/** The asynchronous rules that are worth asking, given what the synchronous ones found. */
export function remoteRules(
  rules: readonly ActiveRule[],
  value: unknown,
  model: unknown,
  scenario: string | null | undefined,
  findings: readonly Finding[],
): ActiveRule[] {
  return rules.filter(
    (rule) =>
      rule.remote && !isEmpty(value) && !findings.some(isError) && applies(rule, model, scenario),
  );
}
