import { ModelClass } from '../annotations/annotation';
import { lineageOf, perClass } from '../metadata/merge';
import { asValues, isPlain, Values } from './shape';

/**
 * Makes a blank instance. Only the constructor can create `#private` fields, so it runs if it can:
 * with no arguments, then with empty text, which survives both `name.trim()` and `data.name`.
 */
export function construct(type: ModelClass): Values {
  for (const args of [[], Array(type.length).fill('')]) {
    try {
      const instance = Reflect.construct(type, args);
      if (Object.isExtensible(instance)) return instance;
    } catch {
      // This constructor needs real arguments, or an injection context.
    }
  }
  return Object.create(type.prototype);
}

/** One blank instance of the class, to read initial values from. Never hand it to an app. */
export const defaultsOf: (type: ModelClass) => Readonly<Values> =
  /* @__PURE__ */ perClass(construct);

export const accessorsOf = /* @__PURE__ */ perClass(
  (type) =>
    new Map(
      lineageOf(type)
        .reverse()
        .flatMap(({ prototype }) => Object.entries(Object.getOwnPropertyDescriptors(prototype)))
        .filter(([name, { get }]) => get && name !== '__proto__'),
    ),
);

/** Copies own values onto `target`, without touching its prototype or its getters. */
export function assignOwn(target: Values, source: object): Values {
  for (const key of Object.keys(source)) {
    if (key !== '__proto__') Reflect.set(target, key, asValues(source)[key]);
  }
  return target;
}

/** A literal becomes an instance of the declared class. An instance keeps its own class. */
export function asInstance(value: object, declared: ModelClass | undefined): Values {
  return declared && declared !== Object && isPlain(value)
    ? assignOwn(construct(declared), value)
    : asValues(value);
}
