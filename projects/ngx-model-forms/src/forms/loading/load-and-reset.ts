import { FormArray, FormGroup } from '@angular/forms';
import { syncSubtree } from '../membership/membership';
import { callOriginal, isFormState, ResetOptions, UpdateOptions } from '../tree/angular-control';
import { ControlNode, findNode } from '../tree/control-node';
import { noteLoadedExtras, overwriteBaseline } from '../values/overwrite-baseline';
import { forgetOrigins } from '../values/raw-values';
import { Filling } from './filling';
import { LiteralPlanner } from './literal-planner';
import { asBaseline, Plan, planFor } from './plan';
import { emitFilled, fillSilently } from './refill';
import { restore } from './restore';

/**
 * Fills a node and runs `emit` under a load guard, and then undoes what subscribers did to the
 * node's rows.
 */
export function fillAndGuard(
  node: ControlNode,
  plan: Plan,
  filling: Filling,
  options: UpdateOptions | undefined,
  emit: () => void,
): void {
  const { form } = node;
  form.guards.during(node, (guard) => {
    fillSilently(node, plan, filling, options);
    filling.unplanned.forEach((extra) => guard.free.add(extra));
    const { revision } = form;
    emit();
    if (form.revision !== revision) restore(guard, plan, options);
    if (plan.isBaseline) noteLoadedExtras(filling.unplanned);
  });
}

/** `load` for groups and arrays alike. */
export function load(node: ControlNode, value: unknown, options?: UpdateOptions): void {
  const { form, control } = node;
  form.change(() => {
    if (form.guards.protectsFromAbove(node)) return;
    syncSubtree(node);
    const plan = asBaseline(planFor(node, value));
    const filling = new Filling('load');
    form.submit.current?.recordReplaced(node);
    if (!node.parent) forgetOrigins(form);
    fillAndGuard(node, plan, filling, options, () => {
      control.markAsPristine(options);
      control.markAsUntouched(options);
      emitFilled(node, filling, options);
    });
  });
}

/**
 * Passed through Angular's `reset` to each child in place of a value, as the controls have their
 * new values already.
 */
export class Prefilled {
  constructor(readonly disabledStates: ReadonlyMap<ControlNode | undefined, boolean>) {}
}

/** `reset` for groups and arrays alike. */
export function reset(node: ControlNode, value: unknown, options?: ResetOptions): void {
  const { form } = node;
  form.change(() => {
    if (form.guards.protectsFromAbove(node)) return;
    syncSubtree(node);
    const planner = new LiteralPlanner(node);
    // A form's root cannot be null.
    const plan = planner.plan(node, node.parent ? value : (value ?? undefined));
    form.submit.current?.valuesReset(node);
    fillAndGuard(node, plan, new Filling('reset'), options, () => {
      if (options?.overwriteDefaultValue) overwriteBaseline(node);
      const states = new Map(
        planner.states.map(({ path, disabled }) => [findNode(node, path), disabled]),
      );
      resetPrefilled(node, new Prefilled(states), options);
    });
  });
}

/** Runs Angular's own `reset` on a control that holds its new value already. */
export function resetPrefilled(node: ControlNode, filled: Prefilled, options?: ResetOptions): void {
  const { control, children } = node;
  if (node.kind === 'value') {
    const value: unknown = control.value;
    // A value that looks like Angular's `{ value, disabled }` must be put inside one, or Angular
    // would unwrap it.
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
  if (node.structure.isAppMade) {
    callOriginal(control, 'reset', values, options);
  } else {
    // The library's own classes override `reset`, and would plan all over again.
    const base = node.kind === 'list' ? FormArray : FormGroup;
    base.prototype.reset.call(control, values, options);
  }
}
