import { afterNextRender } from '@angular/core';
import { AbstractControl, FormArray } from '@angular/forms';
import { callOriginal, childControlsOf } from '../tree/angular-control';
import { ControlNode, ReactiveState } from '../tree/control-node';

// `formControlName` keeps the control that it first found, until its `[formGroup]` is told that a
// control was added. A load makes controls without Angular's methods, so it must tell it.

/**
 * Has a form from when its bound rows move until the next render, with the nodes to rebind after
 * that.
 */
const awaitingRender = /* @__PURE__ */ new WeakMap<ReactiveState, Set<ControlNode>>();

/** Has every `[formGroup]` at or above these nodes look up its controls again. */
export function rebind(form: ReactiveState, extended: ReadonlySet<ControlNode>): void {
  if (!form.bound || !extended.size) return;
  const postponed = awaitingRender.get(form);
  if (postponed) return extended.forEach((node) => postponed.add(node));

  const parents = new Set<AbstractControl>();
  for (const node of extended) {
    for (let up: AbstractControl | null = node.control; up; up = up.parent) parents.add(up);
  }
  const before = form.root.subtree().map((node) => {
    const { validator, asyncValidator } = node.control;
    return { node, validator, asyncValidator };
  });
  withoutValidating(form.root.control.root, () => parents.forEach(announceAddition));
  for (const { node, validator, asyncValidator } of before) {
    const gainedValidators =
      node.control.validator !== validator || node.control.asyncValidator !== asyncValidator;
    if (gainedValidators) form.queue.add(node, 'status');
  }
}

/**
 * Puts off rebinding until the next render. Until then a moved row's `formGroupName` has its old
 * position, and would be bound to another row.
 */
export function noteMovedRow(form: ReactiveState): void {
  const { injector, destroyRef } = form.services;
  if (!form.bound || awaitingRender.has(form) || destroyRef.destroyed) return;
  const extended = new Set<ControlNode>();
  awaitingRender.set(form, extended);
  afterNextRender(
    () => {
      awaitingRender.delete(form);
      if (extended.size) form.revalidate(() => rebind(form, extended));
    },
    { injector },
  );
}

/**
 * Tells a `[formGroup]` that `controls` has changed. Angular's only public way to do that is to add
 * or remove a control, so this adds or removes none.
 */
function announceAddition(parent: AbstractControl): void {
  if (parent instanceof FormArray) callOriginal(parent, 'push', []);
  else callOriginal(parent, 'removeControl', Symbol());
}

function treeOf(control: AbstractControl): AbstractControl[] {
  return [control, ...childControlsOf(control).flatMap(([, child]) => treeOf(child))];
}

/**
 * Runs `work` while no control can be validated. A `[formGroup]` that rebinds validates its whole
 * tree, silently, which would drop what `setErrors` set.
 */
function withoutValidating(root: AbstractControl, work: () => void): void {
  const controls = treeOf(root);
  const methods = controls.map((control) => control.updateValueAndValidity);
  for (const control of controls) control.updateValueAndValidity = () => undefined;
  try {
    work();
  } finally {
    controls.forEach((control, index) => (control.updateValueAndValidity = methods[index]));
  }
}
