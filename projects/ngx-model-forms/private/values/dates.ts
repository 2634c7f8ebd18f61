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

export function isMidnightUtc(date: Date): boolean {
  return date.getTime() % DAY === 0;
}

/**
 * The calendar day that a `Date` stands for, as `YYYY-MM-DD`. Exactly midnight UTC is what
 * `new Date('2026-03-04')` gives, so it means its UTC day; any other moment means its local day.
 */
export function dayOf(date: Date): string {
  return (isMidnightUtc(date) ? date.toISOString() : localIso(date)).slice(0, 10);
}

/** `+02` and `+0200` as `+02:00`, which is all that `Date` reads. */
export function fullOffset(zone: string): string {
  if (zone.length <= 1) return zone.toUpperCase();
  const minutes = zone.length > 3 ? zone.slice(-2) : '00';
  return `${zone.slice(0, 3)}:${minutes}`;
}

/** Reads ISO 8601 and nothing else. Without an offset the time is local. */
export function parseIso(text: string): Date | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour = '00', minute = '00', second = '00', fraction = '', zone = ''] =
    match;
  const written = `${year}-${month}-${day}`;
  const milliseconds = fraction.padEnd(3, '0').slice(0, 3);
  const moment = new Date(
    `${written}T${hour}:${minute}:${second}.${milliseconds}${fullOffset(zone)}`,
  );
  // Date rolls 30 February over into March.
  const dayExists = new Date(written).getUTCDate() === Number(day);
  return dayExists && !isNaN(moment.getTime()) ? moment : undefined;
}

/** Local midnight of the day as it is written, whatever time and offset follow it. */
export function parseDay(text: string): Date | undefined {
  return parseIso(text) && new Date(`${text.slice(0, 10)}T00:00`);
}

/** A `Date` or ISO text as a valid `Date`. */
export function toDate(value: unknown): Date | undefined {
  if (typeof value === 'string') return parseIso(value.trim());
  return value instanceof Date && !isNaN(value.getTime()) ? value : undefined;
}

/** The calendar day of a `Date` or of ISO text, at local midnight. */
export function toDay(value: unknown): Date | undefined {
  if (typeof value === 'string') return parseDay(value.trim());
  const date = toDate(value);
  return date && parseDay(dayOf(date));
}

/** `toDay` for the data type `date`, and `toDate` for any other. */
export function toDateAs(dataType: string | undefined, value: unknown): Date | undefined {
  return dataType === 'date' ? toDay(value) : toDate(value);
}
