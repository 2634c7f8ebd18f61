import { ModelClass } from '../annotations/annotation';
import {
  annotateLayers,
  CLASS_ITSELF,
  decoratorLayer,
  Entry,
  Layer,
  revision,
} from '../annotations/store';
import { notAClassError } from '../errors';

/** How `@MetadataType` and `@SameAs` fetch their entries, so that only apps using them ship them. */
export type Borrowing<T> = (type: ModelClass, name: string) => T;

/** Caches by class until another annotation is recorded. */
export function perClass<T>(compute: (type: ModelClass) => T): (type: ModelClass) => T {
  let cache = new WeakMap<ModelClass, T>();
  let cachedAt = 0;
  return (type) => {
    if (cachedAt !== revision) {
      cache = new WeakMap();
      cachedAt = revision;
    }
    let result = cache.get(type);
    if (result === undefined) {
      result = compute(type);
      cache.set(type, result);
    }
    return result;
  };
}

/** The class and its bases, the class first. */
export function lineageOf(type: ModelClass): ModelClass[] {
  return type?.prototype ? [type, ...lineageOf(Object.getPrototypeOf(type))] : [];
}

/** Calls the `() => Class` of an annotation. */
export function resolveClass<T>(thunk: () => T, place: string): T {
  let type: T;
  try {
    type = thunk();
  } catch (cause) {
    throw notAClassError(place, cause);
  }
  if (!type) throw notAClassError(place);
  return type;
}

function replaces(strong: Entry, weak: Entry): boolean {
  if (strong.drops) return !weak.drops && strong.drops(weak);
  if (strong.slot !== weak.slot) return false;
  const isSameKindOfRule = strong.slot === 'rule' && !strong.keyed && strong.by === weak.by;
  return strong.key === weak.key || isSameKindOfRule;
}

/** Lays `strong` over `weak`. `@Without` entries stay, as conventions are merged in last. */
export function mergeEntries(weak: readonly Entry[], strong: readonly Entry[]): Entry[] {
  return [...weak.filter((old) => !strong.some((entry) => replaces(entry, old))), ...strong];
}

/** The values in one slot. The store is untyped, so the caller names what that slot holds. */
export function valuesIn<T>(entries: readonly Entry[] | undefined, slot: string): T[] {
  const inSlot = (entries ?? []).filter((entry) => entry.slot === slot);
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- see above
  return inSlot.map((entry) => entry.value as T);
}

/** A class's entries for one property, from every layer but conventions. */
export function mergedEntries(type: ModelClass, name: string | null): readonly Entry[] {
  const { companions, own } = layersOf(type);
  const borrowed = own
    .flatMap((layer) => valuesIn<Borrowing<Entry[]>>(layer.get(name), 'sameAs'))
    .map((borrow) => borrow(type, name ?? ''));
  const base = lineageOf(type)[1];
  return [
    ...companions.map((layer) => layer.get(name) ?? []),
    ...borrowed,
    ...own.map((layer) => layer.get(name) ?? []),
  ].reduce(mergeEntries, base ? mergedEntries(base, name) : []);
}

const layersOf = /* @__PURE__ */ perClass((type) => {
  const own = [decoratorLayer(type), ...annotateLayers(type)];
  const companions = own
    .flatMap((layer) => valuesIn<Borrowing<Layer>>(layer.get(CLASS_ITSELF), 'companion'))
    .map((borrow) => borrow(type, ''));
  return { own, companions };
});

/** Every annotated name of a class and its bases, base first; null stands for the class itself. */
export const annotatedNames = /* @__PURE__ */ perClass(
  (type) =>
    new Set(
      lineageOf(type)
        .reverse()
        .flatMap((level) => [...layersOf(level).own, ...layersOf(level).companions])
        .flatMap((layer) => [...layer.keys()]),
    ),
);
