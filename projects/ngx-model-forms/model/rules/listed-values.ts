import type { Annotation } from '../annotations/annotation';
import { RuleOptions, valueRule } from './rule';

/** The value must be one of these, by strict equality. */
export function AllowedValues<M, K = string>(
  values: readonly unknown[],
  options?: RuleOptions<M>,
): Annotation<M, K> {
  return valueRule(
    AllowedValues,
    {
      key: 'allowedValues',
      message: '{label} must be one of: {values}.',
      test: (value) => values.includes(value),
      details: (actual) => ({ values, actual }),
    },
    { ...options, values },
  );
}

/** The value must be none of these, by strict equality. */
export function DeniedValues<M, K = string>(
  values: readonly unknown[],
  options?: RuleOptions<M>,
): Annotation<M, K> {
  return valueRule(
    DeniedValues,
    {
      key: 'deniedValues',
      message: '{label} cannot be {actual}.',
      test: (value) => !values.includes(value),
      details: (actual) => ({ values, actual }),
    },
    { ...options, values },
  );
}
