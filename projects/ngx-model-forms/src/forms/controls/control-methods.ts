import { AbstractControl, ValidationErrors, ValidatorFn } from '@angular/forms';
import { isObject } from 'ngx-model-forms/private';
import {
  stopChecks,
  syncChildren,
  syncSubtree,
  update,
  UpdateOptions,
} from 'ngx-model-forms/private/state';
import { Prefilled, resetPrefilled } from '../loading/reset';
import { callOriginal, MethodName, ResetOptions, setOwnErrors } from '../tree/angular-control';
import { ControlNode, ownNode } from '../tree/control-node';
import {
  hasValidator,
  manualErrorsOf,
  restoreRequiredRule,
  suspendRequiredRule,
} from '../validation/validators';
import { overwriteBaseline } from '../values/overwrite-baseline';
import { noteOrigin } from '../values/raw-values';

// The wrappers of the public methods that change a control. Each ends by calling Angular's own
// method.

export type Method = (this: AbstractControl, ...args: never[]) => unknown;
export type Methods = Partial<Record<MethodName, Method>>;

/** Makes a method that runs `body` as a change of the form, and notifies the control's views. */
function changing<Args extends unknown[]>(
  body: (node: ControlNode, ...args: Args) => unknown,
): (this: AbstractControl, ...args: Args) => unknown {
  return function (...args) {
    const node = ownNode(this);
    return node.form.change(() => {
      // Views are notified before the call too, for subscribers that read the form's signals while
      // Angular emits.
      node.notify('state');
      node.runningCalls++;
      try {
        return body(node, ...args);
      } finally {
        node.runningCalls--;
        node.notify('state');
      }
    });
  };
}

/** Wraps one of Angular's methods, with a step before it. */
function wrap(name: MethodName, before?: (node: ControlNode, ...args: unknown[]) => void): Method {
  return changing((node, ...args: unknown[]) => {
    before?.(node, ...args);
    return callOriginal(node.control, name, ...args);
  });
}

function updateValueAndValidity(
  this: AbstractControl,
  options?: UpdateOptions & { sourceControl?: AbstractControl },
): void {
  const node = ownNode(this);
  node.form.change(() => {
    const isStepOfAnotherChange = node.runningCalls > 0 || !!options?.sourceControl;
    // When the app calls this on a group or a list, every rule runs again, and changes that were
    // made to `controls` directly are found.
    if (node.kind !== 'value' && !isStepOfAnotherChange) {
      syncSubtree(node);
      node.validation.markStale();
      node.validation.rerunReactions();
    }
    update(node, options);
  });
}

function setErrors(
  node: ControlNode,
  errors: ValidationErrors | null,
  options?: UpdateOptions,
): void {
  const { control, validation } = node;
  const mustEmit = validation.takeAnswer();
  validation.setManualErrors(manualErrorsOf(node, errors));
  if (validation.checks?.answersAtOnce) return setOwnErrors(control, errors);
  callOriginal(control, 'setErrors', errors, mustEmit ? { ...options, emitEvent: true } : options);
}

function overwriteInput({ input, validation }: ControlNode): void {
  // The error of unreadable text must go with that text, even where no value changes.
  if (input.problem) validation.markStale();
  input.overwrite();
}

function beforeEnable(node: ControlNode): void {
  node.disabledDirectly = false;
  node.notify('enabled');
}

function beforeDisable(node: ControlNode): void {
  node.disabledDirectly = true;
  node.notify('enabled');
  node.validation.markStale();
  node.validation.dropManualErrors();
  node.attachedParent?.validation.markNeedsUpdate();
  stopChecks(node);
}

/** Angular's directives call `registerOnChange` when they bind a control. */
function beforeBinding(node: ControlNode): void {
  node.form.bound = true;
}

function setFieldValue(
  node: ControlNode,
  value: unknown,
  options?: UpdateOptions & { emitModelToViewChange?: boolean },
): void {
  // `formControlName` passes this option with what the user has entered.
  if (options?.emitModelToViewChange === false) node.form.editedByUser = node;
  const isSame = Object.is(value, node.control.value);
  const isGuarded = node.form.guards.protects(node);
  if (isGuarded && !isSame) return;
  node.input.overwrite();
  // The same object may have been changed in place.
  if (isSame && !isGuarded && isObject(value)) node.contentChanged();
  // A getter's control cannot be set: the getter runs again and restores its value.
  if (node.property?.derived && !isSame) node.parent?.validation.rerunReactions();
  callOriginal(node.control, 'setValue', value, options);
}

function resetField(node: ControlNode, state?: unknown, options?: ResetOptions): void {
  if (state instanceof Prefilled) return resetPrefilled(node, state, options);
  if (node.form.guards.protects(node)) return;
  node.serverErrors.dropFindings();
  node.input.noteReset();
  callOriginal(node.control, 'reset', state, options);
  if (options?.overwriteDefaultValue) overwriteBaseline(node);
}

function resetParent(node: ControlNode, value?: unknown, options?: ResetOptions): void {
  if (value instanceof Prefilled) resetPrefilled(node, value, options);
  else callOriginal(node.control, 'reset', value, options);
}

/**
 * `registerControl` is the one way to add a control that Angular does not follow with an update.
 */
function registerControl(node: ControlNode, ...args: unknown[]): unknown {
  const control = callOriginal(node.control, 'registerControl', ...args);
  if (syncChildren(node)) node.validation.markNeedsUpdate();
  return control;
}

function getRawValue(this: AbstractControl): unknown {
  const raw = callOriginal(this, 'getRawValue');
  noteOrigin(ownNode(this), raw);
  return raw;
}

/** The methods that every control gets, and those that only a control of one kind does. */
export function createMethods(): Record<'common' | ControlNode['kind'], Methods> {
  const parent: Methods = {
    markAllAsTouched: wrap('markAllAsTouched'),
    markAllAsDirty: wrap('markAllAsDirty'),
    setControl: wrap('setControl'),
    setValue: wrap('setValue', overwriteInput),
    patchValue: wrap('patchValue', overwriteInput),
    reset: changing(resetParent),
    getRawValue,
  };
  return {
    common: {
      updateValueAndValidity,
      hasValidator(validator: ValidatorFn): boolean {
        return hasValidator(ownNode(this), validator);
      },
      setErrors: changing(setErrors),
      setValidators: wrap('setValidators'),
      clearValidators: wrap('clearValidators'),
      addValidators: wrap('addValidators', restoreRequiredRule),
      removeValidators: wrap('removeValidators', suspendRequiredRule),
      enable: wrap('enable', beforeEnable),
      disable: wrap('disable', beforeDisable),
      markAsTouched: wrap('markAsTouched', (node) => node.input.endEdit()),
      markAsUntouched: wrap('markAsUntouched', (node) => node.input.markUnvisited()),
      markAsDirty: wrap('markAsDirty'),
      markAsPristine: wrap('markAsPristine'),
      markAsPending: wrap('markAsPending'),
    },
    value: {
      setValue: changing(setFieldValue),
      reset: changing(resetField),
      registerOnChange: wrap('registerOnChange', beforeBinding),
    },
    object: {
      ...parent,
      addControl: wrap('addControl'),
      removeControl: wrap('removeControl'),
      registerControl: changing(registerControl),
    },
    list: {
      ...parent,
      push: wrap('push'),
      insert: wrap('insert'),
      removeAt: wrap('removeAt'),
      clear: wrap('clear'),
    },
  };
}
