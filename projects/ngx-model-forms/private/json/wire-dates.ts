// The notations that servers have for dates and times, as far as reading and writing share them.

const DAY = String.raw`(?<year>\d{4})(?<dash>[-/])(?<month>\d\d?)\k<dash>(?<day>\d\d?)`;
const CLOCK = String.raw`(?<minute>\d\d?:\d\d)(?:(?<second>:\d\d)(?<fraction>[.,]\d{1,9})?)?`;
const ZONE = String.raw`(?<zone> ?(?:Z|[+-]\d\d(?::?\d\d)?))`;

const WRITTEN = /* @__PURE__ */ new RegExp(`^${DAY}(?:(?<gap>[T ])${CLOCK}${ZONE}?)?$`, 'i');
const WRITTEN_CLOCK = /* @__PURE__ */ new RegExp(`^${CLOCK}$`);

/** Milliseconds since 1970 UTC, and the offset of the clock that showed them. */
export const MICROSOFT_DATE = /^\/Date\((-?\d+)([+-]\d{4})?\)\/$/;

/** A time of day in text. The seconds have their colon, and the fraction its point. */
export type Clock = Partial<Record<'minute' | 'second' | 'fraction', string>>;

/** A date in text that starts with its year, taken apart. */
export type Written = Clock &
  Partial<Record<'year' | 'dash' | 'month' | 'day' | 'gap' | 'zone', string>>;

export function writtenOf(text: unknown): Written | undefined {
  return typeof text === 'string' ? WRITTEN.exec(text.trim())?.groups : undefined;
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
