import type { ModelClass } from '../annotations/annotation';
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

/** True for literals, also those of another realm. */
export function isPlain(value: unknown): value is Values {
  return (
    !!value &&
    typeof value === 'object' &&
    !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
  );
}

export function isInstance(value: unknown): value is object {
  return !!value && typeof value === 'object' && !isPlain(value) && !Array.isArray(value);
}

/** Null, undefined and text of only white space, as .NET counts white space. */
export function isEmpty(value: unknown): boolean {
  if (typeof value !== 'string') return value == null;
  const first = value.charCodeAt(0);
  return !(first > 32 && first < 127) && !/[^\s\x85]|\ufeff/.test(value);
}

/** An instance that is data although it has no annotations, such as a Decimal or a URL. */
export function writesOwnJson(value: unknown): value is { toJSON(): unknown } {
  return shapeOf(value) === 'opaque' && typeof (value as Values)['toJSON'] === 'function';
}
