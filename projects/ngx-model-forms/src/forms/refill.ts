import { callOriginal, SILENTLY, storeValue, UpdateOptions } from './angular-control';
import { holdOn } from './hold';
import { syncSubtree } from './membership';
import { ModelNode } from './node';
import { Plan, planFor } from './plan';
import { rebind } from './rebind';
import { Filling } from './tree';
import { update } from './update';

// Each way of giving controls a whole new content has three steps. It plans, so that a refused
// value leaves the form as it was. It fills, silently. Then it validates and emits in Angular's
// order, each control once.

export function fillSilently(
  node: ModelNode,
  plan: Plan,
  filling: Filling,
  options?: UpdateOptions,
): void {
  const { form } = node;
  filling.fill(node, plan);
  rebind(form, filling.extended);
  form.runReactions();
  if (options?.emitEvent !== false) gatherValues(node);
}

/** Gives each group and list its new `value` ahead of Angular, so that no event finds an old one. */
function gatherValues(node: ModelNode): void {
  if (node.kind === 'value') return;
  node.children.forEach(gatherValues);
  const { control } = node;
  const counted = node.children.filter((child) => child.control.enabled || control.disabled);
  const entries = counted.map((child) => [child.key, child.control.value as unknown]);
  const values = node.kind === 'list' ? entries.map(([, it]) => it) : Object.fromEntries(entries);
  storeValue(control, values);
}

/** Validates and emits what a filling changed, as Angular's `setValue` would. */
export function emitFilled(node: ModelNode, filling: Filling, options?: UpdateOptions): void {
  if (node.kind !== 'value') {
    const childOptions = { onlySelf: true, emitEvent: options?.emitEvent };
    for (const child of node.children) {
      // A subscriber may have removed it since.
      if (child.above === node) emitFilled(child, filling, childOptions);
    }
    update(node, options);
  } else if (filling.written.has(node)) {
    // Under a hold the control has its value already, and a later load may have replaced ours.
    const value: unknown = holdOn(node) ? node.control.value : filling.written.get(node);
    node.endInput();
    callOriginal(node.control, 'setValue', value, options);
  } else {
    node.form.settle(node);
  }
}

export function replace(
  node: ModelNode,
  plan: Plan,
  filling: Filling,
  options?: UpdateOptions,
): void {
  fillSilently(node, plan, filling, options);
  emitFilled(node, filling, options);
}

/** Gives a new form its content. */
export function initialize(root: ModelNode, instance: unknown): void {
  root.form.change(() => {
    replace(root, { ...planFor(root, instance), isBaseline: true }, new Filling('load'), SILENTLY);
  });
}

function changeWhole(
  node: ModelNode,
  value: unknown,
  filling: Filling,
  options?: UpdateOptions,
  beforeEvents?: () => void,
): void {
  node.form.change(() => {
    if (holdOn(node)) return;
    syncSubtree(node);
    fillSilently(node, planFor(node, value), filling, options);
    beforeEvents?.();
    emitFilled(node, filling, options);
  });
}

/** `setValue` for what Angular's cannot take: an instance, null, or another number of rows. */
export function setWhole(node: ModelNode, value: unknown, options?: UpdateOptions): void {
  changeWhole(node, value, new Filling('set'), options);
}

/** The same, but fields that keep their value keep their text too, and do not emit. */
export function editWhole(
  node: ModelNode,
  value: unknown,
  options?: UpdateOptions,
  beforeEvents?: () => void,
): void {
  changeWhole(node, value, new Filling('edit'), options, beforeEvents);
}
