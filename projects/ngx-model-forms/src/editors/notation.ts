import { FieldView } from '../editor/field-view';
import { dayOf, localIso, toDate, toDateAs } from 'ngx-model-forms/private';
import { Draft } from '../forms/node';
import { readDay, readMoment, readTime, SKIPPED } from './date-notation';
import { exactNumber, formatDigits, formatNumber, parseDigits } from './number-notation';

/** How a date is written in a plain text box, where a browser's date input is not used. */
export interface DateFormat {
  /** `day` is `YYYY-MM-DD`. */
  format(day: string, locale: string): string;
  /** Gives `YYYY-MM-DD`, or undefined for text that is not a whole date. */
  parse(text: string, locale: string): string | undefined;
}

const NUMERIC = ['number', 'integer', 'currency'];
const TEMPORAL = ['date', 'time', 'datetime'];

/** The kind of text that a field's box holds: one that needs converting, or else ''. */
export function notationOf(field: FieldView): string {
  const { dataType } = field.metadata;
  // The hint `number` on an integer is still an integer.
  if (dataType === 'integer' || typeof field.sample === 'bigint') return 'integer';
  const names = [field.hint(), dataType];
  return names.find((name) => isNumeric(name) || TEMPORAL.includes(name)) ?? '';
}

export function isNumeric(notation: string): boolean {
  return NUMERIC.includes(notation);
}

export function textOf(
  value: unknown,
  notation: string,
  locale: string,
  dates?: DateFormat,
): string {
  const text = String(value ?? '');
  if (!notation || !text) return text;
  if (isNumeric(notation)) {
    return typeof value === 'number' ? formatNumber(value, locale) : formatDigits(text, locale);
  }
  const date = toDateAs(notation, value);
  if (!date) return text.replace(/(\.\d{3})\d+$/, '$1');
  if (notation === 'date') return dates?.format(dayOf(date), locale) ?? dayOf(date);
  return localIso(date)
    .slice(notation === 'time' ? 11 : 0)
    .replace(/(:00)?\.000$/, '');
}

/** What is in a box, and how it got there. */
export interface Entry {
  readonly text: string;
  /** A browser's date input that holds less than a date. */
  readonly partial: boolean;
  /** Whether the user has left the box. */
  readonly finished: boolean;
  readonly dates?: DateFormat;
}

function readNumber(text: string, notation: string, field: FieldView): unknown {
  const { sample } = field;
  const bare = notation === 'currency' ? text.replace(/^(-?)\s*\p{Sc}|\p{Sc}\s*$/u, '$1') : text;
  const digits = parseDigits(bare, field.locale());
  if (digits === undefined) return undefined;
  const [whole, fraction = ''] = digits.split('.');
  if (notation === 'integer' && +fraction) return undefined;
  if (typeof sample === 'bigint') return BigInt(whole);
  if (typeof sample !== 'string') return exactNumber(digits);
  return notation === 'integer' ? whole : digits;
}

/**
 * A browser reports the year 2026 as 0002, 0020 and 0202 while it is being typed. So an early year
 * counts once the box is left, and one below 100, which is likelier a slip, only beside another.
 */
function isYearMeant(iso: string, finished: boolean, field: FieldView): boolean {
  const year = parseInt(iso);
  const loadedYear = toDate(field.node.loaded)?.getFullYear() ?? Infinity;
  const least = finished ? 100 : 1000;
  return year >= least || loadedYear < least;
}

/** The value for typed text, of the same kind as the field's; undefined if it cannot be read. */
function convert({ text, finished, dates }: Entry, notation: string, field: FieldView): unknown {
  const { sample } = field;
  if (isNumeric(notation)) return readNumber(text, notation, field);
  if (notation === 'time') return readTime(text, sample);
  const iso = dates ? (dates.parse(text, field.locale()) ?? '') : text;
  // Text is not padded behind the user's back, so there a year is whole as soon as it is read.
  if (!isYearMeant(iso, finished || !!dates, field)) return undefined;
  return notation === 'date' ? readDay(iso, sample) : readMoment(iso, sample);
}

const UNREADABLE: Record<string, string> = {
  number: '{label} must be a number, such as {example}.',
  integer: '{label} must be a whole number.',
  date: '{label} must be a complete date.',
  time: '{label} must be a complete time.',
  datetime: '{label} must be a complete date and time.',
};

const SKIPPED_TIME = {
  id: 'skippedTime',
  defaultMessage: '{label} does not exist, as the clocks go forward then.',
};

/** What typed text means. */
export function draftOf(field: FieldView, entry: Entry): Draft {
  const { text, partial } = entry;
  const notation = notationOf(field);
  const { emptyValue } = field;
  if (!notation) return { value: text || emptyValue };
  if (!partial && !text.trim()) return { value: emptyValue };
  const value = partial ? undefined : convert(entry, notation, field);
  if (value !== undefined && value !== SKIPPED) return { value };
  const key = notation === 'currency' ? 'number' : notation;
  return {
    value: emptyValue,
    unreadable: {
      key,
      severity: 'error',
      source: 'input',
      error: { text, example: 1234.5 },
      ...(value === SKIPPED ? SKIPPED_TIME : { defaultMessage: UNREADABLE[key] }),
    },
  };
}
