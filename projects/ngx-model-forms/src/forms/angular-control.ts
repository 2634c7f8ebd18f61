import { EventEmitter } from '@angular/core';
import {
  AbstractControl,
  ControlEvent,
  FormArray,
  FormGroup,
  StatusChangeEvent,
} from '@angular/forms';
import type { PropertyMetadata } from 'ngx-model-forms/model';
import type { Subject } from 'rxjs';
import type { PathSegment } from '../engine';

// All that the library asks of a control beyond what Angular's types offer.

export interface UpdateOptions {
  readonly onlySelf?: boolean;
  readonly emitEvent?: boolean;
}

export interface ResetOptions extends UpdateOptions {
  readonly overwriteDefaultValue?: boolean;
}

export const SILENTLY: UpdateOptions = { onlySelf: true, emitEvent: false };

/** Calls the method that the control's class has, and not the library's wrapper around it. */
export function callOriginal(control: AbstractControl, name: string, ...args: unknown[]): unknown {
  return Object.getPrototypeOf(control)[name].apply(control, args);
}

/** Sets a control's `value`, and neither validates nor tells anybody. */
export function storeValue(control: AbstractControl, value: unknown): void {
  (control as { value: unknown }).value = value;
}

export function storeDefaultValue(control: AbstractControl, value: unknown): void {
  (control as AbstractControl & { defaultValue: unknown }).defaultValue = value ?? null;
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
 * Emits one control's status. Every public way would emit its value too, or each ancestor's status,
 * so this is the one place that uses a private member.
 */
export function emitStatus(control: AbstractControl, source: AbstractControl): void {
  const { _events: events } = control as unknown as { _events: Subject<ControlEvent> };
  events.next(new StatusChangeEvent(control.status, source));
  (control.statusChanges as EventEmitter<string>).emit(control.status);
}

export function kindOf(control: AbstractControl): PropertyMetadata['kind'] {
  if (control instanceof FormArray) return 'list';
  return control instanceof FormGroup ? 'object' : 'value';
}

export function entriesOf(control: AbstractControl): [PathSegment, AbstractControl][] {
  if (control instanceof FormArray) return [...control.controls.entries()];
  return control instanceof FormGroup ? Object.entries(control.controls) : [];
}

/** Whether Angular's `reset` would take this for a value with its disabled state. */
export function isFormState(value: unknown): value is { value: unknown; disabled: boolean } {
  return (
    typeof value === 'object' &&
    value !== null &&
    'value' in value &&
    'disabled' in value &&
    Object.keys(value).length === 2
  );
}
