import { untracked } from '@angular/core';
import {
  accessorsOf,
  classOf,
  copyInstance,
  isObject,
  Values,
  withParent,
} from 'ngx-model-forms/private';
import { Dependency, Dependent, forget, tracking } from 'ngx-model-forms/private/core';
import { selfReadingGetterError } from '../errors';
import { FormNode, LiveValueCache } from '../tree/form-node';
import { instancesAround, itemsOf } from './snapshot';

// A callback of an annotation gets a live value: a real instance of the model's class, so that
// `#private` fields and `structuredClone` work, whose fields are accessors that read the controls and
// track the read. A list or a dictionary is a copy that holds live values. Each is made when a callback
// first asks for it, and is kept by a `LiveValue` until something that went into it changes.

/** Keeps one node's live value. It depends on what that was made from, and so does whatever holds it. */
class LiveValue extends Dependency implements LiveValueCache {
  current: unknown;

  invalidate(): void {
    forget(this);
    this.current = undefined;
    this.notify();
  }
}

/** The live values that a callback has written to, as `lines.sort()` does. */
const altered = /* @__PURE__ */ new Set<LiveValueCache>();

const MUTATORS = ['sort', 'reverse', 'splice', 'push', 'pop', 'shift', 'unshift'] as const;

/** How often a getter may be running inside itself. */
const MAX_GETTER_DEPTH = 20;

/**
 * The node's value, for a callback that is about to run. A live value that an earlier callback
 * wrote to is made anew.
 */
export function liveValueOf(node: FormNode): unknown {
  altered.forEach((it) => it.invalidate());
  altered.clear();
  return trackedValueOf(node);
}

function trackedValueOf(node: FormNode): unknown {
  node.track('value');
  return untrackedValueOf(node);
}

/** A collection is notified of changes to its items, so its readers need not track each item. */
function untrackedValueOf(node: FormNode): unknown {
  const { kind, value } = node;
  if (!node.isCollection && (kind === 'value' || !isObject(value))) return value;
  const cache = (node.live ??= new LiveValue());
  const make = (): unknown => {
    node.track('value');
    return node.isCollection ? liveItems(node, cache) : liveObject(node, Object(value), cache);
  };
  return (cache.current ??= untracked(() => tracking(cache, make)));
}

/** The value of a child that is stored inside another live value, which must then be replaced with it. */
function storedValueOf(child: FormNode, container: LiveValueCache): unknown {
  const value = untrackedValueOf(child);
  child.live?.addDependent(container);
  return value;
}

function liveItems(node: FormNode, cache: LiveValueCache): unknown {
  const items = itemsOf(node, (item) => storedValueOf(item, cache));
  for (const name of Array.isArray(items) ? MUTATORS : []) {
    const value = (...args: unknown[]): unknown => {
      altered.add(cache);
      return Reflect.apply(Array.prototype[name], items, args);
    };
    Object.defineProperty(items, name, { value });
  }
  return items;
}

/**
 * Stands for state inside a live object that no accessor can watch: a getter's cached result, or
 * the `#private` fields that setters fill. It depends on what went into that state. Callbacks that
 * read the state depend on it, as does the `LiveValue`, so the object is made anew when any of that
 * changes.
 */
class HiddenState extends Dependency implements Dependent {
  followed?: number;
  /** The live object that its dependencies were recorded on. */
  recordedOn?: object;
  /** How many calls of the getter are running. */
  depth = 0;

  invalidate(): void {
    // The dependencies are kept for the next call of the getter, which will mostly read the same.
    this.followed = 0;
    this.notify();
  }
}

/** By node, and by the name of a getter. The state behind the setters has no name. */
const hiddenStates = /* @__PURE__ */ new WeakMap<FormNode, Map<string, HiddenState>>();

function hiddenStateOf(node: FormNode, getter = ''): HiddenState {
  const states = hiddenStates.get(node) ?? new Map<string, HiddenState>();
  const state = states.get(getter) ?? new HiddenState();
  hiddenStates.set(node, states.set(getter, state));
  return state;
}

/** Calls a getter. A second reader may get a cached result, and must still follow what the first read. */
function callGetter(node: FormNode, name: string, live: object, call: () => unknown): unknown {
  const state = hiddenStateOf(node, name);
  if (state.depth > MAX_GETTER_DEPTH) throw selfReadingGetterError(`${node.place()}.${name}`);
  const cache = node.live;
  const isFirstCall = live === cache?.current && live !== state.recordedOn;
  if (isFirstCall) {
    state.recordedOn = live;
    state.addDependent(cache);
  }
  state.track();
  state.depth++;
  try {
    return isFirstCall ? tracking(state, call) : call();
  } finally {
    state.depth--;
  }
}

function liveObject(node: FormNode, source: Values, cache: LiveValueCache): object {
  const live = copyInstance(source, () => instancesAround(node));
  const accessors = accessorsOf(classOf(source));
  const fields = node.children.filter(({ property }) => !property?.derived);
  const behindSetters = fields.filter(
    ({ key }) => accessors.has(String(key)) && !Object.hasOwn(live, key),
  );
  const stored = behindSetters.length ? hiddenStateOf(node) : undefined;
  /** Set while a field's own accessor runs, whose reader follows that field and not all the others. */
  let isReadingField = false;
  const trackStored = (): void => {
    if (!isReadingField) stored?.track();
  };

  const watch = (key: PropertyKey, get: () => unknown): void => {
    const set = (value: unknown): void => {
      altered.add(cache);
      watch(key, () => value);
    };
    Reflect.defineProperty(live, key, { get, set, enumerable: true, configurable: true });
  };
  const parent = (): unknown => {
    // The metadata is notified when the object is moved into another list, and so gets another
    // parent.
    node.track('metadata');
    return node.enclosingObject && trackedValueOf(node.enclosingObject);
  };
  // Already now, as a setter that is called below may read this object through `parentOf` of a child.
  cache.current = withParent(live, parent);

  for (const field of fields) {
    if (!behindSetters.includes(field)) watch(field.key, () => trackedValueOf(field));
  }
  if (stored) {
    stored.addDependent(cache);
    tracking(stored, () => behindSetters.forEach((field) => store(field, live, source, cache)));
  }
  for (const key of Object.keys(live)) {
    if (node.child(key)) continue;
    const value = live[key];
    watch(key, () => {
      trackStored();
      return value;
    });
  }
  if (!accessors.size) return live;

  // Getters and methods are on the prototype, so a proxy in front of the prototype tracks their
  // use.
  const get = (prototype: object, key: string, self: object): unknown => {
    const call = (): unknown => Reflect.get(prototype, key, self);
    const field = node.child(key);
    if (!field || !behindSetters.includes(field)) {
      trackStored();
      return accessors.has(key) ? callGetter(node, key, self, call) : call();
    }
    field.track('value');
    const wasReadingField = isReadingField;
    isReadingField = true;
    try {
      return call();
    } finally {
      isReadingField = wasReadingField;
    }
  };
  return Object.setPrototypeOf(
    live,
    new Proxy(Object.create(Object.getPrototypeOf(live)), { get }),
  );
}

/** Gives a field's value to its setter. */
function store(field: FormNode, live: Values, source: Values, cache: LiveValueCache): void {
  field.track('value');
  const value = storedValueOf(field, cache);
  try {
    if (value !== source[field.key]) live[field.key] = value;
  } catch {
    // A setter may refuse a value that is half typed. That is for the field's own rules to report.
  }
}
