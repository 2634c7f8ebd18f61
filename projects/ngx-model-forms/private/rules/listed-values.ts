import { Annotation } from '../annotations/annotation';
import { toDay } from '../values/dates';
import { isEmpty, isPlain } from '../values/shape';
import { ValueMap } from '../values/value-map';
import { valueRule } from './active-rule';
import { RuleOptions } from './rule';

/** Makes a test that need not compare each item of a list with every one of the values. */
function isAmong(values: readonly unknown[], dataType?: string): (value: unknown) => boolean {
  const comparable = (value: unknown): unknown => (dataType === 'date' && toDay(value)) || value;
  const listed = new ValueMap<true>();
  for (const value of values) listed.add(comparable(value), true);
  return (value) => {
    // An object with no content has only its identity to go by, as in .NET.
    if (isPlain(value) && !Object.keys(value).length) return values.includes(value);
    return !!listed.get(comparable(value));
  };
}

/** A list is judged item by item, unless that very list is one of the values. */
function partsOf(value: unknown, values: readonly unknown[]): unknown[] {
  const byItem = Array.isArray(value) && !values.includes(value);
  return byItem ? value.filter((item) => !isEmpty(item)) : [value];
}

/** The value, or each item of a list, must be one of these. Objects compare by content. */
export function AllowedValues<M, K = string>(
  values: readonly unknown[],
  options?: RuleOptions<M>,
): Annotation<M, K> {
  return valueRule(
    AllowedValues,
    {
      key: 'allowedValues',
      message: '{label} must be one of: {values}.',
      test: (value, _params, _model, dataType) =>
        partsOf(value, values).every(isAmong(values, dataType)),
      details: (actual) => ({ values, actual }),
    },
    { ...options, values },
  );
}

/** The value, or each item of a list, must be none of these. Objects compare by content. */
export function DeniedValues<M, K = string>(
  values: readonly unknown[],
  options?: RuleOptions<M>,
): Annotation<M, K> {
  const deniedIn = (value: unknown, dataType?: string): unknown[] =>
    partsOf(value, values).filter(isAmong(values, dataType));
  return valueRule(
    DeniedValues,
    {
      key: 'deniedValues',
      message: '{label} cannot be {actual}.',
      test: (value, _params, _model, dataType) => !deniedIn(value, dataType).length,
      details: (value, _params, dataType) => ({
        values,
        actual: Array.isArray(value) ? deniedIn(value, dataType) : value,
      }),
    },
    { ...options, values },
  );
}
