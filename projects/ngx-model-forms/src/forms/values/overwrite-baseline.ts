import { copyInstance, instanceIn, isObject } from 'ngx-model-forms/private';
import { snapshotOf } from 'ngx-model-forms/private/state';
import { storeDefaultValue } from '../tree/angular-control';
import { ControlNode } from '../tree/control-node';

/** `overwriteDefaultValue`: what the node holds now is its baseline, and its part of each above. */
export function overwriteBaseline(node: ControlNode): void {
  const value = snapshotOf(node);
  setBaseline(node, value);
  const path = [node];
  for (const ancestor of node.withAncestors().slice(1)) {
    ancestor.baseline.set(replaced(ancestor.baseline.value, path, value));
    path.unshift(ancestor);
  }
  node.notify('deep');
}

function setBaseline(node: ControlNode, value: unknown): void {
  node.baseline.set(value);
  if (node.kind === 'value') storeDefaultValue(node.control, value);
  if (!isObject(value)) return;
  node.children.forEach((child, index) => {
    if (node.kind === 'list') child.baseline.setPosition(index);
    setBaseline(child, value[child.key]);
  });
}

/** A copy of `whole` with `value` at the end of `path`. An added row or object has no place there. */
function replaced(whole: unknown, path: readonly ControlNode[], value: unknown): unknown {
  const [step, ...rest] = path;
  if (!step) return value;
  if (!isObject(whole) || !step.attachedParent) return whole;
  if (Array.isArray(whole)) {
    const { position } = step.baseline;
    return whole.map((item, at) => (at === position ? replaced(item, rest, value) : item));
  }
  if (step.attachedParent.entries) {
    if (!Object.hasOwn(whole, step.key)) return whole;
    return { ...whole, [step.key]: replaced(whole[step.key], rest, value) };
  }
  const copy = copyInstance(instanceIn(step.attachedParent.property, whole));
  Reflect.set(copy, step.key, replaced(copy[step.key], rest, value));
  return copy;
}
