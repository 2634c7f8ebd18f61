import { Injector } from '@angular/core';
import { FormGroupDirective } from '@angular/forms';
import { ErrorStateMatcher } from '@angular/material/core';
import { ErrorVisibility } from 'ngx-model-forms';

/**
 * Shows a field's errors when the nearest `ErrorStateMatcher` says so. The form that it is given
 * counts as submitted once the field does, so also after `submit()` from code, and not for a row
 * that was added since.
 */
export function byErrorStateMatcher(
  { control, submitted }: Parameters<ErrorVisibility>[0],
  injector: Injector,
): boolean {
  // A matcher knows nothing of warnings, which leave a control valid.
  if (!control.invalid) return control.touched || submitted;
  const directive = injector.get(FormGroupDirective, null);
  const form = Object.create(directive, { submitted: { value: submitted } });
  return injector.get(ErrorStateMatcher).isErrorState(control, form);
}
