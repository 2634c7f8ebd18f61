import { modelError } from 'ngx-model-forms/private';

declare const ngDevMode: unknown;

export function pageSizeError(place: string, size: unknown): Error {
  const written = typeof size === 'string' ? `"${size}"` : size;
  return modelError(
    `${place} cannot have pages of ${written} rows`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      "Give a whole number above 0, as in @UIHint('table', { pageSize: 50 }), or leave pageSize out.",
  );
}
