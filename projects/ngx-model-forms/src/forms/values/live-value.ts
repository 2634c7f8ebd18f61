import { isObject, resolve, Values, withParent } from 'ngx-model-forms/private';
import { ModelNode } from '../tree/node';
import { itemsOf, snapshotOfObject } from './snapshot';

/** The node's value as callbacks see it: always current, and tracking whatever is read from it. */
export function liveValueOf(node: ModelNode): unknown {
  node.track('value');
  if (node.isCollection) return (node.liveValue ??= itemsOf(node, untrackedValueOf));
  return untrackedValueOf(node);
}

/** A collection is told of changes to its items, so its readers need not track each. */
function untrackedValueOf(node: ModelNode): unknown {
  const { kind, value } = node;
  if (node.isCollection) return liveValueOf(node);
  if (kind === 'value' || !isObject(value)) return value;
  return (node.liveValue ??= liveObject(node, value));
}

/** A read-only proxy of `source` that takes each property from its control. */
function liveObject(node: ModelNode, source: Values): object {
  const parent = (): unknown => {
    // It changes when the object is moved into another list.
    node.track('metadata');
    return modelOf(node);
  };
  // A proxy has no #private fields, so code that reads them gets a real copy and depends on it all.
  const realCopy = (): Values => {
    node.track('deep');
    return isObject(node.value) ? withParent(snapshotOfObject(node, node.value), parent) : source;
  };
  const onProxyOrCopy = (use: (self: object) => unknown): unknown => {
    try {
      return use(proxy);
    } catch {
      return use(realCopy());
    }
  };
  const backsAccessor = (key: PropertyKey): key is string =>
    typeof key === 'string' && key.startsWith('_') && !!node.child(key.slice(1));

  const read = (key: PropertyKey): unknown => {
    node.track('value');
    const child = node.child(key);
    if (child && !child.property?.derived) return liveValueOf(child);
    if (Object.hasOwn(source, key)) {
      return Reflect.get(backsAccessor(key) ? realCopy() : source, key);
    }
    const member = onProxyOrCopy((self) => Reflect.get(source, key, self));
    if (typeof member !== 'function' || key === 'constructor') return member;
    return (...args: unknown[]) => onProxyOrCopy((self) => member.apply(self, args));
  };

  const proxy: object = new Proxy(Object.create(Object.getPrototypeOf(source)), {
    get: (_, key) => read(key),
    set: () => false,
    has: (_, key) => key in source || !!node.child(key),
    ownKeys: () => [
      ...new Set([...Object.keys(source), ...node.children.map(({ key }) => String(key))]),
    ],
    getOwnPropertyDescriptor: (_, key) =>
      Object.hasOwn(source, key) || node.child(key)
        ? { value: read(key), enumerable: true, configurable: true }
        : undefined,
  });
  return withParent(proxy, parent);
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
