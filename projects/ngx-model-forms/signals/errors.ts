import { modelError } from 'ngx-model-forms/private';

declare const ngDevMode: unknown;

export function notAWritableSignalError(): Error {
  return modelError(
    'modelForm() needs a writable signal',
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'Pass signal(new YourClass()), a linkedSignal or a model(), and not the instance itself.',
  );
}

export function foreignFieldError(caller: string): Error {
  return modelError(
    `${caller} needs a field of a form that modelForm() made`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'Pass the form or a field in it without calling it. For a reactive form, use the methods of ModelFormGroup and ModelField.control.',
  );
}

export function removedFieldError(place: string): Error {
  return modelError(
    `${place} has been removed from its form`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'Call fieldTreeOf() in the template or in a computed, and keep no result of it.',
  );
}

export function readOnlyControlError(place: string, method: string): Error {
  return modelError(
    `${method}() was called on the control of ${place}, which is in a Signal Form`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'That control can only be read. Use field.setValue(), or fieldTreeOf(field) with [formField] or value.set(). Disable a field in the schema.',
  );
}
