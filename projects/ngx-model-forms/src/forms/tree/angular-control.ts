import { EventEmitter } from '@angular/core';
import {
  AbstractControl,
  ControlEvent,
  FormArray,
  FormControl,
  FormGroup,
  StatusChangeEvent,
  ValidationErrors,
  ValueChangeEvent,
} from '@angular/forms';
import { isObject, PathSegment, PropertyMetadata } from 'ngx-model-forms/private';
import { UpdateOptions } from 'ngx-model-forms/private/state';
import { Subject } from 'rxjs';

// All that the library asks of a control beyond what Angular's types offer.

export interface ResetOptions extends UpdateOptions {
  readonly overwriteDefaultValue?: boolean;
}

export type MethodName = keyof FormControl | keyof FormGroup | keyof FormArray;

/** The control of a `list` node. */
export function asArray(control: AbstractControl): FormArray<AbstractControl> {
  return control as FormArray<AbstractControl>;
}

/** The control of an `object` node. */
export function asGroup(control: AbstractControl): FormGroup<Record<string, AbstractControl>> {
  return control as FormGroup;
}

/** The control of a `value` node. */
export function asField(control: AbstractControl): FormControl<unknown> {
  return control as FormControl<unknown>;
}

export function setParent(control: AbstractControl, parent: AbstractControl): void {
  control.setParent(parent as FormGroup | FormArray);
}

/** Calls the method that the control's class has, and not the library's wrapper around it. */
export function callOriginal(
  control: AbstractControl,
  name: MethodName,
  ...args: unknown[]
): unknown {
  return Object.getPrototypeOf(control)[name].apply(control, args);
}

export function storeDefaultValue(control: AbstractControl, value: unknown): void {
  (control as AbstractControl & { defaultValue: unknown }).defaultValue = value ?? null;
}

/** A silent `setErrors` that leaves the ancestors alone, for which Angular has no option. */
export function setOwnErrors(control: AbstractControl, errors: ValidationErrors | null): void {
  const { parent } = control;
  control.setParent(null);
  callOriginal(control, 'setErrors', errors, { emitEvent: false });
  control.setParent(parent);
}

/** Makes a group's `value` null while `isNull` holds. Angular would give `{}`. */
export function showNullWhile(group: AbstractControl, isNull: () => boolean): void {
  if (Object.getOwnPropertyDescriptor(group, 'value')?.get) return;
  let stored: unknown = group.value;
  Object.defineProperty(group, 'value', {
    get: () => (isNull() ? null : stored),
    set: (value: unknown) => (stored = value),
  });
}

/**
 * Angular 22 keeps `hasValidator(Validators.required)` in a signal, for a Signal Forms control under
 * `formControlName`. Only replacing the validators would make it ask again through the public API.
 */
export function refreshRequired(control: AbstractControl | undefined): void {
  const inner: object | undefined = control;
  (inner as { _updateHasRequiredValidator?(): void })?._updateHasRequiredValidator?.();
}

// Every public way to emit a control's events also validates it, or emits on each ancestor. So the
// library uses Angular's private `_events`.
function eventsOf(control: AbstractControl): Subject<ControlEvent> {
  return (control as unknown as { _events: Subject<ControlEvent> })._events;
}

export function emitStatus(
  control: AbstractControl,
  source: AbstractControl,
  status = control.status,
): void {
  eventsOf(control).next(new StatusChangeEvent(status, source));
  (control.statusChanges as EventEmitter<string>).emit(status);
}

export function emitValue(control: AbstractControl, value: unknown): void {
  eventsOf(control).next(new ValueChangeEvent(value, control));
  (control.valueChanges as EventEmitter<unknown>).emit(value);
}

export function kindOf(control: AbstractControl): PropertyMetadata['kind'] {
  if (control instanceof FormArray) return 'list';
  return control instanceof FormGroup ? 'object' : 'value';
}

export function childControlsOf(control: AbstractControl): [PathSegment, AbstractControl][] {
  if (control instanceof FormArray) return [...control.controls.entries()];
  return control instanceof FormGroup ? Object.entries(control.controls) : [];
}

/** Whether Angular's `reset` would take this for a value with its disabled state. */
export function isFormState(value: unknown): value is { value: unknown; disabled: boolean } {
  return (
    isObject(value) && 'value' in value && 'disabled' in value && Object.keys(value).length === 2
  );
}
