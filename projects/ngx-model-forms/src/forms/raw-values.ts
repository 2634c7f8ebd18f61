import { ModelNode } from './node';

/**
 * `value` and `getRawValue()` are literals, without their class or ignored properties such as an
 * id. This remembers the instance that each stood for, so that a row which is given back at another
 * position is still that row. It lasts for one record.
 */
export type RawOrigins = WeakMap<object, unknown>;

export function noteOrigin(node: ModelNode, raw: unknown): void {
  if (!node.parent || !raw || typeof raw !== 'object') return;
  (node.form.origins ??= new WeakMap()).set(raw, node.value ?? null);
}

/** The instance or list that a literal was read from: null for a null list, or else undefined. */
export function originOf(node: ModelNode, raw: unknown): unknown {
  return node.form.origins?.get(raw as object);
}
