import { isEmpty, isObject } from './shape';

/** What a property says about its empty values. */
export interface Emptiable {
  /** Set by `@WhenEmpty`. */
  readonly whenEmpty?: 'omit' | 'null';
  /** Set by `@WhenEmpty` with `onlyNull`. */
  readonly isEmptyOnlyIfNull?: boolean;
  /** Set for a dictionary. */
  readonly entries?: unknown;
}

/** Whether `@WhenEmpty` applies: the value is empty, or is a list or a dictionary with no items. */
export function isVacant(property: Emptiable, value: unknown): boolean {
  if (!property.whenEmpty) return false;
  if (property.isEmptyOnlyIfNull) return value == null;
  if (Array.isArray(value)) return !value.length;
  return property.entries && isObject(value) ? !Object.keys(value).length : isEmpty(value);
}
