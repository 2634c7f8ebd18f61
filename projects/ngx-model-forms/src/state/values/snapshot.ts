import {
  backReferences,
  copyInstance,
  isObject,
  origins,
  passMemory,
  Values,
  withParent,
} from 'ngx-model-forms/private';
import { FormNode, nodeOf } from '../tree/form-node';
import { asList } from '../tree/node-control';

/** A list or a dictionary of what `read` gives for each item. Null stays null until it has one. */
export function itemsOf(list: FormNode, read: (row: FormNode) => unknown): unknown {
  if (list.entries) {
    return list.value && Object.fromEntries(list.children.map((it) => [it.key, read(it)]));
  }
  const { controls } = asList(list.control);
  if (!controls.length && list.value == null) return list.value;
  return controls.map((control) => {
    const row = nodeOf(control);
    return row ? read(row) : control.getRawValue();
  });
}

/** A new instance, list or value that holds what the controls hold now. */
export function snapshotOf(node: FormNode, enclosingObject?: object): unknown {
  const { kind, value } = node;
  if (node.isCollection) return itemsOf(node, (item) => snapshotOf(item, enclosingObject));
  if (kind === 'object' && isObject(value)) {
    const copy = snapshotOfObject(node, value);
    // The copy's getters may call `parentOf`.
    return enclosingObject ? withParent(copy, () => enclosingObject) : copy;
  }
  return value instanceof Date ? passMemory(value, new Date(value)) : value;
}

/** `snapshotOf` for an object node, whose instance is `source`. `read` gives each child's value. */
export function snapshotOfObject(node: FormNode, source: Values, read = snapshotOf): Values {
  const copy = copyInstance(source, () => instancesAround(node));
  for (const child of node.children) {
    if (child.property?.derived) continue;
    const current = read(child, copy);
    if (current !== source[child.key]) Reflect.set(copy, child.key, current);
  }
  noteBackReferences(node, source, copy);
  origins.set(copy, node.baseline.origin());
  return copy;
}

export function instancesAround(node: FormNode): unknown[] {
  return node.withAncestors().map(({ value }) => value);
}

/**
 * Notes the copy's properties that refer back to an ancestor, such as `line.order`. They still lead
 * to the original's ancestors, so a later walk could not otherwise tell that they are cycles.
 */
export function noteBackReferences(node: FormNode, source: Values, copy: Values): void {
  for (const { name } of node.classMetadata?.all ?? []) {
    const uncontrolled = node.child(name) ? undefined : source[name];
    if (!isObject(uncontrolled)) continue;
    const known = [...instancesAround(node), ...(backReferences.get(source) ?? [])];
    const targets: unknown[] = Array.isArray(uncontrolled)
      ? [uncontrolled, ...uncontrolled]
      : [uncontrolled];
    if (targets.some((target) => known.includes(target))) {
      backReferences.set(copy, [...(backReferences.get(copy) ?? []), uncontrolled]);
    }
  }
}
