import { DestroyRef, effect, EnvironmentInjector, inject, signal, untracked } from '@angular/core';
import { AbstractControl, FormGroup } from '@angular/forms';
import { ErrorStateMatcher } from '@angular/material/core';
import { MatStep } from '@angular/material/stepper';

interface Watch {
  editors: number;
  readonly stop: () => void;
}

const watches = new WeakMap<MatStep, Watch>();

function touchInvalid(control: AbstractControl): void {
  if (control.errors && control.untouched) control.markAsTouched();
  Object.values((control as Partial<FormGroup>).controls ?? {}).forEach(touchInvalid);
}

function watch(step: MatStep, injector: EnvironmentInjector): Watch {
  const changes = signal(0);
  // Not an effect of a view, which would change the form in the middle of rendering.
  const watching = effect(
    (onCleanup) => {
      // Reading `interacted` is tracked.
      const control: unknown = step.interacted && step.stepControl;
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
  // A step provides itself as the matcher, so finding it costs an app without a stepper nothing.
  const matcher = inject(ErrorStateMatcher);
  if (!('interacted' in matcher)) return;
  const step = matcher as MatStep;
  const shared = watches.get(step) ?? watch(step, inject(EnvironmentInjector));
  watches.set(step, shared);
  shared.editors++;
  inject(DestroyRef).onDestroy(() => {
    if (--shared.editors) return;
    shared.stop();
    watches.delete(step);
  });
}
