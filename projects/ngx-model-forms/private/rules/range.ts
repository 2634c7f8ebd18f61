import { Annotation } from '../annotations/annotation';
import { ruleArgumentError } from '../errors';
import { dayOf, isMidnightUtc, toDate, toDateAs, toDay } from '../values/dates';
import { toNumber } from '../values/numbers';
import { valueRule } from './active-rule';
import { RuleOptions } from './rule';

/** Local or UTC midnight: the two ways that a `Date` stands for a calendar day. */
function isDay(date: Date): boolean {
  return +date === +(toDay(date) ?? NaN) || isMidnightUtc(date);
}

/** Negative where `value` comes before `bound`; NaN where the two cannot be compared. */
function distance(value: unknown, bound: number | Date, dataType?: string): number {
  if (typeof bound === 'number') return toNumber(value) - bound;
  const date = toDateAs(dataType, value);
  if (!date) return NaN;
  // Two calendar days compare as days, so that the verdict is the same in every time zone.
  return dataType === 'date' || (isDay(date) && isDay(bound))
    ? Date.parse(dayOf(date)) - Date.parse(dayOf(bound))
    : +date - +bound;
}

/** How an end is bounded, as it is spelled in a message's name, such as `rangeAboveMax`. */
type Bound = 'Min' | 'Above' | 'Max' | 'Below';

const NUMBER_WORDS: Record<Bound, string> = {
  Min: 'at least {min}',
  Above: 'greater than {min}',
  Max: 'at most {max}',
  Below: 'less than {max}',
};

const DATE_WORDS: Record<Bound, string> = {
  Min: '{min} or later',
  Above: 'after {min}',
  Max: '{max} or earlier',
  Below: 'before {max}',
};

function inWords(ends: readonly Bound[], words: Record<Bound, string>): string {
  if (ends.includes('Min') && ends.includes('Max')) return 'between {min} and {max}';
  return ends.map((end) => words[end]).join(' and ');
}

/** Bounds a number or a date. `null` leaves an end open. */
export function Range<M, K = string>(
  min: number | Date | null,
  max: number | Date | null,
  options: RuleOptions<M> & { minExclusive?: boolean; maxExclusive?: boolean } = {},
): Annotation<M, K> {
  const { minExclusive, maxExclusive } = options;
  const bounds = [min, max].filter((bound) => bound != null);
  const dates = bounds[0] instanceof Date;
  const usable = bounds.every((bound) => (dates ? toDate(bound) : typeof bound === 'number'));
  const ordered = +bounds[0] <= +bounds[bounds.length - 1];
  if (!usable || !ordered) {
    throw ruleArgumentError(
      'Range',
      'Give two numbers or two Dates, least first, or one and null.',
    );
  }
  const ends: Bound[] = [];
  if (min != null) ends.push(minExclusive ? 'Above' : 'Min');
  if (max != null) ends.push(maxExclusive ? 'Below' : 'Max');
  return valueRule(
    Range,
    {
      key: 'range',
      messageId: `range${ends.join('')}`,
      message: `{label} must be ${inWords(ends, dates ? DATE_WORDS : NUMBER_WORDS)}.`,
      implies: dates ? 'datetime' : 'number',
      test: (value, _params, _model, dataType) => {
        const above = min == null ? Infinity : distance(value, min, dataType);
        const below = max == null ? Infinity : -distance(value, max, dataType);
        return (minExclusive ? above > 0 : above >= 0) && (maxExclusive ? below > 0 : below >= 0);
      },
      details: (actual) => ({ min, max, actual }),
    },
    { ...options, min, max },
  );
}
