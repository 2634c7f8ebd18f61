import { sameValue } from 'ngx-model-forms/private';
import { Declared } from '../document/facets';
import { Place } from '../document/place';
import { Field } from './shape';

type Properties = ReadonlyMap<string, Declared>;

function sameSchemas(a: readonly Place[], b: readonly Place[]): boolean {
  const isSame = (place: Place, at: number): boolean =>
    place.file === b[at].file && sameValue(place.node, b[at].node);
  return a.length === b.length && a.every(isSame);
}

/** Whether two schemas say the same of a property, as one that includes or copies another does. */
function sameProperty(a: Declared, b: Declared | undefined): boolean {
  return a.required === b?.required && sameSchemas(a.places, b.places);
}

/** The properties that the members of a union all have alike. */
export function sharedProperties([first, ...others]: readonly Properties[]): Properties {
  return new Map(
    [...first].filter(([key, it]) => others.every((other) => sameProperty(it, other.get(key)))),
  );
}

export function fieldsOf(
  own: Properties,
  inherited: ReadonlyMap<string, Field> = new Map(),
): Map<string, Field> {
  const fields = new Map(inherited);
  for (const [key, property] of own) {
    if (!sameProperty(property, inherited.get(key))) fields.set(key, { key, ...property });
  }
  return fields;
}

/** An object's properties, and as optional ones those that only its untagged branches have. */
export function withAlternatives(own: Properties, branches: readonly Properties[]): Properties {
  const offered = new Map<string, readonly Place[]>();
  const disputed = new Set<string>();
  for (const [key, { places }] of branches.flatMap((branch) => [...branch])) {
    const earlier = offered.get(key);
    if (!earlier?.length) offered.set(key, places);
    else if (places.length && !sameSchemas(earlier, places)) disputed.add(key);
  }
  const all = new Map(own);
  for (const [key, places] of offered) {
    const known = own.get(key);
    // Where the branches differ, no schema holds for the property, and its value is carried.
    if (!known?.places.length)
      all.set(key, { places: disputed.has(key) ? [] : places, required: !!known?.required });
  }
  return all;
}
