import { modelError } from 'ngx-model-forms/private';

declare const ngDevMode: unknown;

export function noEnclosingFormError(path: string): Error {
  return modelError(
    `The path "${path}" has no enclosing form`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'Put it inside [formGroup] with a form from ModelFormFactory, or pass the control itself.',
  );
}

export function templateEntryError(place: string, path: string): Error {
  return modelError(
    `${place} cannot use the template for "${path}"`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      "Give an <ng-template> under a path without row indexes, as in labels: { 'lines.sku': sku }.",
  );
}
