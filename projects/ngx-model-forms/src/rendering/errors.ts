import { Type } from '@angular/core';
import { modelError, warnOnce } from 'ngx-model-forms/private';

declare const ngDevMode: unknown;

export function unknownPathError(place: string, path: string, known: () => unknown[]): Error {
  return modelError(
    `${place} has no field "${path}"`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `Its fields are: ${known().join(', ')}. Check the spelling, or give the property an initial value or an annotation.`,
  );
}

export function fieldWithoutEditorError(): Error {
  return modelError(
    'modelOutlet needs the field of an editor',
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      "Pass an editor's field input, or one of its children(). To render a control, use *modelEditor.",
  );
}

export function notAnEditorError(place: string): Error {
  return modelError(
    `The component for ${place} is not an editor`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'Give it field = input.required<ModelField>(), or make it a ControlValueAccessor or a Signal Forms control.',
  );
}

export function lazyLoadError(cause: unknown): Error {
  const error = modelError(
    'A lazy component failed to load',
    `The next one in the resolution order stands in. ${cause}`,
  );
  return Object.assign(error, { cause });
}

export function warnOfUnknownInput(component: Type<unknown>, name: string, place: string): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    warnOnce(
      component,
      `The editor of ${place} has no input "${name}". Check the spelling in bindInputs().`,
      name,
    );
  }
}
