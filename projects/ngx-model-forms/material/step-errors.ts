import { DestroyRef, effect, EnvironmentInjector, inject, signal, untracked } from '@angular/core';
import { AbstractControl, FormArray, FormGroup } from '@angular/forms';
import { ErrorStateMatcher } from '@angular/material/core';
import { MatStep } from '@angular/material/stepper';

interface Watch {
  editors: number;
  readonly stop: () => void;
}

const watches = new WeakMap<MatStep, Watch>();

/** A step provides itself as the matcher, so finding it costs an app without a stepper nothing. */
function isStep(matcher: ErrorStateMatcher): matcher is MatStep {
  return 'interacted' in matcher;
}

function touchInvalid(control: AbstractControl): void {
  if (control.errors && control.untouched) control.markAsTouched();
  if (control instanceof FormGroup || control instanceof FormArray) {
    Object.values<AbstractControl>(control.controls).forEach(touchInvalid);
  }
}

/** As much of a field of Signal Forms as is used here. Material 22 takes one as a `stepControl`. */
type StepField = () => {
  errorSummary(): readonly { readonly fieldTree: StepField }[];
  markAsTouched(options: { skipDescendants: boolean }): void;
};

function isField(control: unknown): control is StepField {
  return typeof control === 'function';
}

/** Tracked. */
function touchInvalidFields(field: StepField): void {
  for (const { fieldTree } of field().errorSummary()) {
    untracked(() => fieldTree().markAsTouched({ skipDescendants: true }));
  }
}

function watch(step: MatStep, injector: EnvironmentInjector): Watch {
  const changes = signal(0);
  // Not an effect of a view, which would change the form in the middle of rendering.
  const watching = effect(
    (onCleanup) => {
      // Reading `interacted` is tracked.
      const control: unknown = step.interacted && step.stepControl;
      if (isField(control)) return touchInvalidFields(control);
      if (!(control instanceof AbstractControl)) return;
      changes();
      untracked(() => touchInvalid(control));
      const following = control.events.subscribe(() => changes.update((count) => count + 1));
      onCleanup(() => following.unsubscribe());
    },
    { injector },
  );
  return { editors: 0, stop: () => watching.destroy() };
}

/**
 * Inside a `<mat-step>` that the user has tried to leave, shows the errors of its `stepControl`, as
 * Material does for its own inputs. Needs an injection context.
 */
export function showStepErrors(): void {
  const step = inject(ErrorStateMatcher);
  if (!isStep(step)) return;
  const shared = watches.get(step) ?? watch(step, inject(EnvironmentInjector));
  watches.set(step, shared);
  shared.editors++;
  inject(DestroyRef).onDestroy(() => {
    shared.editors--;
    if (shared.editors > 0) return;
    shared.stop();
    watches.delete(step);
  });
}
