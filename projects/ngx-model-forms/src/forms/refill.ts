import { FormArray, FormGroup } from '@angular/forms';
import {
  callOriginal,
  isFormState,
  ResetOptions,
  SILENTLY,
  storeValue,
  UpdateOptions,
} from './angular-control';
import { noteLoadedExtras, overwriteBaseline } from './baseline';
import { Hold, holding, holdOn, isHeldFromAbove } from './hold';
import { syncSubtree } from './membership';
import { findNode, ModelNode } from './node';
import { Plan, planFor } from './plan';
import { rebind } from './rebind';
import { LiteralPlanner } from './reset-plan';
import { Filling } from './tree';
import { update } from './update';

// Each way of giving controls a whole new content has three steps. It plans, so that a refused
// value leaves the form as it was. It fills, silently. Then it validates and emits in Angular's
// order, each control once.

function fillSilently(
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

function replace(node: ModelNode, plan: Plan, filling: Filling, options?: UpdateOptions): void {
  fillSilently(node, plan, filling, options);
  emitFilled(node, filling, options);
}

/** Gives a new form its content. */
export function initialize(root: ModelNode, instance: unknown): void {
  root.form.change(() => {
    replace(root, { ...planFor(root, instance), isBaseline: true }, new Filling('load'), SILENTLY);
  });
}

/** `setValue` for what Angular's cannot take: an instance, null, or another number of rows. */
export function setWhole(node: ModelNode, value: unknown, options?: UpdateOptions): void {
  node.form.change(() => {
    if (holdOn(node)) return;
    syncSubtree(node);
    replace(node, planFor(node, value), new Filling('set'), options);
  });
}

/** The same, but fields that keep their value keep their text too, and do not emit. */
export function editWhole(
  node: ModelNode,
  value: unknown,
  options?: UpdateOptions,
  beforeEvents?: () => void,
): void {
  node.form.change(() => {
    if (holdOn(node)) return;
    syncSubtree(node);
    const filling = new Filling('edit');
    fillSilently(node, planFor(node, value), filling, options);
    beforeEvents?.();
    emitFilled(node, filling, options);
  });
}

/** Fills a node, and sees to it that the plan is what it holds once `emit` has told everybody. */
function fillAndHold(
  node: ModelNode,
  plan: Plan,
  filling: Filling,
  options: UpdateOptions | undefined,
  emit: () => void,
): void {
  const { form } = node;
  holding(node, (hold) => {
    fillSilently(node, plan, filling, options);
    filling.unplanned.forEach((extra) => hold.free.add(extra));
    const { revision } = form;
    emit();
    if (form.revision !== revision) restore(hold, plan, options);
    if (plan.isBaseline) noteLoadedExtras(filling.unplanned);
  });
}

/**
 * A subscriber's change of rows cannot be refused, or `while (list.length) list.removeAt(0)` would
 * never end. It is undone instead, and silently if it was made again.
 */
function restore(hold: Hold, plan: Plan, options: UpdateOptions | undefined): void {
  const { subject } = hold;
  for (const emitEvent of [options?.emitEvent, false]) {
    if (hold.superseded || subject.released) return;
    syncSubtree(subject);
    if (holdsPlan(subject, plan)) return;
    replace(subject, plan, new Filling('edit'), { ...options, emitEvent });
  }
}

function holdsPlan(node: ModelNode, { property, value, children = [] }: Plan): boolean {
  if (node.kind === 'value')
    return !!property?.derived || Object.is(node.value ?? null, value ?? null);
  if (node.value !== value) return false;
  if (node.kind === 'list' && node.children.length !== children.length) return false;
  return children.every((plan, index) => {
    const child = node.child(node.kind === 'list' ? index : (plan.property?.name ?? ''));
    return !child || holdsPlan(child, plan);
  });
}

/** `load` for groups and arrays alike. */
export function load(node: ModelNode, value: unknown, options?: UpdateOptions): void {
  const { form, control } = node;
  form.change(() => {
    if (isHeldFromAbove(node)) return;
    syncSubtree(node);
    const plan = { ...planFor(node, value), isBaseline: true };
    const filling = new Filling('load');
    form.submission?.recordReplaced(node);
    if (!node.parent) form.origins = undefined;
    fillAndHold(node, plan, filling, options, () => {
      control.markAsPristine(options);
      control.markAsUntouched(options);
      emitFilled(node, filling, options);
    });
  });
}

/** What Angular's `reset` hands each child in place of a value, once the controls are filled. */
export class Filled {
  constructor(readonly disabledStates: ReadonlyMap<ModelNode | undefined, boolean>) {}
}

/** `reset` for groups and arrays alike. */
export function reset(node: ModelNode, value: unknown, options?: ResetOptions): void {
  const { form } = node;
  form.change(() => {
    if (isHeldFromAbove(node)) return;
    syncSubtree(node);
    const planner = new LiteralPlanner(node);
    // A form's root cannot be null.
    const plan = planner.plan(node, node.parent ? value : (value ?? undefined));
    form.submission?.valuesReset(node);
    fillAndHold(node, plan, new Filling('reset'), options, () => {
      if (options?.overwriteDefaultValue) overwriteBaseline(node);
      const states = planner.states.map((it) => [findNode(node, it.path), it.disabled] as const);
      resetFilled(node, new Filled(new Map(states)), options);
    });
  });
}

/** Runs Angular's own `reset` on a control that holds its new value already. */
export function resetFilled(node: ModelNode, filled: Filled, options?: ResetOptions): void {
  const { control, children } = node;
  if (node.kind === 'value') {
    const value: unknown = control.value;
    // A value that looks like a state must go inside one.
    const disabled =
      filled.disabledStates.get(node) ?? (isFormState(value) ? control.disabled : null);
    // Angular takes undefined for "the default".
    const state = disabled === null ? (value ?? null) : { value, disabled };
    callOriginal(control, 'reset', state, options);
    return;
  }
  const values =
    node.kind === 'list'
      ? children.map(() => filled)
      : Object.fromEntries(children.map(({ key }) => [key, filled]));
  if (node.handMade) callOriginal(control, 'reset', values, options);
  else
    (node.kind === 'list' ? FormArray : FormGroup).prototype.reset.call(control, values, options);
}
