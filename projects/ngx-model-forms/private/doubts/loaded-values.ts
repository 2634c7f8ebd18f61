import { placeOf, warnOnce } from '../errors';
import { Description } from '../metadata/describe';
import { describeItem } from '../metadata/items';
import { Property } from '../metadata/property';
import { isAtHand } from '../options/strict';
import { isObject, Values } from '../values/shape';
import { typeOfValue, typesHeldBy } from './value-types';

// `Object.assign(new Order(), json)` compiles, and leaves "12" in a number and ISO text in a `Date`.
// An edit keeps the type that a value came with, so the form then saves that. All of this runs only
// in development.

/** Whether the options may give values of several types, as `['auto', 1, 2]` does. */
function mayOfferAnyType({ options }: Property): boolean {
  if (!isAtHand(options)) return true;
  const values = Array.isArray(options) ? options.map((it) => Object(it).value ?? it) : [];
  return new Set(values.filter((it) => it != null).map(typeOfValue)).size > 1;
}

export function checkLoadedValues(instance: Values, { type, properties }: Description): void {
  // A literal has no class to compare it with, and a dictionary is checked with its property.
  if (type === Object) return;
  for (const property of properties) {
    const value = property.derived ? null : instance[property.name];
    const list = property.entries ?? (property.kind === 'list' ? property : undefined);
    const loaded = (list && isObject(value) ? Object.values(value) : [value])
      .filter((it) => it != null)
      .map(typeOfValue)
      .filter((it) => it !== 'an object');
    if (!loaded.length) continue;
    const held = list ? { ...describeItem(list, null), entries: property.entries } : property;
    const expected = typesHeldBy(type, held);
    const other = loaded.find((it) => !expected.includes(it));
    if (!expected.length || !other || mayOfferAnyType(held)) continue;
    const place = `${list ? 'An item of ' : ''}${placeOf(type, property.name)}`;
    warnOnce(
      type,
      `${place} was loaded with ${other}, where a new one has ${expected[0]}. Read a server's data with fromJson(), which converts it. If ${other} is right, make that the initial value, or allow both with @AnyOf.`,
      `loaded ${property.name}`,
    );
  }
}
