import { Annotation } from '../annotations/annotation';
import { valueRule } from './active-rule';
import { RuleOptions } from './rule';

/** The whole value, made text, must match. */
export function Pattern<M, K = string>(
  pattern: RegExp | string,
  options?: RuleOptions<M>,
): Annotation<M, K> {
  const { source, flags } = new RegExp(pattern);
  // Sticky, and a lookahead for the end, because ^ and $ match at every line under the m flag.
  const whole = new RegExp(`(?:${source})(?![^])`, `${flags.replace(/[gy]/g, '')}y`);
  const requiredPattern =
    typeof pattern === 'string' ? `^${pattern.replace(/^\^|\$$/g, '')}$` : String(pattern);
  return valueRule(
    Pattern,
    {
      key: 'pattern',
      message: '{label} is not in the right format.',
      test: (value) => {
        whole.lastIndex = 0;
        return whole.test(String(value));
      },
      details: (actualValue) => ({ requiredPattern, actualValue }),
    },
    { ...options, pattern },
  );
}
