import { ModelClass } from '../annotations/annotation';

// What `fromJson` remembers for `toJson`. It is kept beside the models, which have no trace of it.

/** One value as it came. */
export interface Received {
  /** Its JSON. Undefined for a list or an object, but for null and for `[]` as an empty map. */
  readonly data: unknown;
  /** The single value that it was read as. */
  readonly value?: unknown;
  readonly items?: readonly Received[];
  /** The values of a dictionary, by key. */
  readonly entries?: ReadonlyMap<string, Received>;
}

/** How an object said which class it is. */
export interface Tagging {
  /** The tags that came, by the key that `@DerivedTypes` declares. */
  readonly tags: ReadonlyMap<string, { readonly key: string; readonly data: unknown }>;
  /** The key that the object was wrapped in, and the tag that it spells. */
  readonly wrapper?: { readonly key: string; readonly tag: string };
}

export function isTagged({ wrapper, tags }: Tagging): boolean {
  return !!wrapper || tags.size > 0;
}

/** The habits of a whole record, for a value that has no example nearer to it. */
export interface Habits {
  /** Each property's name, with its key. */
  readonly keys: Map<string, string>;
  /** The first date, boolean or enum of each kind. */
  readonly samples: Map<unknown, Received>;
  /** For each enum, the names of its members as they were written. */
  readonly enumNames: Map<unknown, Map<string, string>>;
}

/** What came at one place in a record. The rows of a list share a place, and so their habits. */
export interface Place {
  readonly habits: Habits;
  readonly children: Map<string, Place>;
  key?: string;
  /** The first single value that was not empty. */
  sample?: Received;
  tagging?: Tagging;
}

/** The place of a property. One where nothing came is blank, but has its record's habits. */
export function placeBelow(place: Place, name: string): Place {
  return place.children.get(name) ?? { habits: place.habits, children: new Map() };
}

/** All that it takes to write an object as it came. */
export interface Original {
  readonly type: ModelClass;
  readonly place: Place;
  readonly tagging: Tagging;
  /** Every key, in order. */
  readonly order: readonly string[];
  /** By name, the properties that came. */
  readonly received: ReadonlyMap<string, Received & { readonly key: string }>;
  /** By name, the content of those that did not come, and of getters that did. */
  readonly untouched: ReadonlyMap<string, unknown>;
  /** By key, the JSON that no property took. */
  readonly carried: ReadonlyMap<string, unknown>;
}

export interface Memory {
  /** Of an object that was read with `roundTrip`. */
  readonly original?: Original;
  /** Of any object: the properties whose date-times came without an offset. */
  readonly localProperties?: ReadonlySet<string>;
  /** Of a `Date` that came without an offset: its ISO text, and the moment that it was read as. */
  readonly localTime?: { readonly text: string; readonly time: number };
}

export const memories = /* @__PURE__ */ new WeakMap<object, Memory>();

/** For what a Signal Form gives Angular in place of a model's object or value: that original. */
export const standsFor = /* @__PURE__ */ new WeakMap<object, object>();

/** Lets a copy of an object or a date be written as its source would. */
export function passMemory<T extends object>(source: object, copy: T): T {
  const memory = memories.get(source);
  if (memory) memories.set(copy, memory);
  return copy;
}

/** Has a copy written as a new object, without the unknown keys that came with its source. */
export function forgetOriginal(copy: object): void {
  memories.set(copy, { ...memories.get(copy), original: undefined });
}

/** The JSON that came with an object under `roundTrip` and that no property took, such as an id. */
export function unknownKeysOf(model: object): object {
  return Object.fromEntries(memories.get(model)?.original?.carried ?? []);
}
