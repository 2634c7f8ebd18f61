import { modelError } from 'ngx-model-forms/private';

declare const ngDevMode: unknown;

export function selfReadingGetterError(place: string): Error {
  return modelError(
    `The getter ${place} never settles`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'It reads itself, directly or through other getters. Compute one of them from fields alone.',
  );
}

export function foreignConflictError(): Error {
  return modelError(
    'reviewConflict() needs a conflict that rebase() or restoreDraft() gave',
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'Pass that object itself, and not a copy of it.',
  );
}
