import { sameItems } from 'ngx-model-forms/private';
import { Declared } from '../document/facets';
import { Field } from './shape';

type Properties = ReadonlyMap<string, Declared>;

function textOf({ places }: Declared): string {
  return JSON.stringify(places.map(({ file, node }) => [file, node]));
}

/** Whether two schemas say the same of a property, as one that includes or copies another does. */
function sameProperty(a: Declared, b: Declared | undefined): boolean {
  if (a.required !== b?.required) return false;
  return sameItems(a.places, b.places) || textOf(a) === textOf(b);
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
  const all = new Map(own);
  for (const [key, { places }] of branches.flatMap((branch) => [...branch])) {
    const isOneOfMany = branches.some((branch) => {
      const other = branch.get(key);
      return !!other?.places.length && textOf(other) !== textOf({ places, required: false });
    });
    const known = own.get(key);
    if (known?.places.length || (!places.length && all.has(key))) continue;
    // Where the branches differ, no schema holds for the property, and its value is carried.
    all.set(key, { places: isOneOfMany ? [] : places, required: !!known?.required });
  }
  return all;
}
