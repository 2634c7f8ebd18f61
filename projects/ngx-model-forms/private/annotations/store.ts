/** One fact that a decorator recorded. */
export interface Entry {
  /** What it sets. A stronger layer's entry replaces a weaker one's with the same slot and key. */
  readonly slot: string;
  readonly key?: string;
  readonly value: unknown;
  /** The decorator factory that made it, which is how `@Without` and "same kind" know it. */
  readonly by: object;
  /** For rules that are one kind per key, such as `@Custom`. */
  readonly keyed?: boolean;
  readonly only?: 'class';
  /** On an entry of `@Without`: whether it drops a weaker entry. */
  readonly drops?: (weaker: Entry) => boolean;
  /** Counts up as decorators are made, which for those written in place is source order. */
  made?: number;
}

export const CLASS_ITSELF = null;

/** Entries by property name, in declaration order. */
export type Layer = Map<string | typeof CLASS_ITSELF, readonly Entry[]>;

// A standard decorator reaches its class only through `context.metadata`, which tsc's output
// creates only where this symbol exists. The fallback is the one that esbuild and Babel use.
const wellKnown: { readonly iterator: symbol; metadata?: symbol } = Symbol;
const METADATA = (wellKnown.metadata ??= Symbol.for('Symbol.metadata'));

const decorated = new WeakMap<object, Layer>();
const annotated = new WeakMap<object, Layer[]>();

/** Grows with every record, so that what was derived before can be recognised as stale. */
export let revision = 0;

export function record(owner: object, name: string | null, entries: readonly Entry[]): void {
  const layer: Layer = decorated.get(owner) ?? new Map();
  // Decorators are applied last to first; the store keeps source order.
  decorated.set(owner, layer.set(name, [...entries, ...(layer.get(name) ?? [])]));
  revision++;
}

export function recordLayer(type: object, layer: Layer): void {
  annotated.set(type, [...annotateLayers(type), layer]);
  revision++;
}

/** What the class's own decorators recorded. */
export function decoratorLayer(type: object): Layer {
  const metadata = Object.getOwnPropertyDescriptor(type, METADATA)?.value;
  // Standard decorators are applied to accessors before fields, wherever they stand.
  const latest = (entries: readonly Entry[]): number =>
    Math.max(...entries.map(({ made = 0 }) => made));
  const standard = [...(decorated.get(metadata) ?? [])].sort((a, b) => latest(a[1]) - latest(b[1]));
  return new Map([...standard, ...(decorated.get(type) ?? [])]);
}

/** What each call of `annotate` recorded, oldest first. */
export function annotateLayers(type: object): readonly Layer[] {
  return annotated.get(type) ?? [];
}
