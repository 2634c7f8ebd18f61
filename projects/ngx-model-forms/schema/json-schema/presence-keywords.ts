import { Description, Property, Values } from 'ngx-model-forms/private';
import { Dialect } from './dialect';
import { triggersOf } from './rule-keywords';
import { isInForce } from './value-schemas';

interface Writing {
  readonly dialect: Dialect;
  readonly scenario: string | null | undefined;
  readonly keyOf: (property: Property) => string;
  /** Hears of a rule that the schema cannot hold. */
  readonly report: (key: string) => void;
}

/**
 * The keywords for a class's `@RequiredWith` and `@RequiredAny`. A schema goes by which keys are
 * there, so it can hold only a rule whose properties are all left out while they are empty.
 */
export function presenceKeywords(description: Description, writing: Writing): Values[] {
  const { dialect, scenario, keyOf, report } = writing;
  const keysOf = (names: readonly string[]): string[] | undefined => {
    const keys = names.flatMap((name) => {
      const property = description.property(name);
      return property?.whenEmpty === 'omit' && !property.hidden ? keyOf(property) : [];
    });
    return keys.length === names.length ? keys : undefined;
  };

  const dependents = new Map<string, string[]>();
  for (const { name, rules } of description.properties) {
    for (const rule of rules) {
      const triggers = triggersOf(rule);
      if (!triggers || !isInForce(rule, scenario)) continue;
      const [own, ...others] = (!rule.params['isConditional'] && keysOf([name, ...triggers])) || [];
      if (own === undefined) report('requiredWith');
      for (const key of others) dependents.set(key, [...(dependents.get(key) ?? []), own]);
    }
  }

  const alternatives = description.rules.flatMap((rule): Values[] => {
    if (!rule.groups || !isInForce(rule, scenario)) return [];
    const branches = rule.groups.map((group) => ({ required: keysOf(group) }));
    if (!rule.when && branches.every(({ required }) => required)) {
      return [{ [rule.exclusive ? 'oneOf' : 'anyOf']: branches }];
    }
    report(rule.key);
    return [];
  });
  return [...dialect.dependencies(dependents), ...alternatives];
}
