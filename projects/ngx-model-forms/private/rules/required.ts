import { Annotation } from '../annotations/annotation';
import { isEmpty } from '../values/shape';
import { valueRule } from './active-rule';
import { RuleOptions } from './rule';

/** Fails null, undefined, blank text and `[]`. With `allowEmpty`, only null and undefined. */
export function Required<M, K = string>(
  options: RuleOptions<M> & { allowEmpty?: boolean } = {},
): Annotation<M, K> {
  return valueRule<{ allowEmpty?: boolean }>(
    Required,
    { key: 'required', message: '{label} is required.', checksEmpty: true, test: isPresent },
    options,
  );
}

function isPresent(value: unknown, { allowEmpty }: { allowEmpty?: boolean }): boolean {
  if (allowEmpty) return value != null;
  return Array.isArray(value) ? value.length > 0 : !isEmpty(value);
}

/** Passes only `true`, as for terms that must be accepted. */
export function RequiredTrue<M, K = string>(options: RuleOptions<M> = {}): Annotation<M, K> {
  return valueRule(
    RequiredTrue,
    {
      key: 'required',
      messageId: 'requiredTrue',
      message: '{label} must be checked.',
      checksEmpty: true,
      implies: 'boolean',
      test: (value) => value === true,
    },
    options,
  );
}
