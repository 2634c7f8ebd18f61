import { asyncRuleError } from '../errors';
import { resolve } from '../metadata/model-metadata';
import { ActiveRule } from '../rules/active-rule';
import { RuleOptions } from '../rules/rule';
import { isPromise, isStream } from '../values/eventually';
import { isEmpty } from '../values/shape';
import { Finding, isError, NO_FINDINGS } from './finding';

function isAmong(scenarios: string | readonly string[], scenario: unknown): boolean {
  return [scenarios].flat().some((name) => name === scenario);
}

/** Whether a rule is in force, by its scenarios and its condition. */
export function applies(
  { on, except, when }: RuleOptions,
  model: unknown,
  scenario: string | null | undefined,
): boolean {
  if (on && !isAmong(on, scenario)) return false;
  if (except && isAmong(except, scenario)) return false;
  return !when || !!resolve(when, model);
}

/** What a rule's verdict means: nothing where it passed. */
export function findingOf(
  rule: ActiveRule,
  verdict: unknown,
  value: unknown,
  dataType?: string,
): Finding | undefined {
  const { key, severity } = rule;
  if (verdict && typeof verdict !== 'string') {
    // A promise is truthy, and must not count as a pass.
    if (isPromise(verdict) || isStream(verdict)) throw asyncRuleError(key);
    return undefined;
  }
  return {
    key,
    severity,
    source: rule.remote ? 'remote' : 'rule',
    error: rule.details?.(value, rule.params, dataType) ?? true,
    message: typeof verdict === 'string' && verdict ? verdict : rule.message,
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
    if (verdict === true) continue;
    const finding = findingOf(rule, verdict, value, dataType);
    if (finding) findings = [...findings, finding];
  }
  return findings;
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
