import { isNumericType, isTextType } from '../../metadata/data-type';
import { Property } from '../../metadata/property';
import { valuesOffered } from '../../options/strict';
import { dayOf, ISO_TIME, toDate, toDateAs } from '../../values/dates';
import { decimalText, isExact, parseDecimal } from '../../values/numbers';
import { enumOf, memberNamed, Members } from '../enums';
import { memories, passMemory } from '../memory';
import { wallTimeOf, writtenOf } from '../wire-dates';
import { asIsoOrDate, clockFromArray } from './read-dates';

/** The JSON for a single value, and where it is going. */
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
  const isTrue = word === 'true' || word === '1';
  if (!isTrue && word !== 'false' && word !== '0') return refuse('is not true, false, 1 or 0');
  return keepsText(reading) ? String(isTrue) : isTrue;
}

function whyNoDate(data: unknown): string {
  const cause =
    typeof data === 'number'
      ? 'could be seconds, or another count than milliseconds since 1970'
      : 'is not a real ISO 8601 date';
  return `${cause}. Send it as 2026-03-04 or 2026-03-04T09:30:00Z`;
}

/** Lets a date remember the text that it was read from, if that has no offset. */
function rememberingLocalTime(date: Date, text: unknown): Date {
  const written = writtenOf(text);
  if (written && !written.zone) {
    memories.set(date, { localTime: { text: wallTimeOf(written), time: date.getTime() } });
  }
  return date;
}

function readDate(reading: Reading): Date | string | undefined {
  const { data, property, refuse } = reading;
  const standard = asIsoOrDate(data);
  const date = toDateAs(property.dataType, standard);
  if (!date) return refuse(whyNoDate(data));
  if (property.dataType === 'date') return keepsText(reading) ? dayOf(date) : date;
  if (keepsText(reading)) return typeof standard === 'string' ? standard : date.toISOString();
  return standard instanceof Date
    ? passMemory(standard, new Date(date))
    : rememberingLocalTime(date, standard);
}

function readTime(reading: Reading): Date | string | undefined {
  const { data, refuse } = reading;
  const clock = Array.isArray(data) ? clockFromArray(data) : data;
  if (typeof clock === 'string' && ISO_TIME.test(clock)) return clock;
  const hasDay = !!toDate(asIsoOrDate(data));
  return hasDay ? readDate(reading) : refuse('is not a time. Send it as 09:30 or 09:30:00');
}

/** Whether the options are only suggestions for text, which is then read as any other. */
function suggestsText(property: Property): boolean {
  return (
    property.hint === 'suggest' && !!valuesOffered(property)?.every((it) => typeof it === 'string')
  );
}

function readText(reading: Reading): unknown {
  const { data, property, initial, refuse } = reading;
  if (property.options && !suggestsText(property)) {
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

function readTyped(reading: Reading): unknown {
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

function readEnum(reading: Reading, members: Members): unknown {
  const { data, property, refuse } = reading;
  const name = memberNamed(members, data);
  if (name !== undefined) return readTyped({ ...reading, data: members.get(name) });
  const isNumeric = [...members.values()].every((value) => typeof value === 'number');
  if (!isNumeric || typeof data !== 'string' || isBlank(data) || keepsText(reading)) {
    return readTyped(reading);
  }
  const number = parseDecimal(data.trim());
  if (number !== undefined) return readTyped({ ...reading, data: number });
  // Without a type, the property may hold other things than the enum.
  if (!property.typedBy) return data;
  return refuse(`is not a number, or one of: ${[...members.keys()].join(', ')}`);
}

/** Converts one JSON value to its property's data type. */
export function readValue(reading: Reading): unknown {
  const members = enumOf(reading.property);
  return members ? readEnum(reading, members) : readTyped(reading);
}
