import { describeItem } from '../metadata/items';
import { Property } from '../metadata/property';
import { sameValue } from './equality';

/** A value as its data type has it: `@Convert`ed, or for a list with each item converted. */
export function dataOf(property: Property | undefined, value: unknown): unknown {
  if (!property?.converter && !property?.each) return value;
  if (property.kind !== 'list' || !Array.isArray(value)) {
    return property.converter ? property.converter.toData(value) : value;
  }
  return value.map((item) => dataOf(describeItem(property, item), item));
}

/** The reverse of `dataOf`. Undefined for data that the app's type refuses. */
export function fromData(property: Property | undefined, data: unknown): unknown {
  if (!property?.converter && !property?.each) return data;
  if (property.kind !== 'list' || !Array.isArray(data)) {
    return property.converter ? property.converter.fromData(data) : data;
  }
  const items = data.map((item) => fromData(describeItem(property, item), item));
  return items.includes(undefined) ? undefined : items;
}

/** Whether two values of a property are written alike. */
export function sameData(property: Property | undefined, a: unknown, b: unknown): boolean {
  return sameValue(dataOf(property, a), dataOf(property, b));
}
