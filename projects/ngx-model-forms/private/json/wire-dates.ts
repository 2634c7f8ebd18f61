// The notations that servers have for dates and times, as far as reading and writing share them.

const WRITTEN_DAY = /^(?<year>\d{4})(?<dash>[-/])(?<month>\d\d?)\k<dash>(?<day>\d\d?)$/;
const WRITTEN_CLOCK = /^(?<minute>\d\d?:\d\d)(?:(?<second>:\d\d)(?<fraction>[.,]\d{1,9})?)?$/;
const WRITTEN = /^([\d/-]+)(?:([T ])([\d:.,]+)( ?(?:Z|[+-]\d\d(?::?\d\d)?))?)?$/i;

/** Milliseconds since 1970 UTC, and the offset of the clock that showed them. */
export const MICROSOFT_DATE = /^\/Date\((-?\d+)([+-]\d{4})?\)\/$/;

/** A time of day in text. The seconds have their colon, and the fraction its point. */
export type Clock = Partial<Record<'minute' | 'second' | 'fraction', string>>;

/** A date in text that starts with its year, taken apart. */
export type Written = Clock &
  Partial<Record<'year' | 'dash' | 'month' | 'day' | 'gap' | 'zone', string>>;

export function writtenOf(text: unknown): Written | undefined {
  if (typeof text !== 'string') return undefined;
  const [, dayText = '', gap, clockText, zone] = WRITTEN.exec(text.trim()) ?? [];
  const day = WRITTEN_DAY.exec(dayText)?.groups;
  const clock = gap ? clockOf(clockText) : {};
  return day && clock && { ...day, gap, ...clock, zone };
}

export function clockOf(text: unknown): Clock | undefined {
  return typeof text === 'string' ? WRITTEN_CLOCK.exec(text)?.groups : undefined;
}

export function padded(digits: unknown, length = 2): string {
  return String(digits).padStart(length, '0');
}

/** What the clock on the wall showed, as ISO 8601 without an offset. */
export function wallTimeOf(written: Written): string {
  const { year, month, day, minute = '00:00', second = ':00', fraction = '' } = written;
  const clock = `${padded(minute, 5)}${second}${fraction.replace(',', '.')}`;
  return `${year}-${padded(month)}-${padded(day)}T${clock}`;
}

/** `Z`, `+02`, `+0200` or `+02:00`, in milliseconds. */
export function offsetOf(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return (sign === '-' ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes));
}

/** What a clock with that offset shows at a moment, as ISO 8601 without an offset. */
export function wallTimeAt(time: number, zone: string): string {
  return new Date(time + offsetOf(zone)).toISOString().slice(0, -1);
}

/**
 * The digits of the fraction that ends an array such as `[9, 30, 0, 250]`. Jackson gives nanoseconds,
 * or by an option milliseconds. No clock shows under a microsecond past the second.
 */
export function fractionDigitsOf(last: number): 3 | 9 {
  return last > 0 && last < 1000 ? 3 : 9;
}
