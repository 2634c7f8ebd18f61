const DAY = 86_400_000;
const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

export const ISO_TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?$/;

/** The local wall-clock time, as `YYYY-MM-DDTHH:mm:ss.sss`. */
export function localIso(date: Date): string {
  const wall = new Date(0);
  wall.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  wall.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
  return wall.toISOString().slice(0, -1);
}

/**
 * The calendar day that a `Date` stands for, as `YYYY-MM-DD`. Exactly midnight UTC is what
 * `new Date('2026-03-04')` gives, so it means its UTC day; any other moment means its local day.
 */
export function dayOf(date: Date): string {
  return (+date % DAY ? localIso(date) : date.toISOString()).slice(0, 10);
}

/**
 * Reads ISO 8601 and nothing else. Without an offset the time is local. With `asDay`, the result is
 * local midnight of the day as written, whatever time and offset follow it.
 */
export function parseIso(text: string, asDay?: boolean): Date | undefined {
  const [, year, month, day, hour = '00', minute = '00', second = '00', fraction = '', zone = ''] =
    ISO.exec(text) ?? [];
  const written = `${year}-${month}-${day}`;
  const time = `T${hour}:${minute}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}`;
  const offset = zone.toUpperCase().replace(/^(.\d\d):?(\d\d)?$/, (_, h, m = '00') => `${h}:${m}`);
  const moment = new Date(written + time + offset);
  // Date rolls 30 February over into March.
  if (!year || isNaN(+moment) || new Date(written).getUTCDate() !== +day) return undefined;
  return asDay ? new Date(`${written}T00:00`) : moment;
}

/** A `Date` or ISO text as a valid `Date`. */
export function toDate(value: unknown, asDay?: boolean): Date | undefined {
  if (typeof value === 'string') return parseIso(value.trim(), asDay);
  if (!(value instanceof Date) || isNaN(+value)) return undefined;
  return asDay ? parseIso(dayOf(value), true) : value;
}
