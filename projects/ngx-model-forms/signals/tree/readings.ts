import { computed, Signal } from '@angular/core';
import { FormFieldBinding, ValidationError } from '@angular/forms/signals';
import { isObject, sameItems } from 'ngx-model-forms/private';
import { hasModelFlag, isRequiredByModel } from '../controls/model-state';
import { SignalNode } from '../controls/signal-control';
import { isForeign } from './field-errors';
import { childField, Field } from './fields';

/** What Angular's field says that did not come from the model. */
export interface Reading {
  readonly touched: boolean;
  readonly dirty: boolean;
  /** Angular refuses to touch a hidden or read-only field, and is asked again once a condition frees it. */
  readonly isLockedByModel: boolean;
  readonly disabled: boolean;
  readonly hidden: boolean;
  readonly readOnly: boolean;
  readonly required: boolean;
  readonly pending: boolean;
  readonly errors: readonly ValidationError[];
  readonly bindings: readonly FormFieldBinding[];
}

const SWITCHES = ['disabled', 'hidden', 'readOnly', 'required', 'pending'] as const;

export function sameAppState(a: Reading, b: Reading): boolean {
  return SWITCHES.every((name) => a[name] === b[name]) && sameErrors(a.errors, b.errors);
}

/** A schema makes its errors anew each time it runs. */
function sameErrors(a: readonly ValidationError[], b: readonly ValidationError[]): boolean {
  const isSame = (error: ValidationError, index: number): boolean => {
    const other = new Map(Object.entries(b[index]));
    return Object.entries(error).every(([key, value]) => Object.is(value, other.get(key)));
  };
  return a.length === b.length && a.every(isSame);
}

function sameReading(a: Reading, b: Reading): boolean {
  const hasSameFlags =
    a.touched === b.touched && a.dirty === b.dirty && a.isLockedByModel === b.isLockedByModel;
  return hasSameFlags && sameAppState(a, b) && sameItems(a.bindings, b.bindings);
}

/** The errors of a field, with those of the fields inside it that have no node to show them. */
function errorsOf(node: SignalNode, field: Field, hasSchema: boolean): readonly ValidationError[] {
  const state = field();
  const value = node.kind === 'list' ? undefined : state.value();
  if (node.kind === 'value' && isObject(value)) return state.errorSummary();
  // Without a schema, an error can only be that of a bound input, or of a submit, which touches the
  // field. Asking for the errors of every other field would slow the first render.
  const mayHaveOwn = hasSchema || state.touched() || state.formFieldBindings().length > 0;
  const own = mayHaveOwn ? state.errors() : [];
  if (!isObject(value)) return own;
  const unmodelled = Object.keys(value).filter((key) => !node.child(key));
  return [...own, ...unmodelled.flatMap((key) => childField(field, key)?.().errorSummary() ?? [])];
}

/** In Angular a check makes every field above and below it pending. */
function isNearOpenCheck(node: SignalNode): boolean {
  node.form.root.track('state');
  return node.control.hasOpenChecks || node.withAncestors().some((it) => it.control.isChecking);
}

function mayBeLocked(node: SignalNode): boolean {
  node.track('metadata');
  return node.withAncestors().some(({ property }) => property?.hidden || property?.readOnly);
}

function read(node: SignalNode, field: Field, hasSchema: boolean): Reading {
  const state = field();
  return {
    touched: state.touched(),
    dirty: state.dirty(),
    isLockedByModel: mayBeLocked(node) && (state.hidden() || state.readonly()),
    disabled: hasSchema && state.disabled(),
    hidden: hasSchema && state.hidden() && !hasModelFlag(node, 'hidden'),
    readOnly: hasSchema && state.readonly() && !hasModelFlag(node, 'readOnly'),
    required: hasSchema && state.required() && !isRequiredByModel(node),
    pending: hasSchema && state.pending() && !isNearOpenCheck(node),
    errors: errorsOf(node, field, hasSchema).filter(isForeign),
    bindings: state.formFieldBindings(),
  };
}

/** Follows what a node's field says. Without a schema of the app's, most of that cannot differ from the model. */
export function readingOf(node: SignalNode, field: Field, hasSchema: boolean): Signal<Reading> {
  return computed(() => read(node, field, hasSchema), { equal: sameReading });
}
