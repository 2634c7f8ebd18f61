import { isNumericType, isTextType } from '../metadata/data-type';
import { Property } from '../metadata/property';
import { dayOf, ISO_TIME, toDate, toDateAs } from '../values/dates';
import { decimalText, isExact, parseDecimal } from '../values/numbers';

/** One JSON value that is neither a list nor an object, and where it is going. */
export interface Reading {
  readonly data: unknown;
  readonly property: Property;
  /** The class's initial value. Where that is text, a number or a date stays text. */
  readonly initial: unknown;
  /** Reports why the value cannot be read. */
  readonly refuse: (problem: string) => undefined;
}

const INEXACT = 'is too large or too precise for a number. Send it as text, to a text property';

function isBlank(data: unknown): boolean {
  return typeof data === 'string' && !data.trim();
}

function keepsText({ initial }: Reading): boolean {
  return typeof initial === 'string';
}

function readBigInt({ data, refuse }: Reading): bigint | null | undefined {
  if (isBlank(data)) return null;
  return /^-?\d+$/.test(String(data)) ? BigInt(String(data)) : refuse('is not a whole number');
}

function readNumber({ data, property, refuse }: Reading): number | undefined {
  const value = typeof data === 'string' ? parseDecimal(data.trim()) : data;
  if (typeof value !== 'number') {
    const isWellFormed = typeof data === 'string' && /^[\d\s.+-]+$/.test(data) && isFinite(+data);
    return refuse(
      isWellFormed ? INEXACT : 'is not a number. Send it as 1234.5, without group separators',
    );
  }
  const isTooFine = property.dataType === 'integer' && !Number.isInteger(value);
  return isTooFine ? refuse('is not a whole number') : value;
}

function readNumberAsText({ data, refuse }: Reading): string | undefined {
  const isReadable = typeof data === 'number' || typeof data === 'string';
  return isReadable ? decimalText(data) : refuse('is not a number');
}

function readBoolean(reading: Reading): unknown {
  const { data, refuse } = reading;
  if (keepsText(reading) && typeof data === 'string') return data;
  const word = String(data).trim().toLowerCase();
  if (word !== 'true' && word !== 'false') return refuse('is not true or false');
  return keepsText(reading) ? String(data) : word === 'true';
}

function readDate(reading: Reading): Date | string | undefined {
  const { data, property, refuse } = reading;
  const date = toDateAs(property.dataType, data);
  if (!date) {
    return refuse('is not a real ISO 8601 date. Send it as 2026-03-04 or 2026-03-04T09:30:00Z');
  }
  if (!keepsText(reading)) return new Date(date);
  if (property.dataType === 'date') return dayOf(date);
  return typeof data === 'string' ? data : date.toISOString();
}

function readTime(reading: Reading): Date | string | undefined {
  const { data, refuse } = reading;
  if (typeof data === 'string' && ISO_TIME.test(data)) return data;
  return toDate(data) ? readDate(reading) : refuse('is not a time. Send it as 09:30 or 09:30:00');
}

function readText(reading: Reading): unknown {
  const { data, property, initial, refuse } = reading;
  if (property.options) {
    // Blank text may only stand for "no choice yet", and says nothing of the choices' type.
    const choosesText = keepsText(reading) && initial !== '';
    return choosesText && typeof data === 'number' ? String(data) : data;
  }
  const isReadable = typeof data === 'string' || typeof data === 'number';
  return isReadable ? String(data) : refuse('is not text');
}

/** The reader for a data type that is not text. An app's own type has none. */
function readerFor(reading: Reading): ((reading: Reading) => unknown) | undefined {
  const { dataType } = reading.property;
  if (isNumericType(dataType)) return keepsText(reading) ? readNumberAsText : readNumber;
  if (dataType === 'boolean') return readBoolean;
  if (dataType === 'date' || dataType === 'datetime') return readDate;
  return dataType === 'time' ? readTime : undefined;
}

/** Converts one JSON value to its property's data type. */
export function readValue(reading: Reading): unknown {
  const { data, property, initial, refuse } = reading;
  if (typeof data === 'number' && !isExact(data)) return refuse(INEXACT);
  if (!property.typedBy) return data;
  if (typeof initial === 'bigint') return readBigInt(reading);
  if (isTextType(property.dataType)) return readText(reading);
  const read = readerFor(reading);
  if (!read) return data;
  if (isBlank(data)) return keepsText(reading) ? data : null;
  return read(reading);
}
