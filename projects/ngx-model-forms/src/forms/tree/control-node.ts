import { AbstractControl } from '@angular/forms';
import { foreignControlError } from 'ngx-model-forms/private/core';
import { FormNode, FormState, nodeOf } from 'ngx-model-forms/private/state';

/** The node of a reactive control. */
export type ControlNode = FormNode<AbstractControl>;

export type ReactiveState = FormState<AbstractControl>;

/** For the methods of the library's own controls, which have a node once they are in use. */
export function ownNode(control: AbstractControl): ControlNode {
  const node = nodeOf(control);
  if (!node) throw foreignControlError('This method', control);
  return node;
}
