import { FormArray, FormGroup } from '@angular/forms';
import { fillAndGuard, Filling, findNode, syncSubtree } from 'ngx-model-forms/private/state';
import { callOriginal, isFormState, ResetOptions } from '../tree/angular-control';
import { ControlNode } from '../tree/control-node';
import { overwriteBaseline } from '../values/overwrite-baseline';
import { LiteralPlanner } from './literal-planner';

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
