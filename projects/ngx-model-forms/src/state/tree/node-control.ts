import type { AbstractControl } from '@angular/forms';
import { PathSegment } from 'ngx-model-forms/private';

export interface UpdateOptions {
  readonly onlySelf?: boolean;
  readonly emitEvent?: boolean;
}

export const SILENTLY: UpdateOptions = { onlySelf: true, emitEvent: false };

/**
 * The part of a control that the form's state uses. Angular's reactive controls have all of it, and
 * the Signal Forms back end has a small class of its own.
 */
export interface NodeControl extends Pick<
  AbstractControl,
  | 'status'
  | 'enabled'
  | 'disabled'
  | 'invalid'
  | 'pending'
  | 'errors'
  | 'touched'
  | 'dirty'
  | 'pristine'
  | 'updateOn'
> {
  /** A field's value. */
  readonly value: unknown;
  /** Sets a field's value from code, which drops what the user had half entered. */
  setValue(value: unknown, options?: UpdateOptions): void;
  getRawValue(): unknown;
  updateValueAndValidity(): void;
  markAsTouched(): void;
  markAllAsTouched(): void;
  markAsUntouched(options?: UpdateOptions): void;
  markAsDirty(options?: UpdateOptions): void;
  markAsPristine(options?: UpdateOptions): void;
}

/** The control of a list. A row that an app has put in `controls` may have no node yet. */
export interface ListControl {
  readonly controls: NodeControl[];
  insert(index: number, row: NodeControl): void;
  removeAt(index: number): void;
}

/** The control of a `list` node. */
export function asList(control: NodeControl): ListControl {
  return control as NodeControl & ListControl;
}

/** The controls in that of an `object` node, by name. */
export function controlsIn<C extends NodeControl>(group: C): Record<string, C> {
  return (group as C & { controls: Record<string, C> }).controls;
}

export function childControl<C extends NodeControl>(parent: C, key: PropertyKey): C | undefined {
  return (parent as { controls?: Record<PropertyKey, C> }).controls?.[key];
}

/** Makes these a group's controls, without validating or emitting. */
export function putControls(
  group: NodeControl,
  entries: readonly (readonly [PathSegment, NodeControl])[],
): void {
  const controls = controlsIn(group);
  for (const key of Object.keys(controls)) delete controls[key];
  for (const [key, value] of entries) {
    // Assigning to `__proto__`, which a dictionary may have, would make no key.
    if (key !== '__proto__') controls[key] = value;
    else Object.defineProperty(controls, key, { value, enumerable: true, configurable: true });
  }
}

/** Sets a control's `value`, without validating or emitting. */
export function storeValue(control: NodeControl, value: unknown): void {
  (control as { value: unknown }).value = value;
}
