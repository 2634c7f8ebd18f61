import { Declared, Facets } from '../document/facets';
import { Note, Place } from '../document/place';

export type Scalar = string | number | boolean;

/** One of the values that an `enum` lists. */
export interface Member {
  readonly value: Scalar;
  /** What the server calls it, from `x-enumNames` or the like. */
  readonly name?: string;
  readonly label?: string;
}

export interface Enumeration {
  /** Undefined where the values make no TypeScript enum. */
  readonly name?: string;
  readonly place: Place;
  readonly members: readonly Member[];
}

/** Classes that are told apart by the value under one key. */
export interface Tagged {
  readonly key: string;
  readonly members: Map<string, Model>;
}

/** A value that no annotation can say more of. */
export interface Carried {
  readonly kind: 'carried';
  /** The JSON types that it may have. */
  readonly types: readonly string[];
  readonly why: Note;
  /** Set where the lists and dictionaries around it are carried with it. */
  readonly isTooDeep?: boolean;
}

/** What a schema says that a value is. */
export type Kind =
  | { readonly kind: 'text'; readonly suggestions?: readonly Member[] }
  | { readonly kind: 'number' | 'integer' | 'boolean' | 'file' }
  | { readonly kind: 'choice'; readonly enumeration: Enumeration }
  | { readonly kind: 'list' | 'dictionary'; readonly item: Shape }
  | { readonly kind: 'object'; readonly model: Model }
  | ({ readonly kind: 'union'; readonly name?: string } & Tagged)
  /** A union whose branches no tag tells apart. */
  | { readonly kind: 'anyOf'; readonly branches: readonly Shape[] }
  | Carried;

export type Shape = Kind & { readonly facets: Facets; readonly notes?: readonly Note[] };

/** A subclass has the very field of its base, unless it says more about that property. */
export interface Field extends Declared {
  readonly key: string;
  /** Set once every class that it could refer to can be known. */
  shape?: Shape;
  /** Whether it is a constant by which a union's branches differ. */
  tellsApart?: boolean;
}

/** Groups of an object's keys, of which one must be there whole. */
export interface Alternatives {
  readonly place: Place;
  readonly groups: readonly (readonly string[])[];
  /** Whether no more than one may be. */
  readonly exclusive: boolean;
}

/** A schema that becomes a class. */
export interface Model {
  readonly name: string;
  readonly place: Place;
  readonly facets: Facets;
  readonly base?: Model;
  /** With the inherited ones. */
  readonly fields: Map<string, Field>;
  readonly notes: Note[];
  readonly alternatives: readonly Alternatives[];
  /** Where a discriminator starts at this class: the classes that it tells apart. */
  hierarchy?: Tagged;
  /** Whether it is the class of data that has no tag. */
  readonly takesUntagged?: boolean;
  /** By key, its tags in any hierarchy or union. */
  readonly tags: Map<string, string[]>;
}

/** The class and its bases, the class first. */
export function lineageOf(model: Model): Model[] {
  return model.base ? [model, ...lineageOf(model.base)] : [model];
}

/** Enters a class under its tags. A tag stays with the first class that has it. */
export function enlist({ key, members }: Tagged, model: Model, tags: readonly string[]): void {
  const free = tags.filter((tag) => !members.has(tag));
  for (const tag of free) members.set(tag, model);
  if (free.length && !model.tags.has(key)) model.tags.set(key, free);
}

export const ANY: readonly string[] = ['string', 'number', 'boolean', 'object', 'array'];

/** Whether a value may be null, also where no keyword of its own says so. */
export function takesNull(shape: Shape): boolean {
  if (shape.kind === 'anyOf') return !!shape.facets.nullable || shape.branches.some(takesNull);
  return shape.facets.nullable ?? (shape.kind === 'carried' && shape.types === ANY);
}

export function carried(place: Place, types: readonly string[], reason: string): Carried {
  const message = `${reason}, so the value is carried as it is${types.length ? ', and edited as JSON' : ''}.`;
  return { kind: 'carried', types, why: { place, message } };
}
