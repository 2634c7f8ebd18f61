import { modelError } from 'ngx-model-forms/private';

declare const ngDevMode: unknown;

export function foreignFieldError(caller: string): Error {
  return modelError(
    `${caller} needs a field made by the library`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      "Pass an editor's field input as it came, one of its children(), or what injectField() gave.",
  );
}
