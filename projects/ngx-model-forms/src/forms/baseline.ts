import { asInstance, copyInstance, Values } from 'ngx-model-forms/private';
import { storeDefaultValue } from './angular-control';
import { ModelNode } from './node';
import { snapshotOf } from './values';

// A node's baseline, `loaded`, is what `reset()` returns to and `changes()` compares with.

/** `overwriteDefaultValue`: what the node holds now is its baseline, and its part of each above. */
export function overwriteBaseline(node: ModelNode): void {
  const value = snapshotOf(node);
  setBaseline(node, value);
  const lineage = node.lineage();
  lineage.forEach((ancestor, depth) => {
    const path = lineage.slice(0, depth).reverse();
    if (depth) ancestor.loaded = replaced(ancestor.loaded, path, value);
  });
  node.notify('deep');
}

function setBaseline(node: ModelNode, value: unknown): void {
  node.loaded = value;
  if (node.kind === 'value') storeDefaultValue(node.control, value);
  for (const child of node.children) {
    if (node.kind === 'list') child.loadedAt = child.key as number;
    setBaseline(child, (value as Values)[child.key]);
  }
}

/** A copy of `whole` with `value` at the end of `path`. An added row or object has no place there. */
function replaced(whole: unknown, path: readonly ModelNode[], value: unknown): unknown {
  const [step, ...rest] = path;
  if (!step) return value;
  if (!whole || typeof whole !== 'object' || !step.above) return whole;
  if (Array.isArray(whole)) {
    return whole.map((item, at) => (at === step.loadedAt ? replaced(item, rest, value) : item));
  }
  const copy = copyInstance(asInstance(whole, step.above.property?.fallbackType));
  Reflect.set(copy, step.key, replaced(copy[step.key], rest, value));
  return copy;
}

/** Extra controls are no part of what was loaded, so they count as changed from what they hold now. */
export function noteLoadedExtras(extras: Iterable<ModelNode>): void {
  for (const node of extras) {
    const { above } = node;
    if (!above) continue;
    above.loadedExtras = { ...above.loadedExtras, [node.key]: snapshotOf(node) };
    above.notify('deep');
  }
}
