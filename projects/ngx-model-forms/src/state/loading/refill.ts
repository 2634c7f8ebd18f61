import { syncSubtree } from '../membership/membership';
import { update } from '../membership/update';
import { FormNode } from '../tree/form-node';
import { FormState } from '../tree/form-state';
import { NodeControl, SILENTLY, UpdateOptions } from '../tree/node-control';
import { asBaseline, Plan } from '../tree/plan';
import { Filling, FillMode } from './filling';
import { planFor } from './planning';

// Controls get a whole new content in three steps. First the value is planned, so that a refused
// value leaves the form as it was. Then the controls are filled, silently. Last they are validated
// and emit, in Angular's order, each control once.

export function fillSilently(
  node: FormNode,
  plan: Plan,
  filling: Filling,
  options?: UpdateOptions,
): void {
  const { form } = node;
  filling.fill(node, plan);
  form.backEnd.extended?.(form, filling.extended);
  form.queue.runReactions();
  if (options?.emitEvent !== false) form.backEnd.beforeEvents?.(node);
}

/** Validates and emits what a filling changed, as Angular's `setValue` would. */
export function emitFilled(node: FormNode, filling: Filling, options?: UpdateOptions): void {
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
    node.form.backEnd.takeValue(node, value, options);
  } else {
    node.form.queue.validateIfQueued(node);
  }
}

export function replace(
  node: FormNode,
  plan: Plan,
  filling: Filling,
  options?: UpdateOptions,
): void {
  fillSilently(node, plan, filling, options);
  emitFilled(node, filling, options);
}

/** Gives a new form its root, which is still empty. */
export function createRoot<C extends NodeControl>(form: FormState<C>): FormNode<C> {
  const root = new FormNode({ form });
  form.root = root;
  root.ownForm = form;
  form.backEnd.addControl(root);
  return root;
}

/** Gives a new form its content. */
export function initialize(root: FormNode, instance: unknown): void {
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
  node: FormNode,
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
export function setWhole(node: FormNode, value: unknown, options?: UpdateOptions): void {
  changeWhole(node, value, { mode: 'set', options });
}

/** As `setWhole`, but a field that keeps its value also keeps its typed text, and does not emit. */
export function editWhole(node: FormNode, value: unknown, options?: UpdateOptions): void {
  changeWhole(node, value, { mode: 'edit', options });
}
