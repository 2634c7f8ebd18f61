import { modelError } from 'ngx-model-forms/private';

// Each mend is dropped from production builds. docs/troubleshooting.md is indexed by headline.

export function foreignControlError(user: string, target: unknown): Error {
  return modelError(
    `${user} needs a control made by ModelFormFactory`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `It got ${target == null ? target : 'something else'}. Make the form with inject(ModelFormFactory).create(instance), and pass it or one of its controls. Put a form that is not there yet, or a control that only some subclasses have, inside @if.`,
  );
}

export function noEnclosingFormError(path: string): Error {
  return modelError(
    `The path "${path}" has no enclosing form`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'Put it inside [formGroup] with a form from ModelFormFactory, or pass the control itself.',
  );
}

export function unknownPathError(place: string, path: string, known: () => unknown[]): Error {
  return modelError(
    `${place} has no field "${path}"`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      `Its fields are: ${known().join(', ')}. Check the spelling, or give the property an initial value or an annotation.`,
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

export function notAnEditorError(place: string): Error {
  return modelError(
    `The component for ${place} is not an editor`,
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
      'Give it field = input.required<ModelField>(), or make it a ControlValueAccessor.',
  );
}

export function lazyLoadError(cause: unknown): Error {
  const error = modelError(
    'A lazy component failed to load',
    `The next one in the resolution order stands in. ${cause}`,
  );
  return Object.assign(error, { cause });
}

const warned = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** Warns once for each name in a registry, and only in development. */
export function warnOfUnknownHint(registry: object, name: string, place: () => string): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    const names = warned.get(registry) ?? new Set();
    if (names.has(name)) return;
    warned.set(registry, names.add(name));
    console.warn(
      `ngx-model-forms: Nothing is registered for the hint "${name}", on ${place()}. Register it with withEditors() or withDisplays().`,
    );
  }
}

declare const ngDevMode: unknown;
