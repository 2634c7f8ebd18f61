import { syncSubtree } from '../membership/membership';
import { rebind } from '../membership/rebind';
import { update } from '../membership/update';
import { callOriginal, SILENTLY, storeValue, UpdateOptions } from '../tree/angular-control';
import { ControlNode } from '../tree/control-node';
import { Filling, FillMode } from './filling';
import { asBaseline, Plan, planFor } from './plan';

// Controls get a whole new content in three steps. First the value is planned, so that a refused
// value leaves the form as it was. Then the controls are filled, silently. Last they are validated
// and emit, in Angular's order, each control once.

export function fillSilently(
  node: ControlNode,
  plan: Plan,
  filling: Filling,
  options?: UpdateOptions,
): void {
  const { form } = node;
  filling.fill(node, plan);
  rebind(form, filling.extended);
  form.queue.runReactions();
  if (options?.emitEvent !== false) gatherValues(node);
}

/** Gives each group and list its new `value` ahead of Angular, so that no event finds an old one. */
function gatherValues(node: ControlNode): void {
  if (node.kind === 'value') return;
  node.children.forEach(gatherValues);
  const { control } = node;
  const counted = node.children.filter((child) => child.control.enabled || control.disabled);
  const values =
    node.kind === 'list'
      ? counted.map((row) => row.control.value)
      : Object.fromEntries(counted.map((child) => [child.key, child.control.value]));
  storeValue(control, values);
}

/** Validates and emits what a filling changed, as Angular's `setValue` would. */
export function emitFilled(node: ControlNode, filling: Filling, options?: UpdateOptions): void {
  if (node.kind !== 'value') {
    const childOptions = { onlySelf: true, emitEvent: options?.emitEvent };
    for (const child of node.children) {
      // A subscriber to an earlier child's events may have removed this child.
      if (child.attachedParent === node) emitFilled(child, filling, childOptions);
    }
    update(node, options);
  } else if (filling.written.has(node)) {
    // Under a load guard the control has its value already, and a later load may have replaced the
    // one that this filling wrote.
    const value: unknown = node.form.guards.protects(node)
      ? node.control.value
      : filling.written.get(node);
    node.input.overwrite();
    callOriginal(node.control, 'setValue', value, options);
  } else {
    node.form.queue.validateIfQueued(node);
  }
}

export function replace(
  node: ControlNode,
  plan: Plan,
  filling: Filling,
  options?: UpdateOptions,
): void {
  fillSilently(node, plan, filling, options);
  emitFilled(node, filling, options);
}

/** Gives a new form its content. */
export function initialize(root: ControlNode, instance: unknown): void {
  root.form.change(() => {
    replace(root, asBaseline(planFor(root, instance)), new Filling('load'), SILENTLY);
  });
}

interface WholeChange {
  readonly mode: FillMode;
  readonly options?: UpdateOptions;
  /** Runs once the controls are filled. */
  readonly beforeEvents?: () => void;
}

export function changeWhole(
  node: ControlNode,
  value: unknown,
  { mode, options, beforeEvents }: WholeChange,
): void {
  node.form.change(() => {
    if (node.form.guards.protects(node)) return;
    syncSubtree(node);
    const filling = new Filling(mode);
    fillSilently(node, planFor(node, value), filling, options);
    beforeEvents?.();
    emitFilled(node, filling, options);
  });
}

/** `setValue` for what Angular's cannot take: an instance, null, or another number of rows. */
export function setWhole(node: ControlNode, value: unknown, options?: UpdateOptions): void {
  changeWhole(node, value, { mode: 'set', options });
}

/** As `setWhole`, but a field that keeps its value also keeps its typed text, and does not emit. */
export function editWhole(node: ControlNode, value: unknown, options?: UpdateOptions): void {
  changeWhole(node, value, { mode: 'edit', options });
}
