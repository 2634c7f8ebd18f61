import type { Annotation } from '../annotations/annotation';
import { ruleArgumentError } from '../errors';
import { dayOf, toDate } from '../values/dates';
import { toNumber } from '../values/numbers';
import { RuleOptions, valueRule } from './rule';

/** Local or UTC midnight: the two ways that a `Date` stands for a calendar day. */
function isDay(date: Date): boolean {
  return +date === +(toDate(date, true) ?? NaN) || date.toISOString().includes('T00:00:00.000');
}

/** Negative where `value` comes before `bound`; NaN where the two cannot be compared. */
function distance(value: unknown, bound: number | Date, dataType?: string): number {
  if (typeof bound === 'number') return toNumber(value) - bound;
  const date = toDate(value, dataType === 'date');
  if (!date) return NaN;
  // Two calendar days compare as days, so that the verdict is the same in every time zone.
  return dataType === 'date' || (isDay(date) && isDay(bound))
    ? Date.parse(dayOf(date)) - Date.parse(dayOf(bound))
    : +date - +bound;
}

function wording(lower: string, upper: string, dates: boolean): string {
  if (lower === 'Min' && upper === 'Max') return 'between {min} and {max}';
  const words: Record<string, string> = dates
    ? {
        Min: '{min} or later',
        Above: 'after {min}',
        Max: '{max} or earlier',
        Below: 'before {max}',
      }
    : {
        Min: 'at least {min}',
        Above: 'greater than {min}',
        Max: 'at most {max}',
        Below: 'less than {max}',
      };
  return [words[lower], words[upper]].filter(Boolean).join(' and ');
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
  if (!usable || !(+bounds[0] <= +bounds[bounds.length - 1])) {
    throw ruleArgumentError(
      'Range',
      'Give two numbers or two Dates, least first, or one and null.',
    );
  }
  const lower = min == null ? '' : minExclusive ? 'Above' : 'Min';
  const upper = max == null ? '' : maxExclusive ? 'Below' : 'Max';
  return valueRule(
    Range,
    {
      key: 'range',
      messageId: `range${lower}${upper}`,
      message: `{label} must be ${wording(lower, upper, dates)}.`,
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
