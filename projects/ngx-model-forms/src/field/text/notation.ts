import {
  dayOf,
  Finding,
  isNumericType,
  isTemporalType,
  localIso,
  NumericType,
  shiftPoint,
  TemporalType,
  toDate,
  toDateAs,
} from 'ngx-model-forms/private';
import { EnteredValue } from 'ngx-model-forms/private/core';
import { Field } from '../field';
import { hintOf } from '../field-texts';
import { emptyValueOf, isSampleLeftOver, sampleOf } from '../samples';
import { readDay, readMoment, readTime, SKIPPED } from './date-notation';
import { exactNumber, formatDigits, formatNumber } from './number-notation';
import { readDigits } from './number-reading';
import { numberStyleOf } from './resting-text';

/** How a date is written in a plain text box, where a browser's date input is not used. */
export interface DateFormat {
  /** `day` is `YYYY-MM-DD`. */
  format(day: string, locale: string): string;
  /** Gives `YYYY-MM-DD`, or undefined for text that is not a whole date. */
  parse(text: string, locale: string): string | undefined;
}

/** How a value of any kind is written in a text box, and read from it. */
export interface TextFormat {
  /** The text for a value that code has set. */
  format(value: unknown): string;
  /**
   * Gives the value, or why the text means none: an error key, its default message, and the
   * placeholders of that. Such text stays in the box, and makes the field invalid.
   */
  parse(
    text: string,
  ):
    | { readonly value: unknown }
    | { readonly key: string; readonly message: string; readonly params?: object };
}

/** A kind of text that must be converted to be a field's value. */
export type Notation = NumericType | TemporalType;

/** The notation of a field's box. Undefined where the text is itself the value. */
export function notationOf(field: Field): Notation | undefined {
  const { dataType, derived, typedBy } = field.metadata;
  // A getter that reads `parentOf` gives no value on the class's blank instance, so its property
  // has no data type.
  if (derived && !typedBy && typeof field.node.value === 'number') return 'number';
  // The hint `number` on an integer is still an integer.
  if (dataType === 'integer' || typeof sampleOf(field.node) === 'bigint') return 'integer';
  const names: string[] = [hintOf(field), dataType];
  return names.find((name) => isNumericType(name) || isTemporalType(name));
}

/** What a box shows for a value. */
export function textOf(
  value: unknown,
  notation: Notation | undefined,
  locale: string,
  dates?: DateFormat,
): string {
  const text = String(value ?? '');
  if (!notation || !text) return text;
  if (notation === 'percent') return formatDigits(shiftPoint(value, 2) ?? text, locale);
  if (isNumericType(notation)) {
    return typeof value === 'number' ? formatNumber(value, locale) : formatDigits(text, locale);
  }
  const date = toDateAs(notation, value);
  if (!date) return withoutMicroseconds(text);
  if (notation === 'date') return dates?.format(dayOf(date), locale) ?? dayOf(date);
  const [day, time] = withoutZeroSeconds(localIso(date)).split('T');
  return notation === 'time' ? time : `${day}T${time}`;
}

/** A browser's time input refuses more than three decimals. */
function withoutMicroseconds(time: string): string {
  return time.replace(/(\.\d{3})\d+$/, '$1');
}

function withoutZeroSeconds(iso: string): string {
  return iso.replace(/(:00)?\.000$/, '');
}

/** What is in a box, and how it got there. */
export interface BoxContent {
  readonly text: string;
  /** Whether the box is a browser's date input that is only partly filled in. */
  readonly partial: boolean;
  /** Whether the user has left the box. */
  readonly finished: boolean;
  readonly dates?: DateFormat;
}

function readNumber(text: string, notation: NumericType, field: Field): unknown {
  const sample = sampleOf(field.node);
  const typed = readDigits(text, numberStyleOf(field, notation));
  const digits = notation === 'percent' ? shiftPoint(typed, -2) : typed;
  if (digits === undefined) return undefined;
  const [whole, fraction = ''] = digits.split('.');
  if (notation === 'integer' && Number(fraction) !== 0) return undefined;
  if (typeof sample === 'bigint') return BigInt(whole);
  if (typeof sample !== 'string') return exactNumber(digits, sample);
  return notation === 'integer' ? whole : digits;
}

/**
 * A browser reports the year 2026 as 0002, 0020 and 0202 while it is being typed. So an early year
 * counts once the box is left, and one below 100, which is likelier a slip, only beside another.
 */
function isYearMeant(iso: string, { finished, dates }: BoxContent, field: Field): boolean {
  // A plain text box does not pad a year with zeros, so there a year counts as soon as it is read.
  const least = finished || dates ? 100 : 1000;
  const loadedYear = toDate(field.node.loaded)?.getFullYear() ?? Infinity;
  return parseInt(iso) >= least || loadedYear < least;
}

/** The value for typed text, of the same kind as the field's; undefined if it cannot be read. */
function convert(content: BoxContent, notation: Notation, field: Field): unknown {
  const { text, dates } = content;
  const sample = sampleOf(field.node);
  if (isNumericType(notation)) return readNumber(text, notation, field);
  if (notation === 'time') {
    return readTime(text, sample, isSampleLeftOver(field.node) ? new Date() : undefined);
  }
  const iso = dates ? (dates.parse(text, field.scope.config.locale()) ?? '') : text;
  if (!isYearMeant(iso, content, field)) return undefined;
  return notation === 'date' ? readDay(iso, sample) : readMoment(iso, sample);
}

const UNREADABLE: Record<Exclude<Notation, 'currency' | 'percent'>, string> = {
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

function unreadableFinding(text: string, notation: Notation): Finding {
  const key = notation === 'currency' || notation === 'percent' ? 'number' : notation;
  const error = { text, example: notation === 'percent' ? 12.5 : 1234.5 };
  return { key, severity: 'error', source: 'input', error, defaultMessage: UNREADABLE[key] };
}

/** What typed text means. */
export function readBox(field: Field, content: BoxContent): EnteredValue {
  const { text, partial } = content;
  const notation = notationOf(field);
  const empty = emptyValueOf(field.node);
  if (!notation) return { value: text || empty };
  if (!partial && !text.trim()) return { value: empty };
  const value = partial ? undefined : convert(content, notation, field);
  if (value !== undefined && value !== SKIPPED) return { value };
  const finding = unreadableFinding(text, notation);
  return {
    value: empty,
    unreadable: value === SKIPPED ? { ...finding, ...SKIPPED_TIME } : finding,
  };
}

/** What typed text means in a format of an editor's own. */
export function readFormatted(format: TextFormat, text: string): EnteredValue {
  const parsed = format.parse(text);
  if ('value' in parsed) return parsed;
  const { key, message: defaultMessage, params: error = true } = parsed;
  return {
    value: null,
    unreadable: { key, severity: 'error', source: 'input', error, defaultMessage },
  };
}
