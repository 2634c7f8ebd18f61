import { isFile } from '../json/members';
import { describe } from '../metadata/describe';
import { Convention, resolve } from '../metadata/model-metadata';
import { Property } from '../metadata/property';
import { asInstance } from '../values/construct';
import { dayOf } from '../values/dates';
import { asValues, classOf, isInstance, isObject, isPlain, writesOwnJson } from '../values/shape';
import { MAX_DEPTH } from '../values/trail';
import { StoredData } from './format';

// Single values in a draft. Unlike `toJson`, this keeps each value's type, so that reading it back
// needs no guess.

export function isPassword(property: Property | undefined, model: unknown): boolean {
  const hint = resolve(property?.hint, model);
  return property?.dataType === 'password' || hint?.toLowerCase() === 'password';
}

function readDay(day: string): Date {
  return new Date(`${day}T00:00`);
}

/** False for 30 February, and for a year that cannot be written in four digits. */
export function isStoredDay(day: string): boolean {
  const date = readDay(day);
  return /^\d{4}-/.test(day) && !isNaN(date.getTime()) && dayOf(date) === day;
}

interface Writing {
  readonly isDay: boolean;
  readonly conventions: readonly Convention[] | undefined;
  readonly ancestors: readonly unknown[];
}

function writeItems(items: Iterable<unknown>, writing: Writing): StoredData[] {
  return Array.from(items, (item) => writeData(item ?? null, writing)).filter(
    (it) => it !== undefined,
  );
}

function writeFields(object: object, writing: Writing): Record<string, StoredData> {
  const { all } = describe(object, writing.conventions);
  const isLeftOut = (name: string): boolean =>
    all.some((it) => it.name === name && (it.derived || isPassword(it, object)));
  const names = new Set([...Object.keys(object), ...all.map(({ name }) => name)]);
  const fields = [...names]
    .filter((name) => !isLeftOut(name))
    .map((name) => [name, writeData(asValues(object)[name], { ...writing, isDay: false })]);
  return Object.fromEntries(fields.filter(([, data]) => data !== undefined));
}

/** Undefined for what a draft does not hold: a file, a function, or a reference back up. */
export function writeData(value: unknown, writing: Writing): StoredData | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (typeof value === 'bigint') return { bigint: String(value) };
  const { ancestors, isDay } = writing;
  if (!isObject(value) || isFile(value)) return undefined;
  if (ancestors.includes(value) || ancestors.length >= MAX_DEPTH) return undefined;
  if (value instanceof Date) {
    if (isNaN(value.getTime())) return null;
    // A day stays that day in another time zone.
    const day = dayOf(value);
    return isDay && isStoredDay(day) ? { day } : { moment: value.toISOString() };
  }
  const inside = { ...writing, ancestors: [...ancestors, value] };
  if (Array.isArray(value)) return writeItems(value, inside);
  if (value instanceof Set) return { set: writeItems(value, inside) };
  if (value instanceof Map) {
    const pairs = Array.from(value, (pair) => writeItems(pair, inside));
    return { map: pairs.filter(({ length }) => length === 2) };
  }
  if (writesOwnJson(value)) return { json: JSON.stringify(value) ?? 'null' };
  const fields = writeFields(value, inside);
  return isPlain(value) ? { literal: fields } : { instance: fields };
}

function isList(data: StoredData): data is readonly StoredData[] {
  return Array.isArray(data);
}

/** Whether data holds a value such as a Decimal, which only a `@Convert` could make again. */
export function needsConversion(data: StoredData): boolean {
  if (data === null || typeof data !== 'object') return false;
  if (isList(data)) return data.some(needsConversion);
  if ('json' in data) return true;
  return Object.values(data).some(
    (inner) => isObject(inner) && Object.values<StoredData>(Object(inner)).some(needsConversion),
  );
}

/** `sample` is another value of the same property. It gives an instance its class. */
export function readData(data: StoredData, sample?: unknown): unknown {
  if (data === null || typeof data !== 'object') return data;
  if (isList(data)) return data.map((item) => readData(item, Object(sample)[0]));
  if ('day' in data) return readDay(data.day);
  if ('moment' in data) return new Date(data.moment);
  if ('bigint' in data) return BigInt(data.bigint);
  if ('json' in data) return data.json;
  if ('set' in data) return new Set(data.set.map((item) => readData(item)));
  if ('map' in data) return new Map(data.map.map(([key, it]) => [readData(key), readData(it)]));
  const stored = Object.entries('literal' in data ? data.literal : data.instance);
  const fields = Object.fromEntries(
    stored.map(([key, it]) => [key, readData(it, Object(sample)[key])]),
  );
  return 'instance' in data && isInstance(sample) ? asInstance(fields, classOf(sample)) : fields;
}
