import { entriesOf } from '../annotations/annotation';
import { asyncRuleError } from '../errors';
import { resolve } from '../metadata/model-metadata';
import { buildProperty, Property } from '../metadata/property';
import { ActiveRule } from '../rules/active-rule';
import { RuleOptions } from '../rules/rule';
import { dataOf } from '../values/data';
import { isVacant } from '../values/emptiness';
import { isPromise, isStream } from '../values/eventually';
import { isEmpty, isObject, shapeOf } from '../values/shape';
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
    source: rule.remote && !rule.waits ? 'remote' : 'rule',
    error: rule.details?.(value, rule.params, dataType) ?? true,
    message: typeof verdict === 'string' && verdict ? verdict : rule.message,
    defaultMessage: rule.defaultMessage,
    id: rule.messageId,
    rule,
    value,
    dataType,
    ...(rule.messageFor && { ...rule.messageFor(dataType), hasOwnMessage: true }),
  };
}

/** What a rule judges. To a built-in one, a dictionary is the list of its values. */
export function subjectOf(rule: ActiveRule, property: Property, value: unknown): unknown {
  if (!rule.takesData) return value;
  const { entries } = property;
  return entries && isObject(value)
    ? dataOf(entries, Object.values(value))
    : dataOf(property, value);
}

/** Runs a property's synchronous rules. Both `validate` and forms get their verdicts here. */
export function runRules(
  property: Property,
  value: unknown,
  model: unknown,
  scenario: string | null | undefined,
): readonly Finding[] {
  const { rules, dataType } = property;
  let findings = NO_FINDINGS;
  const empty = isEmpty(value) || isVacant(property, value);
  // eslint-disable-next-line @typescript-eslint/prefer-for-of -- iterating a frozen array is slow
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index];
    if ((empty && !rule.checksEmpty) || !applies(rule, model, scenario)) continue;
    if (rule.findings) {
      findings = [...findings, ...rule.findings(value, property, scenario)];
      continue;
    }
    const subject = subjectOf(rule, property, value);
    const verdict = rule.test(subject, rule.params, model, dataType, property);
    if (verdict === true) continue;
    const finding = findingOf(rule, verdict, subject, dataType);
    if (finding) findings = [...findings, finding];
  }
  return findings;
}

/** The asynchronous rules that are worth asking, given what the synchronous ones found. */
export function remoteRules(
  property: Property,
  value: unknown,
  model: unknown,
  scenario: string | null | undefined,
  findings: readonly Finding[],
): ActiveRule[] {
  if (isEmpty(value) || isVacant(property, value) || findings.some(isError)) return [];
  return property.rules.filter(
    (rule) => rule.remote && (rule.waits?.(property) ?? true) && applies(rule, model, scenario),
  );
}

/** Whether a value passes the rules of one annotation, which read nothing else. */
export function passesRules(decorator: unknown, value: unknown): boolean {
  const property = buildProperty('', entriesOf(decorator) ?? [], shapeOf(value), Object);
  return !runRules(property, value, undefined, undefined).some(isError);
}
