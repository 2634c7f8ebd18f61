import { AbstractControl } from '@angular/forms';
import { foreignControlError } from '../errors';
import { FieldNode } from './field-node';

/** The key under which a control of a model form has what leads to its `FieldNode`. */
export const NODE = Symbol();

type ControlOfModelForm = AbstractControl & { readonly [NODE]?: { readonly fieldNode: FieldNode } };

/** Undefined for a control that is not in a model form. */
export function fieldNodeOf(control: ControlOfModelForm | null | undefined): FieldNode | undefined {
  return control?.[NODE]?.fieldNode;
}

/** The node of a control that an app has passed to `caller`, such as a directive. Throws if it has none. */
export function fieldNodeFor(
  caller: string,
  control: AbstractControl | null | undefined,
): FieldNode {
  const node = fieldNodeOf(control);
  if (!node) throw foreignControlError(caller, control);
  return node;
}
