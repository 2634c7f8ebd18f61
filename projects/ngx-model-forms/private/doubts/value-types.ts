import { ModelClass } from '../annotations/annotation';
import { Entry } from '../annotations/store';
import { isNumericType, isTemporalType, isTextType } from '../metadata/data-type';
import { mergedEntries, valuesIn } from '../metadata/merge';
import { initialValueOf, Property } from '../metadata/property';
import { isPlain } from '../values/shape';

/** The type of a value, in the words of a warning. */
export type ValueType = 'text' | 'a number' | 'a boolean' | 'a Date' | 'an object';

function typeOfValue(value: unknown): ValueType {
  if (typeof value === 'string') return 'text';
  if (typeof value === 'number' || typeof value === 'bigint') return 'a number';
  if (typeof value === 'boolean') return 'a boolean';
  return value instanceof Date ? 'a Date' : 'an object';
}

/** Null has no type, and a `bigint` keeps its own in any editor. */
export function typesOfValues(values: readonly unknown[]): ValueType[] {
  const typed = values.filter((value) => value != null && typeof value !== 'bigint');
  return [...new Set(typed.map(typeOfValue))];
}

/** What a class starts a property as, or for a list or a dictionary one of its items. */
function initialSampleOf(type: ModelClass, { name, isEntry, entries }: Property): unknown {
  const initial = isEntry ? undefined : initialValueOf(type, name);
  // A constructor that needs arguments has been given blank text for each.
  if (initial === '' && type.length) return undefined;
  return firstItemOf(entries && isPlain(initial) ? Object.values(initial) : initial);
}

function firstItemOf(value: unknown): unknown {
  return Array.isArray(value) ? firstItemOf(value.find((it) => it != null)) : value;
}

/** A display narrows an `@AnyOf` to one branch, so only the class knows that there are others. */
function hasBranches(entries: readonly Entry[]): boolean {
  const ofItems = valuesIn<Entry[]>(entries, 'each');
  return entries.some(({ slot }) => slot === 'branches') || ofItems.some(hasBranches);
}

/**
 * The types that a property, or each of its items, holds: that of its initial value, or else of its
 * data type. Empty where nothing says, and undefined where its annotations allow any.
 */
export function typesHeldBy(type: ModelClass, property: Property): ValueType[] | undefined {
  const { name, converter, single, dataType, typedBy, hintParams } = property;
  // A checkbox gives whatever its `trueValue` is, and a stored file is its name or its address.
  const isFree = converter || single || 'trueValue' in Object(hintParams) || dataType === 'file';
  if (isFree || hasBranches(mergedEntries(type, name))) return undefined;
  const sample = initialSampleOf(type, property);
  if (sample != null) return [typeOfValue(sample)];
  if (!typedBy) return [];
  if (isTextType(dataType)) return ['text'];
  if (isNumericType(dataType)) return ['a number'];
  if (dataType === 'time') return ['text', 'a Date'];
  if (isTemporalType(dataType)) return ['a Date'];
  return dataType === 'boolean' ? ['a boolean'] : [];
}
