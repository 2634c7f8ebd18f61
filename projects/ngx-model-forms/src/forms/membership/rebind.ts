import { afterNextRender } from '@angular/core';
import { AbstractControl, FormArray } from '@angular/forms';
import { callOriginal, childControlsOf } from '../tree/angular-control';
import { ControlNode } from '../tree/control-node';
import { FormState } from '../tree/form-state';

// `formControlName` keeps the control that it first found, until its `[formGroup]` is told that a
// control was added. A load makes controls without Angular's methods, so it must tell it.

/** Set for a form from when its bound rows move until the next render: what to bind after that. */
const awaitingRender = /* @__PURE__ */ new WeakMap<FormState, Set<ControlNode>>();

/** Has every `[formGroup]` at or above these nodes look up its controls again. */
export function rebind(form: FormState, extended: ReadonlySet<ControlNode>): void {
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
 * Until the next render, a moved row's `formGroupName` names its old position, and looking up by
 * that would bind it to another row.
 */
export function noteMovedRow(form: FormState): void {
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

/** The public way to say that `controls` has changed is to change it, here by nothing. */
function announceAddition(parent: AbstractControl): void {
  if (parent instanceof FormArray) callOriginal(parent, 'push', []);
  else callOriginal(parent, 'removeControl', Symbol());
}

function treeOf(control: AbstractControl): AbstractControl[] {
  return [control, ...childControlsOf(control).flatMap(([, child]) => treeOf(child))];
}

/** A `[formGroup]` would go on to validate its whole tree, silently, and drop what `setErrors` set. */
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
