import { Declared, Facets } from '../document/facets';
import { Place } from '../document/place';
import { Alternatives } from './shape';

// The keywords that say which of an object's keys go together.

type Properties = ReadonlyMap<string, Declared>;

/** What a branch may have beside `required`, and still say no more than which keys are there. */
const HARMLESS = ['required', 'title', 'description', 'type', '$ref', '$comment', 'example'];

export function onlyRequires({ all }: Facets): boolean {
  return all.every(({ keys }) =>
    keys.every((key) => HARMLESS.includes(key) || key.startsWith('x-')),
  );
}

export function requiredKeysOf(properties: Properties): string[] {
  return [...properties].filter(([, { required }]) => required).map(([key]) => key);
}

/**
 * What each branch of a union requires beyond `settled`, the keys that are always there. Undefined
 * where a branch requires no more, as any object then has one.
 */
export function alternativesOf(
  place: Place,
  branches: readonly Facets[],
  settled: readonly string[],
): Alternatives | undefined {
  const groups = branches.map((branch) =>
    requiredKeysOf(branch.properties()).filter((key) => !settled.includes(key)),
  );
  const distinct = [...new Map(groups.map((it) => [JSON.stringify(it), it])).values()];
  if (distinct.length < 2 || distinct.some(({ length }) => !length)) return undefined;
  return {
    place,
    groups: distinct,
    exclusive: place.key === 'oneOf' && branches.every(onlyRequires),
  };
}

/** The entries of `dependentRequired`, and those of the older `dependencies` that list keys. */
export function dependenciesIn(schema: Place): Place[] {
  const places = ['dependentRequired', 'dependencies'].map((keyword) => schema.at(keyword));
  return places
    .flatMap((place) => place.keys.map((key) => place.at(key)))
    .filter(({ node }) => Array.isArray(node) && node.every((key) => typeof key === 'string'));
}

/** The properties, with what `dependentRequired` and the alternatives say of each. */
export function withPresenceRules(
  properties: Properties,
  facets: Facets,
  alternatives: readonly Alternatives[],
): Properties {
  const all = new Map(properties);
  const count = (key: string, trigger?: string): void => {
    const known = all.get(key) ?? { places: [], required: false };
    const requiredWith = trigger === undefined ? [] : [trigger];
    const triggers = [...new Set([...(known.requiredWith ?? []), ...requiredWith])];
    all.set(key, { ...known, isCounted: true, requiredWith: triggers });
  };
  for (const key of alternatives.flatMap(({ groups }) => groups.flat())) count(key);
  const dependents = new Map<string, string[]>();
  for (const { key, node } of facets.all.flatMap(dependenciesIn)) {
    dependents.set(key, [...(dependents.get(key) ?? []), ...[node].flat().map(String)]);
  }
  // What goes with a key that is always there is required too. The set grows as it is read.
  const required = new Set(requiredKeysOf(all));
  for (const key of required) dependents.get(key)?.forEach((it) => required.add(it));
  for (const key of required) all.set(key, { places: [], ...all.get(key), required: true });
  for (const [trigger, keys] of dependents) {
    if (required.has(trigger)) continue;
    count(trigger);
    for (const key of keys) if (key !== trigger && !required.has(key)) count(key, trigger);
  }
  return all;
}
