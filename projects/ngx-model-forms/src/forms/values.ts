import { AbstractControl, FormArray } from '@angular/forms';
import { backReferences, copyInstance, resolve, Values } from 'ngx-model-forms/private';
import { ModelNode, nodeOf } from './node';

function rowsOf(list: ModelNode, read: (row: ModelNode) => unknown): unknown {
  const { controls } = list.control as FormArray<AbstractControl>;
  if (!controls.length && list.value == null) return list.value;
  return controls.map((control) => {
    const row = nodeOf(control);
    return row ? read(row) : control.getRawValue();
  });
}

/** A new instance, list or value that holds what the controls hold now. */
export function snapshotOf(node: ModelNode): unknown {
  const { value } = node;
  if (node.kind === 'list') return rowsOf(node, snapshotOf);
  if (node.kind === 'value' || !value) return value instanceof Date ? new Date(value) : value;
  const source = value as Values;
  const ancestors = (): unknown[] => node.lineage().map((it) => it.value);
  const copy = copyInstance(source, ancestors);
  for (const child of node.children) {
    if (child.property?.derived) continue;
    const current = snapshotOf(child);
    if (current !== source[child.key]) Reflect.set(copy, child.key, current);
  }
  for (const { name } of node.description?.all ?? []) {
    const carried = !node.child(name) && source[name];
    if (!carried || typeof carried !== 'object') continue;
    const known = [...ancestors(), ...(backReferences.get(source) ?? [])];
    const leadsBack = [carried, ...[carried].flat()].some((it) => known.includes(it));
    if (leadsBack) backReferences.set(copy, [...(backReferences.get(copy) ?? []), carried]);
  }
  return copy;
}

/** The node's value as callbacks see it: always current, and tracking whatever is read from it. */
export function liveValueOf(node: ModelNode): unknown {
  node.track('value');
  if (node.kind === 'list') return (node.liveValue ??= rowsOf(node, rowValue));
  return rowValue(node);
}

/** A list is told of changes to its rows, so this need not track each. */
function rowValue(node: ModelNode): unknown {
  if (node.kind === 'list') return liveValueOf(node);
  return node.kind === 'value' || !node.value ? node.value : (node.liveValue ??= liveObject(node));
}

function liveObject(node: ModelNode): object {
  const source = node.value as Record<PropertyKey, unknown>;
  // A proxy has no #private fields, so code that reads them gets a real copy and depends on it all.
  const real = (): Record<PropertyKey, unknown> => {
    node.track('deep');
    return snapshotOf(node) as Record<PropertyKey, unknown>;
  };
  const orReal = (use: (self: object) => unknown): unknown => {
    try {
      return use(proxy);
    } catch {
      return use(real());
    }
  };
  const get = (_: object, key: PropertyKey): unknown => {
    node.track('value');
    const child = node.child(key);
    if (child && !child.property?.derived) return liveValueOf(child);
    if (Object.hasOwn(source, key)) {
      const backsAccessor = String(key)[0] === '_' && node.child(String(key).slice(1));
      return (backsAccessor ? real() : source)[key];
    }
    const member = orReal((self) => Reflect.get(source, key, self));
    return typeof member === 'function' && key !== 'constructor'
      ? (...args: unknown[]) => orReal((self) => member.apply(self, args))
      : member;
  };
  const keys = (): string[] => [
    ...new Set([...Object.keys(source), ...node.children.map(({ key }) => String(key))]),
  ];
  const proxy: object = new Proxy(Object.create(Object.getPrototypeOf(source)), {
    get,
    set: () => false,
    has: (_, key) => key in source || !!node.child(key),
    ownKeys: keys,
    getOwnPropertyDescriptor: (target, key) =>
      Object.hasOwn(source, key) || node.child(key)
        ? { value: get(target, key), enumerable: true, configurable: true }
        : undefined,
  });
  return proxy;
}

/** The `model` that the node's callbacks get. */
export function modelOf(node: ModelNode): unknown {
  const { owner } = node;
  return owner && liveValueOf(owner);
}

/** Resolves one of the node's annotations, calling back with the model only if it asks for it. */
export function resolveFor<T>(node: ModelNode, source: T | ((model: never) => T)): T {
  return resolve(source, typeof source === 'function' && modelOf(node));
}

/** Whether the node, or anything that holds it, is hidden or read-only now. */
export function inherits(node: ModelNode, flag: 'hidden' | 'readOnly'): boolean {
  return (
    !!node.parent && (inherits(node.parent, flag) || !!resolveFor(node, node.property?.[flag]))
  );
}
