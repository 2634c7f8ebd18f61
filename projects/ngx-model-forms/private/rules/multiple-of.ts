import { Annotation } from '../annotations/annotation';
import { ruleArgumentError } from '../errors';
import { inSameUnit } from '../values/decimals';
import { valueRule } from './active-rule';
import { RuleOptions } from './rule';

/** A number must be a whole multiple of `step`. It goes by the digits, so 0.3 is one of 0.1. */
export function MultipleOf<M, K = string>(
  step: number,
  options?: RuleOptions<M>,
): Annotation<M, K> {
  if (!(Number.isFinite(step) && step > 0)) {
    throw ruleArgumentError('MultipleOf', 'Give a number greater than 0.');
  }
  return valueRule(
    MultipleOf,
    {
      key: 'multipleOf',
      message: '{label} must be a multiple of {step}.',
      implies: 'number',
      test: (value) => {
        const scaled = inSameUnit(value, step);
        return !!scaled && scaled[0] % scaled[1] === 0n;
      },
      details: (actual) => ({ step, actual }),
    },
    { ...options, step },
  );
}
