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
  return (
    a.required === b?.required &&
    sameValue([a.isCounted, a.requiredWith], [b.isCounted, b.requiredWith]) &&
    sameSchemas(a.places, b.places) &&
    sameSchemas(a.rivals ?? [], b.rivals ?? [])
  );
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

/** An object's properties, and those that only its untagged branches have. */
export function withAlternatives(own: Properties, branches: readonly Properties[]): Properties {
  const offered = new Map<string, (readonly Place[])[]>();
  for (const [key, { places }] of branches.flatMap((branch) => [...branch])) {
    const earlier = offered.get(key) ?? [];
    offered.set(key, earlier);
    if (places.length && !earlier.some((it) => sameSchemas(it, places))) earlier.push(places);
  }
  const all = new Map(own);
  for (const [key, schemas] of offered) {
    const known = own.get(key) ?? { places: [], required: false };
    const required = known.required || branches.every((it) => it.get(key)?.required);
    if (known.places.length) all.set(key, { ...known, required });
    else if (schemas.length < 2) all.set(key, { places: schemas.at(0) ?? [], required });
    else all.set(key, { places: [], rivals: schemas.map(([nearest]) => nearest), required });
  }
  return all;
}
