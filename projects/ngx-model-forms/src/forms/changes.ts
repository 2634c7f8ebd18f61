import type { FormArray } from '@angular/forms';
import { asInstance, classOf, sameValue, Values } from '../engine';
import type { ModelNode } from './node';
import { snapshotOf } from './values';

/** The node's value as it differs from `before`, boxed; undefined if it does not. */
function difference(node: ModelNode, before: unknown): [unknown] | undefined {
  const { kind, value, children } = node;
  let same: boolean;
  if (kind === 'list') {
    const rows = (before ?? []) as unknown[];
    same =
      rows.length === (node.control as FormArray).length &&
      !children.some((row) => difference(row, rows[row.key as number]));
  } else if (kind === 'object' && value && before) {
    const instance = asInstance(before, node.property?.fallbackType);
    if (classOf(instance) !== node.type) return [snapshotOf(node)];
    const patch = changesOf(node, instance);
    return Object.keys(patch).length ? [patch] : undefined;
  } else {
    same = sameLeaf(value, before);
  }
  return same ? undefined : [snapshotOf(node) ?? null];
}

function sameLeaf(a: unknown, b: unknown): boolean {
  return sameValue(a ?? null, b ?? null);
}

/** The properties of an object node that differ from those of `before`. */
export function changesOf(node: ModelNode, before: unknown): Values {
  const patch: Values = {};
  for (const { name, derived, ignored } of node.description?.all ?? []) {
    const old = (before as Values | null)?.[name];
    const child = node.child(name);
    const carried = ignored && (node.value as Values)[name];
    const changed = ignored
      ? !sameLeaf(carried, old) && [carried]
      : child && !derived && difference(child, old);
    if (changed) patch[name] = changed[0];
  }
  return patch;
}
