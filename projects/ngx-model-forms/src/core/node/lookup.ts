import { Signal } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { foreignControlError } from '../errors';
import { FieldNode } from './field-node';

/**
 * A `FieldTree` from `modelForm()`, or any field in one. It is described by its shape, so that an app
 * without Signal Forms needs none of their types.
 */
export type SignalField<V = unknown> = () => {
  readonly value: Signal<V>;
  readonly errorSummary: Signal<unknown>;
};

/** What an app passes to name a form, or a part of one. */
export type FormPart = AbstractControl | SignalField | null | undefined;

/** The key under which a control of a model form has what leads to its `FieldNode`. */
export const NODE = Symbol();

type ControlOfModelForm = AbstractControl & { readonly [NODE]?: { readonly fieldNode: FieldNode } };

let findInTree: ((field: SignalField) => FieldNode | undefined) | undefined;

/** Called by the Signal Forms back end, which no view may import. */
export function findSignalFieldsWith(find: typeof findInTree): void {
  findInTree = find;
}

/** Undefined for a control or a field that is not in a model form. Tracked for a `SignalField`. */
export function fieldNodeOf(part: FormPart): FieldNode | undefined {
  if (typeof part === 'function') return findInTree?.(part);
  const control: ControlOfModelForm | null | undefined = part;
  return control?.[NODE]?.fieldNode;
}

/** The node of a control that an app has passed to `caller`, such as a directive. Throws if it has none. */
export function fieldNodeFor(caller: string, part: FormPart): FieldNode {
  const node = fieldNodeOf(part);
  if (!node) throw foreignControlError(caller, part);
  return node;
}
