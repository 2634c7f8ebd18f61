import { isTemporalType } from '../../metadata/data-type';
import { Property } from '../../metadata/property';
import { fullOffset } from '../../values/dates';
import {
  fractionDigitsOf,
  MICROSOFT_DATE,
  padded,
  wallTimeAt,
  wallTimeOf,
  writtenOf,
} from '../wire-dates';

/** The years 1 to 9999, with a day to spare for an offset. */
const EARLIEST = -62_135_683_200_000;
const LATEST = 253_402_387_200_000;

/** Numbers that are as likely to be something other than milliseconds since 1970. */
const DOUBTFUL: readonly (readonly [from: number, to: number])[] = [
  // Seconds, up to the year 5138
  [-1e11, 1e11],
  // Seconds on the last day of 9999, which servers use for "never"
  [253_402_214_400, 253_402_387_200],
  // The digits of a date, as in 20260304093000
  [1.9e13, 2.2e13],
];

function isTime(milliseconds: number): boolean {
  return Number.isInteger(milliseconds) && milliseconds >= EARLIEST && milliseconds <= LATEST;
}

/** Whether an array is one date or time, such as `[2026, 3, 4]`, and not a list of them. */
export function isDateArray(data: unknown, { dataType }: Property): data is readonly number[] {
  if (!isTemporalType(dataType) || !Array.isArray(data) || !data.length) return false;
  return data.every(Number.isInteger) && Math.abs(data[0]) <= 9999;
}

/** `[9, 30]`, with any seconds and fraction, as ISO 8601. */
export function clockFromArray([hour, minute, second, last, ...rest]: readonly number[]): string {
  if (rest.length) return '';
  const digits = last ? padded(last, fractionDigitsOf(last)).replace(/(000)+$/, '') : '';
  const clock = [hour, minute, ...(second === undefined ? [] : [second])];
  return clock.map((part) => padded(part)).join(':') + (digits && `.${digits}`);
}

function fromArray([year, month, day, ...clock]: readonly number[]): string | undefined {
  // In [4, 3, 26], nothing says which is the year.
  if (year < 100 && !(year === 1 && month === 1 && day === 1)) return undefined;
  const date = `${padded(year, 4)}-${padded(month)}-${padded(day)}`;
  return clock.length ? `${date}T${clockFromArray(clock)}` : date;
}

function fromEpoch(milliseconds: number): Date | undefined {
  const isDoubtful = DOUBTFUL.some(([from, to]) => milliseconds > from && milliseconds < to);
  return isTime(milliseconds) && !isDoubtful ? new Date(milliseconds) : undefined;
}

function fromText(text: string): Date | string | undefined {
  const [, digits, zone] = MICROSOFT_DATE.exec(text.trim()) ?? [];
  if (digits) {
    const time = Number(digits);
    if (!isTime(time)) return undefined;
    return zone ? wallTimeAt(time, zone) + fullOffset(zone) : new Date(time);
  }
  const written = writtenOf(text);
  if (written?.dash !== '/') return text;
  return wallTimeOf(written) + fullOffset(written.zone?.trim() ?? '');
}

/** A date in any notation with one meaning, as a `Date` or as text that is still to be checked. */
export function asIsoOrDate(data: unknown): unknown {
  if (typeof data === 'string') return fromText(data);
  if (typeof data === 'number') return fromEpoch(data);
  return Array.isArray(data) ? fromArray(data) : data;
}
