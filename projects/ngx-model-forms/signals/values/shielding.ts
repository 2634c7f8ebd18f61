import { isObject, isPlain, passMemory, standsFor, Values } from 'ngx-model-forms/private';

// Angular makes a field of every own key of a value, at any depth, and writes a symbol onto each
// object in an array. A value that the model edits whole is the app's, and may be frozen, huge or
// cyclic. These functions give Angular something that reads the same and is safe to walk.

/** How many keys an instance may have in all, before Angular is kept from looking inside it. */
const MAX_KEYS = 24;

function hasInside(value: unknown): value is Values {
  return isObject(value) || typeof value === 'function';
}

/** Whether Angular can walk a value quickly, and without writing to it. */
export function isSafe(value: unknown): boolean {
  let keysLeft = MAX_KEYS;
  const visit = (part: unknown): boolean => {
    if (!hasInside(part)) return true;
    if (ArrayBuffer.isView(part) || (Array.isArray(part) && part.some(hasInside))) return false;
    const values = Object.values(part);
    keysLeft -= values.length;
    return keysLeft >= 0 && values.every(visit);
  };
  return visit(value);
}

function standingFor<T extends object>(original: object, standIn: T): T {
  standsFor.set(standIn, original);
  return standIn;
}

/** A view of an instance that has its class, properties and methods, and lists no keys. */
function opaqueViewOf(instance: object): object {
  const get = (own: object, key: string | symbol): unknown => {
    if (Object.hasOwn(own, key)) return Reflect.get(own, key);
    const value: unknown = Reflect.get(instance, key);
    // A method may use `#private` fields, which only the instance itself has.
    return typeof value === 'function' && key !== 'constructor' ? value.bind(instance) : value;
  };
  const has = (_: object, key: string | symbol): boolean => key in instance;
  const own: object = Object.create(Object.getPrototypeOf(instance));
  return standingFor(instance, new Proxy(own, { get, has }));
}

/** Another object that reads as `value` does, for Angular to write its symbol on. */
export function shieldedCopyOf(value: object, around: readonly object[] = []): object {
  if (value instanceof Date) return standingFor(value, passMemory(value, new Date(value)));
  if (typeof File === 'function' && value instanceof File)
    return standingFor(value, new File([value], value.name, value));
  if (around.includes(value)) return opaqueViewOf(value);
  const inside = [...around, value];
  if (Array.isArray(value)) {
    const items = value.map((item) => (hasInside(item) ? shieldedCopyOf(item, inside) : item));
    return standingFor(value, items);
  }
  if (isPlain(value)) {
    const entries = Object.entries(value).map(([key, part]) => [key, shielded(part, inside)]);
    return standingFor(value, Object.fromEntries(entries));
  }
  return opaqueViewOf(value);
}

/** The value itself where Angular can walk that, and else a copy or a view of it. */
export function shielded(value: unknown, around?: readonly object[]): unknown {
  return hasInside(value) && !isSafe(value) ? shieldedCopyOf(value, around) : value;
}

/** Undoes `shielded` in a value that has come back through Angular, which may have spread parts of it. */
export function unshielded(value: unknown, around: readonly object[] = []): unknown {
  if (!isObject(value) || around.includes(value)) return value;
  const original = standsFor.get(value);
  if (original) return original;
  if (!Array.isArray(value) && !isPlain(value)) return value;
  const inside = [...around, value];
  const entries = Object.entries(value).map(([key, it]) => [key, unshielded(it, inside)] as const);
  const hasSymbols = around.length > 0 && Object.getOwnPropertySymbols(value).length > 0;
  if (!hasSymbols && entries.every(([key, part]) => Object.is(part, value[key]))) return value;
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
