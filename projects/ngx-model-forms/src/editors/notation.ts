import type { FieldView } from '../editor/field-view';
import { dayOf, ISO_TIME, localIso, parseDecimal, parseIso, toDate } from '../engine';
import type { Draft } from '../forms/node';
import { formatNumber, parseNumber } from './number-notation';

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
  const names = dataType === 'integer' ? [dataType] : [field.hint(), dataType];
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
    const number = typeof value === 'number' ? value : parseDecimal(text);
    return number === undefined ? text : formatNumber(number, locale);
  }
  const date = toDate(value, notation === 'date');
  if (!date) return text.replace(/(\.\d{3})\d+$/, '$1');
  if (notation === 'date') return dates?.format(dayOf(date), locale) ?? dayOf(date);
  return localIso(date)
    .slice(notation === 'time' ? 11 : 0)
    .replace(/(:00)?\.000$/, '');
}

/** The value for typed text, of the same kind as `sample`; undefined if it cannot be read. */
function convert(text: string, notation: string, field: FieldView, dates?: DateFormat): unknown {
  const { sample } = field;
  const asText = typeof sample === 'string';
  const locale = field.locale();
  if (isNumeric(notation)) {
    const number = parseNumber(
      notation === 'currency' ? text.replace(/^(-?)\s*\p{Sc}|\p{Sc}\s*$/u, '$1') : text,
      locale,
    );
    if (number === undefined || (notation === 'integer' && number % 1)) return undefined;
    return asText ? String(number) : number;
  }
  if (notation === 'time') {
    if (!ISO_TIME.test(text)) return undefined;
    return sample instanceof Date ? parseIso(localIso(sample).slice(0, 11) + text) : text;
  }
  const iso = dates ? (dates.parse(text, locale) ?? '') : text;
  // A browser reports the year 2026 as 0002, 0020 and 0202 while it is being typed.
  const date = iso[0] === '0' ? undefined : parseIso(iso, notation === 'date');
  if (!date || !asText) return date;
  return notation === 'datetime' && /T.*[Z+-]/.test(sample) ? date.toISOString() : iso;
}

const UNREADABLE: Record<string, string> = {
  number: '{label} must be a number, such as {example}.',
  integer: '{label} must be a whole number.',
  date: '{label} must be a complete date.',
  time: '{label} must be a complete time.',
  datetime: '{label} must be a complete date and time.',
};

/** What typed text means. `partial` is a browser's date input that holds less than a date. */
export function draftOf(
  field: FieldView,
  text: string,
  partial: boolean,
  dates?: DateFormat,
): Draft {
  const notation = notationOf(field);
  const { emptyValue } = field;
  if (!notation) return { value: text || emptyValue };
  const value = partial
    ? undefined
    : text.trim()
      ? convert(text, notation, field, dates)
      : emptyValue;
  if (value !== undefined) return { value };
  const key = notation === 'currency' ? 'number' : notation;
  return {
    value: emptyValue,
    unreadable: {
      key,
      severity: 'error',
      source: 'input',
      error: { text, example: 1234.5 },
      defaultMessage: UNREADABLE[key],
    },
  };
}
