import { sameValue } from '../values/equality';
import { PathSegment } from '../values/path';
import { Values } from '../values/shape';

// The stored format of a draft. Every later release must read what an earlier one wrote, so a change
// to these types needs a new version, and a reader for the old one.

export const DRAFT_FORMAT = 'ngx-model-forms draft';
export const DRAFT_VERSION = 1;

export interface Draft {
  readonly format: typeof DRAFT_FORMAT;
  readonly version: typeof DRAFT_VERSION;
  /** The record's key, if it has one. */
  readonly record?: string;
  /** The record as it was loaded. Of the top object, only the properties that were edited. */
  readonly base: Stored;
  /** The same properties, as the user left them. */
  readonly mine: Stored;
}

/** One value. Exactly one of `data`, `rows`, `entries` and `properties` is set, or else none for undefined. */
export interface Stored {
  readonly data?: StoredData;
  readonly rows?: readonly Stored[];
  readonly entries?: Readonly<Record<string, Stored>>;
  readonly properties?: Readonly<Record<string, Stored>>;
  /** Set in place of a password or a file. Whatever the record holds there stays. */
  readonly withheld?: true;
  /** An object's discriminator. */
  readonly tag?: string;
  /** The name of an object's class, where that has no tag and is not the declared one. */
  readonly class?: string;
  /** For a value of `@AnyOf`, the index of its branch. */
  readonly branch?: number;
  /** A row's key. */
  readonly key?: string;
  /** A row's position in the base. */
  readonly was?: number;
  /** The keys that came with an object under `roundTrip`, and that its class lacks. */
  readonly unknown?: Values;
}

/** A single value. What JSON has no type for is wrapped in an object whose one key names its type. */
export type StoredData =
  | string
  | number
  | boolean
  | null
  | readonly StoredData[]
  | { readonly day: string }
  | { readonly moment: string }
  | { readonly bigint: string }
  | { readonly literal: Readonly<Record<string, StoredData>> }
  | { readonly instance: Readonly<Record<string, StoredData>> }
  | { readonly map: readonly (readonly StoredData[])[] }
  | { readonly set: readonly StoredData[] }
  | { readonly json: string };

/** The stored values inside a list, a dictionary or an object. */
export function childrenOf(stored: Stored | undefined): Map<PathSegment, Stored> {
  const { rows, entries, properties } = stored ?? {};
  return new Map<PathSegment, Stored>(
    rows?.entries() ?? Object.entries(entries ?? properties ?? {}),
  );
}

/** Whether two stored values are alike, wherever their rows stood. */
export function sameStored(a: Stored | undefined, b: Stored | undefined): boolean {
  if (!a || !b) return a === b;
  const factsOf = (it: Stored): unknown[] => [
    it.data,
    it.tag,
    it.class,
    it.branch,
    it.unknown,
    !it.rows,
  ];
  const [first, second] = [childrenOf(a), childrenOf(b)];
  return (
    sameValue(factsOf(a), factsOf(b)) &&
    a.withheld === b.withheld &&
    !a.entries === !b.entries &&
    first.size === second.size &&
    [...first].every(([key, child]) => sameStored(child, second.get(key)))
  );
}
