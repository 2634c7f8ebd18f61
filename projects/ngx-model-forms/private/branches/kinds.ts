import { isFile } from '../json/members';
import { Converter } from '../metadata/converter';
import { isNumericType } from '../metadata/data-type';
import { derivedTypesOf, isA, memberTaggedIn } from '../metadata/derived-types';
import { describe } from '../metadata/describe';
import { describeItem } from '../metadata/items';
import { Property } from '../metadata/property';
import { valuesOffered } from '../options/strict';
import { defaultsOf } from '../values/construct';
import { isMidnightUtc } from '../values/dates';
import { classOf, isEmpty, isInstance, isObject, isPlain, Values } from '../values/shape';

// Whether a value is of the kind that a property declares. No rule runs here.

/** The distance for each key of a literal that a class lacks. */
export const MISSING_KEY = 1;
/** Ranks a branch that only just fits behind one that fits plainly. No list is long enough to make it a key. */
const SLIGHT = 1e-9;

/** Whether a property is a `@Value` that declares nothing, and so takes any JSON. */
export function takesAnything(property: Property): boolean {
  const { single, declaration, typedBy, dataType, options } = property;
  return !!single && !declaration && !options && (typedBy !== 'annotation' || dataType === 'json');
}

function isSameKind(a: unknown, b: unknown): boolean {
  return isObject(a) && isObject(b) ? classOf(a) === classOf(b) : typeof a === typeof b;
}

/** Whether a value is of the app's type that a conversion makes. */
function isConvertedBy(converter: Converter, value: unknown): boolean {
  try {
    return isSameKind(converter.fromData(converter.toData(value)), value);
  } catch {
    // Its `write` may throw for a value of another branch.
    return false;
  }
}

function isWholeDay(date: Date): boolean {
  return isMidnightUtc(date) || new Date(date).setHours(0, 0, 0, 0) === date.getTime();
}

function distanceOfSingle(property: Property, value: unknown): number {
  const { dataType, converter, options, typedBy } = property;
  const either = (fits: boolean): number => (fits ? 0 : Infinity);
  if (converter) return either(isConvertedBy(converter, value));
  // Options that are only suggestions say nothing of a value that has a data type.
  const offered = typedBy && !property.optionSettings?.strict ? undefined : valuesOffered(property);
  // No rule judges blank text, so only this keeps it out of a branch that does not offer it.
  if (offered && property.optionSettings?.strict && isEmpty(value))
    return either(offered.includes(value));
  if (offered) return either(offered.some((it) => isSameKind(it, value)));
  if (options && !typedBy) return SLIGHT;
  if (dataType === 'integer') return either(Number.isInteger(value));
  if (isNumericType(dataType)) return either(typeof value === 'number');
  if (dataType === 'boolean') return either(typeof value === 'boolean');
  if (dataType === 'file') return either(isFile(value));
  if (dataType !== 'date' && dataType !== 'datetime') return either(typeof value === 'string');
  if (!(value instanceof Date)) return Infinity;
  return isWholeDay(value) === (dataType === 'date') ? 0 : SLIGHT;
}

function distanceOfItems(list: Property, value: object, depth: number): number {
  const item = describeItem(list, null);
  // A box that is still empty holds blank text. A list of choices has no such boxes.
  const hasBoxes = item.kind === 'value' && !(list.options && Array.isArray(value));
  const isBlank = (it: unknown): boolean => (hasBoxes ? isEmpty(it) : it == null);
  return Object.values(value).reduce<number>(
    (sum, it) => sum + (isBlank(it) ? 0 : distanceBetween(item, it, depth + 1)),
    0,
  );
}

/** A literal stands for an instance, and is the further from a class the more keys that lacks. */
function distanceOfLiteral(property: Property, value: Values): number {
  const member = memberTaggedIn(property, value);
  const type = member?.type ?? (property.union ? undefined : property.fallbackType);
  if (!type) return Infinity;
  if (type === Object) return SLIGHT;
  const { all } = describe(defaultsOf(type));
  const names = [...all.map(({ name }) => name), ...derivedTypesOf(type).map(({ key }) => key)];
  const missing = Object.keys(value).filter((key) => key !== member?.key && !names.includes(key));
  return missing.length * MISSING_KEY;
}

function distanceOfObject(property: Property, value: unknown): number {
  if (isPlain(value)) return distanceOfLiteral(property, value);
  if (!isInstance(value)) return Infinity;
  const type = classOf(value);
  const declared = property.union?.map((it) => it.type) ?? [property.fallbackType ?? Object];
  if (declared.includes(type)) return 0;
  return declared.some((it) => it !== Object && isA(type, it)) ? SLIGHT : Infinity;
}

/** Zero for a value of just the declared kind, and infinite for one of another. */
export function distanceBetween(declared: Property, value: unknown, depth = 0): number {
  if (declared.branches) {
    return Math.min(...declared.branches.all.map((branch) => branch.distanceTo(value)));
  }
  if (takesAnything(declared) || (depth > 0 && declared.dataType === 'json')) return 2 * SLIGHT;
  const property = declared.content ?? declared;
  if (property.entries) {
    return isPlain(value) ? distanceOfItems(property.entries, value, depth) : Infinity;
  }
  if (property.kind === 'list') {
    return Array.isArray(value) ? distanceOfItems(property, value, depth) : Infinity;
  }
  return property.kind === 'object'
    ? distanceOfObject(property, value)
    : distanceOfSingle(property, value);
}
