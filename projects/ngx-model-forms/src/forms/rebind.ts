import { afterNextRender } from '@angular/core';
import { AbstractControl, FormArray } from '@angular/forms';
import { callOriginal, entriesOf } from './angular-control';
import { FormState } from './form-state';
import { ModelNode } from './node';

// `formControlName` keeps the control that it first found, until its `[formGroup]` is told that a
// control was added. A load makes controls without Angular's methods, so it must tell it.

/** Has every `[formGroup]` at or above these nodes look up its controls again. */
export function rebind(form: FormState, extended: ReadonlySet<ModelNode>): void {
  if (!form.bound || !extended.size) return;
  const { awaitingRender } = form;
  if (awaitingRender) return extended.forEach((node) => awaitingRender.add(node));

  const parents = new Set<AbstractControl>();
  for (const node of extended) {
    for (let up: AbstractControl | null = node.control; up; up = up.parent) parents.add(up);
  }
  const nodes = form.root.subtree();
  const before = nodes.map(({ control }) => [control.validator, control.asyncValidator]);
  withoutValidating(form.root.control.root, () => parents.forEach(announceAddition));
  nodes.forEach((node, index) => {
    const [sync, async] = before[index];
    const gainedValidators =
      node.control.validator !== sync || node.control.asyncValidator !== async;
    if (gainedValidators) form.enqueue(node, 'status');
  });
}

/**
 * Until the next render, a moved row's `formGroupName` names its old position, and looking up by
 * that would bind it to another row.
 */
export function noteMovedRow(form: FormState): void {
  const { injector, destroyRef } = form.services;
  if (!form.bound || form.awaitingRender || destroyRef.destroyed) return;
  const extended = (form.awaitingRender = new Set<ModelNode>());
  afterNextRender(
    () => {
      form.awaitingRender = undefined;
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

/** A `[formGroup]` would go on to validate its whole tree, silently, and drop what `setErrors` set. */
function withoutValidating(root: AbstractControl, work: () => void): void {
  const controls = [root];
  // A control that is appended during the loop is visited too.
  for (const control of controls) entriesOf(control).forEach(([, child]) => controls.push(child));
  const methods = controls.map((control) => control.updateValueAndValidity);
  for (const control of controls) control.updateValueAndValidity = () => undefined;
  try {
    work();
  } finally {
    controls.forEach((control, index) => (control.updateValueAndValidity = methods[index]));
  }
}
