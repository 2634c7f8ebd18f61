import { warnOnce } from 'ngx-model-forms/private';

declare const ngDevMode: unknown;

export function warnOfUnknownHint(registry: object, name: string, place: () => string): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    warnOnce(
      registry,
      `Nothing is registered for the hint "${name}", on ${place()}. Register it with withEditors() or withDisplays().`,
      name,
    );
  }
}

export function warnOfUnknownType(registry: object, name: string, place: () => string): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    warnOnce(
      registry,
      `The data type "${name}", on ${place()}, is unknown, and so is taken for text. Check the spelling, or register it with withEditors() or withDisplays().`,
      name,
    );
  }
}

export function warnOfUnfitHint(registry: object, name: string, place: () => string): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    warnOnce(
      registry,
      `The editor "${name}" cannot edit ${place()}. A table needs a list, tags a list of texts or choices, search @Options, and a dictionary @Dictionary.`,
      name,
    );
  }
}
