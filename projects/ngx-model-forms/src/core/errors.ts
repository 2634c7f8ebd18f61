import { modelError } from 'ngx-model-forms/private';

declare const ngDevMode: unknown;

export function foreignControlError(caller: string, target: unknown): Error {
  return modelError(
    `${caller} needs a control made by ModelFormFactory`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `It got ${target == null ? target : 'something else'}. Make the form with inject(ModelFormFactory).create(instance), or for Signal Forms with modelForm(signal), and pass it or one of its controls or fields. Put a form that is not there yet, or a control that only some subclasses have, inside @if.`,
  );
}

export function wrongKindError(place: string, expected: string): Error {
  return modelError(
    `${place} must be ${expected}`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'Pass a value of that kind. For data from a server, use fromJson(YourClass, data) first.',
  );
}

export function rowIndexError(place: string, index: number, last: number): Error {
  return modelError(
    `${place} has no position ${index}`,
    (typeof ngDevMode === 'undefined' || ngDevMode) && `Use a whole number from 0 to ${last}.`,
  );
}
