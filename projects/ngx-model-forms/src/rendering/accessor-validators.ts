import { DestroyRef, Injector } from '@angular/core';
import {
  AbstractControl,
  AsyncValidator,
  NG_ASYNC_VALIDATORS,
  NG_VALIDATORS,
  Validator,
} from '@angular/forms';
import { FieldNode } from 'ngx-model-forms/private/core';

interface ValidatingComponent {
  /** The injector of the component's own element. */
  readonly injector: Injector;
  readonly lifetime: DestroyRef;
  /**
   * Gives the component the field's value. It is called before each validation, as a component
   * often validates what it holds.
   */
  readonly showValue: () => void;
}

/** A validator as a component provides it: a function, or an object such as itself. */
type Provided<T extends Validator | AsyncValidator> = T | T['validate'];

/** Gives a control the validators of its `ControlValueAccessor`, for as long as that lives. */
export function addAccessorValidators(
  node: FieldNode,
  { injector, lifetime, showValue }: ValidatingComponent,
): void {
  const { control } = node;
  // This waits for a microtask, as rendering must never change validity.
  const revalidateLater = (change?: () => void): void =>
    queueMicrotask(() => node.revalidate(change));
  const adapt = <Result>(
    provided:
      | ((checked: AbstractControl) => Result)
      | {
          validate(checked: AbstractControl): Result;
          registerOnValidatorChange?(callback: () => void): void;
        },
  ): ((checked: AbstractControl) => Result) => {
    if (typeof provided !== 'function')
      provided.registerOnValidatorChange?.(() => revalidateLater());
    return (checked) => {
      if (!lifetime.destroyed) showValue();
      return typeof provided === 'function' ? provided(checked) : provided.validate(checked);
    };
  };

  const own = { self: true };
  const sync = injector.get<Provided<Validator>[]>(NG_VALIDATORS, [], own).map((it) => adapt(it));
  const async = injector
    .get<Provided<AsyncValidator>[]>(NG_ASYNC_VALIDATORS, [], own)
    .map((it) => adapt(it));
  if (!sync.length && !async.length) return;
  revalidateLater(() => {
    control.addValidators(sync);
    control.addAsyncValidators(async);
  });
  lifetime.onDestroy(() =>
    revalidateLater(() => {
      control.removeValidators(sync);
      control.removeAsyncValidators(async);
    }),
  );
}
