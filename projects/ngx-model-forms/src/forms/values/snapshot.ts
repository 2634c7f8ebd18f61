import {
  backReferences,
  copyInstance,
  isObject,
  passMemory,
  Values,
} from 'ngx-model-forms/private';
import { asArray } from '../tree/angular-control';
import { ModelNode, nodeOf } from '../tree/node';

/** A list's items, each as `read` gives it. A null list stays null until it has a row. */
export function itemsOf(list: ModelNode, read: (row: ModelNode) => unknown): unknown {
  const { controls } = asArray(list.control);
  if (!controls.length && list.value == null) return list.value;
  return controls.map((control) => {
    const row = nodeOf(control);
    return row ? read(row) : control.getRawValue();
  });
}

/** A new instance, list or value that holds what the controls hold now. */
export function snapshotOf(node: ModelNode): unknown {
  const { kind, value } = node;
  if (kind === 'list') return itemsOf(node, snapshotOf);
  if (kind === 'object' && isObject(value)) return snapshotOfObject(node, value);
  return value instanceof Date ? passMemory(value, new Date(value)) : value;
}

/** `snapshotOf` for an object node, whose instance is `source`. */
export function snapshotOfObject(node: ModelNode, source: Values): Values {
  const copy = copyInstance(source, () => instancesAround(node));
  for (const child of node.children) {
    if (child.property?.derived) continue;
    const current = snapshotOf(child);
    if (current !== source[child.key]) Reflect.set(copy, child.key, current);
  }
  noteBackReferences(node, source, copy);
  return copy;
}

function instancesAround(node: ModelNode): unknown[] {
  return node.lineage().map(({ value }) => value);
}

/** The copy's references back lead to the original's ancestors, so later walks must be told. */
function noteBackReferences(node: ModelNode, source: Values, copy: Values): void {
  for (const { name } of node.description?.all ?? []) {
    const carried = node.child(name) ? undefined : source[name];
    if (!isObject(carried)) continue;
    const known = [...instancesAround(node), ...(backReferences.get(source) ?? [])];
    const targets: unknown[] = Array.isArray(carried) ? [carried, ...carried] : [carried];
    if (targets.some((target) => known.includes(target))) {
      backReferences.set(copy, [...(backReferences.get(copy) ?? []), carried]);
    }
  }
}
