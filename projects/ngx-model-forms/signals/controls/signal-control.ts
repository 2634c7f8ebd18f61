import { AsyncValidatorFn, FormControlStatus, ValidationErrors, ValidatorFn } from '@angular/forms';
import { Finding, NO_FINDINGS } from 'ngx-model-forms/private';
import { NODE } from 'ngx-model-forms/private/core';
import {
  Fallible,
  FormNode,
  NodeControl,
  setWhole,
  snapshotOf,
  update,
  UpdateOptions,
} from 'ngx-model-forms/private/state';
import type { SignalFormState } from './signal-form-state';

export type SignalNode = FormNode<SignalControl>;

export type Flag = 'touched' | 'dirty';

/** What Angular's field says beyond the model: by the app's schema, or by an input that it has bound. */
export interface AppState {
  readonly disabled: boolean;
  readonly hidden: boolean;
  readonly readOnly: boolean;
  readonly required: boolean;
  readonly pending: boolean;
  readonly findings: readonly Finding[];
}

export const NO_APP_STATE: AppState = {
  disabled: false,
  hidden: false,
  readOnly: false,
  required: false,
  pending: false,
  findings: NO_FINDINGS,
};

/** The validators that a `ControlValueAccessor` brings, when it is used as an editor. */
export interface AccessorValidators extends Fallible {
  readonly sync: Set<ValidatorFn>;
  readonly async: Set<AsyncValidatorFn>;
  errors?: ValidationErrors | null;
  /** Ends the wait for the asynchronous validators. */
  waiting?: AbortController;
}

/**
 * A node's value, flags and verdict in a Signal Form. Angular's field cannot stand here, as it is
 * computed from the form's state, and only when something reads it.
 */
export class SignalControl implements NodeControl {
  readonly [NODE]: SignalNode;
  /** A list's rows, or an object's controls by name. */
  readonly controls?: SignalControl[] | Record<string, SignalControl>;
  value: unknown;
  status: FormControlStatus = 'VALID';
  errors: ValidationErrors | null = null;
  app = NO_APP_STATE;
  accessor?: AccessorValidators;
  /** Whether the control waits for a `@Remote` rule of its own, or for its accessor's validators. */
  isChecking = false;
  /** Whether `isChecking` holds here or below. */
  hasOpenChecks = false;
  /** Stops waiting for the `@Remote` rules. */
  stopWaiting?: () => void;
  /** As in Signal Forms, a parent has each flag that a child has, and may have it of its own. */
  readonly ownFlags: Record<Flag, boolean> = { touched: false, dirty: false };

  constructor(
    readonly node: SignalNode,
    readonly form: SignalFormState,
  ) {
    this[NODE] = node;
    if (node.kind === 'value') this.value = node.value ?? null;
    else this.controls = node.kind === 'list' ? [] : {};
  }

  /** Signal Forms validates no field that a schema disables, hides or makes read-only. */
  get disabled(): boolean {
    const { disabled, hidden, readOnly } = this.app;
    return disabled || hidden || readOnly;
  }

  get enabled(): boolean {
    return !this.disabled;
  }

  get invalid(): boolean {
    return this.status === 'INVALID';
  }

  get pending(): boolean {
    return this.status === 'PENDING';
  }

  get touched(): boolean {
    return this.has('touched');
  }

  get dirty(): boolean {
    return this.has('dirty');
  }

  get pristine(): boolean {
    return !this.dirty;
  }

  /** What a user enters goes through Angular's `debounce`, and is taken at the latest on blur. */
  get updateOn(): NodeControl['updateOn'] {
    return this.form.link ? 'blur' : 'change';
  }

  setValue(value: unknown, options?: UpdateOptions): void {
    const { node, form } = this;
    if (node.kind !== 'value') return setWhole(node, value, options);
    form.change(() => {
      node.input.overwrite();
      this.value = value;
      update(node, options);
    });
  }

  getRawValue(): unknown {
    return snapshotOf(this.node);
  }

  updateValueAndValidity(): void {
    this.form.change(() => update(this.node, undefined));
  }

  insert(index: number, row: SignalControl): void {
    if (Array.isArray(this.controls)) this.controls.splice(index, 0, row);
    this.updateValueAndValidity();
  }

  removeAt(index: number): void {
    if (Array.isArray(this.controls)) this.controls.splice(index, 1);
    this.updateValueAndValidity();
  }

  markAsTouched(): void {
    this.form.change(() => {
      this.setFlag('touched', true);
      for (const { input } of this.node.withAncestors()) input.endEdit();
    });
  }

  markAllAsTouched(): void {
    this.setFlagBelow('touched', true);
  }

  markAsUntouched(): void {
    this.setFlagBelow('touched', false);
  }

  markAsDirty(): void {
    this.form.change(() => this.setFlag('dirty', true));
  }

  markAsPristine(): void {
    this.setFlagBelow('dirty', false);
  }

  private has(flag: Flag): boolean {
    return this.ownFlags[flag] || this.node.children.some(({ control }) => control.has(flag));
  }

  private setFlagBelow(flag: Flag, isSet: boolean): void {
    this.form.change(() => {
      // Angular's field may have the flag of its own, which a child's has hidden from the form.
      const losesInherited = !isSet && !this.ownFlags[flag] && this.has(flag);
      if (losesInherited) this.form.link?.flagChanged(this.node, flag);
      for (const { control } of this.node.subtree()) control.setFlag(flag, isSet);
    });
  }

  private setFlag(flag: Flag, isSet: boolean): void {
    if (this.ownFlags[flag] === isSet) return;
    this.ownFlags[flag] = isSet;
    this.node.notify('state');
    this.form.link?.flagChanged(this.node, flag);
  }
}
