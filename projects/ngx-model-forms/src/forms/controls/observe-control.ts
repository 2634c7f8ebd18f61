import { AbstractControl } from '@angular/forms';
import { NODE } from 'ngx-model-forms/private/core';
import { ControlWithNode } from 'ngx-model-forms/private/state';
import { ControlNode } from '../tree/control-node';
import { createMethods, Methods } from './control-methods';

// A control's observables are silent under `emitEvent: false`, and come too late to validate a
// dependent field before the parent emits. So the public methods that change a control are wrapped.

let methods: ReturnType<typeof createMethods> | undefined;

/** Ties a control to its node, and wraps its methods so that the node learns of every change. */
export function observeControl(
  control: ControlWithNode<AbstractControl>,
  node: ControlNode,
): AbstractControl {
  methods ??= createMethods();
  control[NODE] = node;

  // The methods are assigned one by one, as `Object.assign` or a new prototype would add half to
  // the cost of a field.
  const { common, value } = methods;
  const target: Partial<Record<keyof Methods, unknown>> = control;
  target.updateValueAndValidity = common.updateValueAndValidity;
  target.hasValidator = common.hasValidator;
  target.setErrors = common.setErrors;
  target.setValidators = common.setValidators;
  target.clearValidators = common.clearValidators;
  target.addValidators = common.addValidators;
  target.removeValidators = common.removeValidators;
  target.enable = common.enable;
  target.disable = common.disable;
  target.markAsTouched = common.markAsTouched;
  target.markAsUntouched = common.markAsUntouched;
  target.markAsDirty = common.markAsDirty;
  target.markAsPristine = common.markAsPristine;
  target.markAsPending = common.markAsPending;
  if (node.kind === 'value') {
    target.setValue = value.setValue;
    target.reset = value.reset;
    target.registerOnChange = value.registerOnChange;
  } else {
    Object.assign(control, methods[node.kind]);
  }
  return control;
}
