import {
  isNumericType,
  ISO_TIME,
  isTemporalType,
  TemporalType,
  toDateAs,
} from 'ngx-model-forms/private';
import { writeForReading } from 'ngx-model-forms/private/fields';

/** How a number or a date is to be written. */
export interface ValueStyle {
  readonly dataType: string;
  readonly locale: string;
  readonly currency: string;
  /** The `Intl` options of `@DisplayFormat`. */
  readonly format: object | undefined;
  /** Set for what a getter gives. */
  readonly isComputed?: boolean;
}

const DATE_STYLES: Record<TemporalType, Intl.DateTimeFormatOptions> = {
  date: { dateStyle: 'medium' },
  time: { timeStyle: 'short' },
  datetime: { dateStyle: 'medium', timeStyle: 'short' },
};

/** Undefined for a value that is not a number. */
export function writeNumber(value: unknown, style: ValueStyle): string | undefined {
  const isSpelled = isNumericType(style.dataType) && typeof value === 'string';
  return isSpelled || typeof value === 'number' ? writeForReading(value, style) : undefined;
}

/** Undefined for a value that is not a date or a time. */
export function writeDate(
  value: unknown,
  { dataType, locale, format }: ValueStyle,
): string | undefined {
  if (!isTemporalType(dataType) && !(value instanceof Date)) return undefined;
  const isTimeAlone = dataType === 'time' && ISO_TIME.test(String(value));
  const date = toDateAs(dataType, isTimeAlone ? `2000-01-01T${value}` : value);
  const options = format ?? DATE_STYLES[isTemporalType(dataType) ? dataType : 'datetime'];
  // A calendar day is held as local midnight, so another time zone would move it.
  const zone = dataType === 'date' ? { timeZone: undefined } : {};
  return date?.toLocaleString(locale, { ...options, ...zone });
}
