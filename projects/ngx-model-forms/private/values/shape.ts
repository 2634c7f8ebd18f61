import { ModelClass } from '../annotations/annotation';
import { annotatedNames } from '../metadata/merge';

export type Values = Record<string, unknown>;

/**
 * What a value says about its property. An `object` is a literal or an instance of an annotated
 * class; an `opaque` value is anything else that is not data, such as a function or a service.
 */
export type Shape =
  'empty' | 'text' | 'number' | 'boolean' | 'datetime' | 'list' | 'object' | 'opaque';

export function shapeOf(value: unknown): Shape {
  if (typeof value === 'string') return 'text';
  if (typeof value === 'number') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (value == null) return 'empty';
  if (typeof value !== 'object') return typeof value === 'bigint' ? 'text' : 'opaque';
  if (Array.isArray(value)) return 'list';
  if (value instanceof Date) return 'datetime';
  return isPlain(value) || annotatedNames(classOf(value)).size ? 'object' : 'opaque';
}

export function classOf(instance: object): ModelClass {
  return Object.getPrototypeOf(instance)?.constructor ?? Object;
}

/** Anything that has keys: an instance, a literal, an array or a date. */
export function isObject(value: unknown): value is Values {
  return typeof value === 'object' && value !== null;
}

/** For reading an object by keys that are known only at run time. */
export function asValues(object: object): Values {
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- any key of any object reads as unknown
  return object as Values;
}

/** True for literals, also those of another realm. */
export function isPlain(value: unknown): value is Values {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isInstance(value: unknown): value is object {
  return isObject(value) && !isPlain(value) && !Array.isArray(value);
}

/** Unlike JavaScript, .NET counts U+0085 as white space, and not U+FEFF. */
const NOT_WHITE_SPACE = /[^\s\x85]|\ufeff/;

/** Null, undefined and text of only white space, as .NET counts white space. */
export function isEmpty(value: unknown): boolean {
  if (typeof value !== 'string') return value == null;
  // Most text starts with a visible ASCII character, which is quicker to see than to match.
  const first = value.charCodeAt(0);
  if (first > 32 && first < 127) return false;
  return !NOT_WHITE_SPACE.test(value);
}

/** An instance that is data although it has no annotations, such as a Decimal or a URL. */
export function writesOwnJson(value: unknown): value is { toJSON(): unknown } {
  return shapeOf(value) === 'opaque' && typeof Object(value).toJSON === 'function';
}
