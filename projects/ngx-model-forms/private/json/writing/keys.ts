import { ModelClass } from '../../annotations/annotation';
import { Property } from '../../metadata/property';
import { Original, Place } from '../memory';
import { likeliestSpelling, loosely, Spelling } from '../spelling';

/** What there is to go by for the keys of one object. */
export interface KeySources {
  readonly type: ModelClass;
  readonly original?: Original;
  readonly place?: Place;
  readonly naming?: Spelling;
}

const spellings = /* @__PURE__ */ new WeakMap<Place, Spelling>();

/** The spelling of the keys that came at a place, or failing those, anywhere in the record. */
function spellingAt(place: Place): Spelling {
  let spelling = spellings.get(place);
  if (!spelling) {
    const nearby = [...place.children].map(([name, { key = '' }]) => [name, key] as const);
    spelling = likeliestSpelling(nearby, place.habits.keys);
    spellings.set(place, spelling);
  }
  return spelling;
}

/** The key that a property came with, here or in a neighbour, or else the one that it should have. */
export function keyOf(
  { name, jsonName }: Pick<Property, 'name' | 'jsonName'>,
  { type, original, place, naming }: KeySources,
): string {
  const own = original?.received.get(name)?.key;
  if (own !== undefined && original?.type === type) return own;
  // The example may be of another class, which has another `@JsonName` for this name.
  const example = own ?? place?.children.get(name)?.key;
  if (example !== undefined && loosely(example) === loosely(jsonName ?? name)) return example;
  return jsonName ?? (naming ?? (place && spellingAt(place)))?.(name) ?? name;
}
