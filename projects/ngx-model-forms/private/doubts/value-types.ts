import { ModelClass } from '../annotations/annotation';
import { isNumericType, isTemporalType, isTextType } from '../metadata/data-type';
import { initialValueOf, Property } from '../metadata/property';
import { isObject, isPlain } from '../values/shape';

/** The type of a value, in the words of a warning. */
export type ValueType = 'text' | 'a number' | 'a boolean' | 'a Date' | 'an object';

export function typeOfValue(value: unknown): ValueType {
  if (typeof value === 'string') return 'text';
  if (typeof value === 'number' || typeof value === 'bigint') return 'a number';
  if (typeof value === 'boolean') return 'a boolean';
  return value instanceof Date ? 'a Date' : 'an object';
}

/** What a class starts a property as, or for a list or a dictionary one of its items. */
function initialSampleOf(type: ModelClass, { name, isEntry, entries }: Property): unknown {
  const initial = isEntry ? undefined : initialValueOf(type, name);
  // A constructor that needs arguments has been given blank text for each.
  if (initial === '' && type.length) return undefined;
  const hasItems = Array.isArray(initial) || (entries && isPlain(initial));
  return hasItems && isObject(initial) ? Object.values(initial).find((it) => it != null) : initial;
}

/**
 * The types that a property, or each of its items, holds by what its class says: the initial value,
 * or else the data type. Empty where the class does not say.
 */
export function typesHeldBy(type: ModelClass, property: Property): ValueType[] {
  const { converter, single, branches, dataType, typedBy, hintParams } = property;
  // A checkbox gives whatever its `trueValue` is, and a stored file is its name or its address.
  const isFree = converter || single || branches || 'trueValue' in Object(hintParams);
  if (isFree || dataType === 'file') return [];
  const sample = initialSampleOf(type, property);
  if (sample != null) return [typeOfValue(sample)];
  if (typedBy !== 'annotation') return [];
  if (isTextType(dataType)) return ['text'];
  if (isNumericType(dataType)) return ['a number'];
  if (dataType === 'time') return ['text', 'a Date'];
  if (isTemporalType(dataType)) return ['a Date'];
  return dataType === 'boolean' ? ['a boolean'] : [];
}
