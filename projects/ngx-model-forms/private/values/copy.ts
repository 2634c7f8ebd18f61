import { passMemory } from '../json/memory';
import { annotatedNames } from '../metadata/merge';
import { accessorsOf, assignOwn, construct } from './construct';
import { asValues, classOf, isInstance, isObject, isPlain, Values } from './shape';

/**
 * A shallow copy of the same class, with the state behind its accessors. Setting an annotated
 * accessor of the copy leaves the source as it is, unless it writes to one of `shared`.
 */
export function copyInstance(source: object, shared: () => readonly unknown[] = () => []): Values {
  const type = classOf(source);
  const copy = passMemory(source, construct(type));
  const values = asValues(source);
  const stores: Values = {};
  for (const [name, { get, set }] of accessorsOf(type)) {
    if (!get || !set) continue;
    if (annotatedNames(type).has(name)) {
      for (const [key, store] of storesBehind(get, source)) {
        if (!shared().includes(store)) stores[key] ??= ownStore(store, copy[key]);
      }
      assignOwn(copy, stores);
    }
    if (copy[name] !== values[name]) copy[name] = values[name];
  }
  for (const key of Object.keys(copy)) if (!Object.hasOwn(source, key)) delete copy[key];
  return assignOwn(assignOwn(copy, source), stores);
}

/** The fields that a getter looks inside, as `data` in `return this.data.name`. */
function storesBehind(getter: () => unknown, source: object): [string, object][] {
  const read = new Map<string, object>();
  const spy = new Proxy(source, {
    get(target, key, self) {
      const held: unknown = Reflect.get(target, key, self);
      const isOwnField = typeof key === 'string' && Object.hasOwn(target, key);
      if (isOwnField && (isObject(held) || typeof held === 'function')) read.set(key, held);
      return held;
    },
  });
  try {
    const value = getter.call(spy);
    return [...read].filter(([, held]) => held !== value);
  } catch {
    // A proxy has no #private fields. The copy's constructor has given it its own.
    return [];
  }
}

/** A store for the copy alone. A signal or a subject cannot be copied, so the blank's stands in. */
function ownStore(store: object, blank: unknown): unknown {
  if (typeof store === 'function' || 'subscribe' in store) return blank ?? store;
  if (store instanceof Date) return new Date(store);
  if (store instanceof Map) return new Map(store);
  if (store instanceof Set) return new Set(store);
  if (!isInstance(store)) return copyData(store);
  return assignOwn(construct(classOf(store)), copyParts({ ...store }));
}

/** Copies literals and arrays at every depth, and shares all else. */
export function copyData(data: unknown, copies = new Map<unknown, Values>()): unknown {
  if (!isPlain(data) && !Array.isArray(data)) return data;
  const known = copies.get(data);
  if (known) return known;
  const copy = asValues(Array.isArray(data) ? [...data] : { ...data });
  copies.set(data, copy);
  return copyParts(copy, copies);
}

/** Makes a shallow copy a deep one. */
function copyParts(copy: Values, copies = new Map<unknown, Values>()): Values {
  for (const key of Object.keys(copy)) copy[key] = copyData(copy[key], copies);
  return copy;
}
