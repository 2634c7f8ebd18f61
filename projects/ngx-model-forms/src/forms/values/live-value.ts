import { untracked } from '@angular/core';
import {
  accessorsOf,
  classOf,
  copyInstance,
  isObject,
  resolve,
  Values,
  withParent,
} from 'ngx-model-forms/private';
import { selfReadingGetterError } from '../errors';
import { Dependent, forget, Source, tracking } from '../tree/dependencies';
import { ModelNode } from '../tree/node';
import { instancesAround, itemsOf } from './snapshot';

// A callback gets a live model: a real instance of its class, so that `#private` fields and
// `structuredClone` work, whose fields are accessors that read the controls and track the read.
// A live value is made when a callback first asks for it, and lasts until the node drops it.

/** The nodes whose live values a callback has changed, as `lines.sort()` does. */
const altered = /* @__PURE__ */ new Set<ModelNode>();

const MUTATORS = ['sort', 'reverse', 'splice', 'push', 'pop', 'shift', 'unshift'] as const;

/** How often a getter may be running inside itself. */
const MAX_GETTER_DEPTH = 20;

/** The node's value, for a callback that is about to run. What an earlier one did to it is undone. */
export function liveValueOf(node: ModelNode): unknown {
  altered.forEach((it) => it.dropLiveValue());
  altered.clear();
  return trackedValueOf(node);
}

function trackedValueOf(node: ModelNode): unknown {
  node.track('value');
  return untrackedValueOf(node);
}

/** A collection is told of changes to its items, so its readers need not track each. */
function untrackedValueOf(node: ModelNode): unknown {
  const { kind, value } = node;
  if (node.isCollection) return (node.liveValue ??= liveItems(node));
  if (kind === 'value' || !isObject(value)) return value;
  return node.liveValue ?? untracked(() => liveObject(node, value));
}

function liveItems(node: ModelNode): unknown {
  const items = itemsOf(node, untrackedValueOf);
  for (const name of Array.isArray(items) ? MUTATORS : []) {
    const value = (...args: unknown[]): unknown => {
      altered.add(node);
      return Reflect.apply(Array.prototype[name], items, args);
    };
    Object.defineProperty(items, name, { value });
  }
  return items;
}

/**
 * What went into the state of a live object that no accessor can watch: a getter's cached result, or
 * the `#private` fields that setters fill. When any of that changes, the object is made anew.
 */
class HiddenState extends Source implements Dependent {
  sources?: Set<Source>;
  /** The live object that `sources` were recorded on. */
  recordedOn?: object;
  /** How many calls of the getter are running. */
  depth = 0;

  constructor(private readonly node: ModelNode) {
    super();
  }

  invalidate(): void {
    forget(this);
    this.node.dropLiveValue();
    this.notify();
  }
}

/** By node, and by the name of a getter. The state behind the setters has no name. */
const hiddenStates = /* @__PURE__ */ new WeakMap<ModelNode, Map<string, HiddenState>>();

function hiddenStateOf(node: ModelNode, getter = ''): HiddenState {
  const states = hiddenStates.get(node) ?? new Map<string, HiddenState>();
  const state = states.get(getter) ?? new HiddenState(node);
  hiddenStates.set(node, states.set(getter, state));
  return state;
}

/** Calls a getter. A second reader may get a cached result, and must still follow what the first read. */
function callGetter(node: ModelNode, name: string, live: object, call: () => unknown): unknown {
  const state = hiddenStateOf(node, name);
  if (state.depth > MAX_GETTER_DEPTH) throw selfReadingGetterError(`${node.place()}.${name}`);
  const isFirstCall = live === node.liveValue && live !== state.recordedOn;
  if (isFirstCall) state.recordedOn = live;
  state.track();
  state.depth++;
  try {
    return isFirstCall ? tracking(state, call) : call();
  } finally {
    state.depth--;
  }
}

function liveObject(node: ModelNode, source: Values): object {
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
      altered.add(node);
      watch(key, () => value);
    };
    Reflect.defineProperty(live, key, { get, set, enumerable: true, configurable: true });
  };
  const parent = (): unknown => {
    // It changes when the object is moved into another list.
    node.track('metadata');
    return node.owner && trackedValueOf(node.owner);
  };
  node.liveValue = withParent(live, parent);

  for (const field of fields) {
    if (!behindSetters.includes(field)) watch(field.key, () => trackedValueOf(field));
  }
  if (stored) tracking(stored, () => behindSetters.forEach((field) => store(field, live, source)));
  for (const key of Object.keys(live)) {
    if (node.child(key)) continue;
    const value = live[key];
    watch(key, () => {
      trackStored();
      return value;
    });
  }
  if (!accessors.size) return live;

  // Getters and methods are on the prototype, so a proxy in front of that hears of their use.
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
function store(field: ModelNode, live: Values, source: Values): void {
  const value = trackedValueOf(field);
  try {
    if (value !== source[field.key]) live[field.key] = value;
  } catch {
    // A setter may refuse a value that is half typed. That is for the field's own rules to report.
  }
}

/** The `model` that the node's callbacks get. */
export function modelOf(node: ModelNode): unknown {
  const { owner } = node;
  return owner && liveValueOf(owner);
}

/** Resolves one of the node's annotations, reading the model only if it asks for it. */
export function resolveFor<T>(node: ModelNode, source: T | ((model: never) => T)): T {
  return resolve(source, typeof source === 'function' ? modelOf(node) : undefined);
}

/** Whether the node, or anything that holds it, has the flag now. */
export function inherits(node: ModelNode, flag: 'hidden' | 'readOnly' | 'unchecked'): boolean {
  const { parent, property } = node;
  return !!parent && (inherits(parent, flag) || !!resolveFor(node, property?.[flag]));
}

/** Whether no rule runs on the node now. */
export function inheritsExemption(node: ModelNode): boolean {
  return inherits(node, 'hidden') || inherits(node, 'unchecked');
}
