import { Annotation, annotation } from '../annotations/annotation';
import { Entry } from '../annotations/store';
import { ruleArgumentError } from '../errors';
import { isPlain } from '../values/shape';
import { ruleEntry } from './active-rule';
import { RuleOptions } from './rule';

interface Counting {
  codePoints?: boolean;
}

/** NaN for a value that has no length, which then fails either bound. */
function lengthOf(value: unknown, { codePoints }: Counting): number {
  if (codePoints && typeof value === 'string') return [...value].length;
  if (isPlain(value)) return Object.keys(value).length;
  return typeof value === 'string' || Array.isArray(value) ? value.length : NaN;
}

function checkLength(rule: string, length: number, least = 0): void {
  if (!(length >= least)) throw ruleArgumentError(rule, 'Use 0 ≤ minimum ≤ maximum.');
}

function atLeast(by: object, args: RuleOptions & Counting & { min: number }): Entry {
  return ruleEntry(
    by,
    {
      key: 'minlength',
      message: '{label} must have at least {min} {unit}.',
      pure: true,
      takesData: true,
      test: (value, { min }) => lengthOf(value, args) >= min,
      details: (value, { min }) => ({ requiredLength: min, actualLength: lengthOf(value, args) }),
    },
    args,
  );
}

function atMost(by: object, args: RuleOptions & Counting & { max: number }): Entry {
  return ruleEntry(
    by,
    {
      key: 'maxlength',
      message: '{label} must have at most {max} {unit}.',
      pure: true,
      takesData: true,
      test: (value, { max }) => lengthOf(value, args) <= max,
      details: (value, { max }) => ({ requiredLength: max, actualLength: lengthOf(value, args) }),
    },
    args,
  );
}

/** The least length of text, in UTF-16 units or `codePoints`, or of a list. */
export function MinLength<M, K = string>(
  min: number,
  options?: RuleOptions<M> & { codePoints?: boolean },
): Annotation<M, K> {
  checkLength('MinLength', min);
  return annotation([atLeast(MinLength, { ...options, min })]);
}

/** The greatest length of text, in UTF-16 units or `codePoints`, or of a list. */
export function MaxLength<M, K = string>(
  max: number,
  options?: RuleOptions<M> & { codePoints?: boolean },
): Annotation<M, K> {
  checkLength('MaxLength', max);
  return annotation([atMost(MaxLength, { ...options, max })]);
}

/** The greatest length of text, and optionally the least. */
export function StringLength<M, K = string>(
  max: number,
  options: RuleOptions<M> & { min?: number; codePoints?: boolean } = {},
): Annotation<M, K> {
  const { min } = options;
  checkLength('StringLength', max, min);
  const args = { ...options, max };
  return annotation([
    ...(min ? [atLeast(StringLength, { ...args, min })] : []),
    atMost(StringLength, args),
  ]);
}
