import { AbstractControl, ValidationErrors, ValidatorFn } from '@angular/forms';
import { callOriginal, ResetOptions, setOwnErrors, UpdateOptions } from './angular-control';
import { overwriteBaseline } from './baseline';
import { manualErrorsOf } from './findings';
import { holdOn } from './hold';
import { Filled, resetFilled } from './load-and-reset';
import { syncChildren, syncSubtree } from './membership';
import { rerunReactions } from './model-rules';
import { ModelNode, NODE, ownNode } from './node';
import { noteOrigin } from './raw-values';
import { updateChecks } from './remote-check';
import { update } from './update';
import { hasValidator, namesRequiredRule } from './validation';

// A control's observables are silent under `emitEvent: false`, and come too late to validate a
// dependent field before the parent emits. So the public methods that change a control are wrapped.

type Method = (this: AbstractControl, ...args: never[]) => unknown;

/** Makes a method that runs `body` as a change of the form, and has views look at the control. */
function changing<Args extends unknown[]>(
  body: (node: ModelNode, ...args: Args) => unknown,
): Method {
  return function (...args) {
    const node = ownNode(this);
    return node.form.change(() => {
      // Before too, for subscribers that read the form's signals while Angular emits.
      node.notify('state');
      node.calls = (node.calls ?? 0) + 1;
      try {
        return body(node, ...(args as unknown[] as Args));
      } finally {
        node.calls--;
        node.notify('state');
      }
    });
  };
}

/** Wraps one of Angular's methods, with a step before it. */
function wrap(name: string, before?: (node: ModelNode, ...args: unknown[]) => void): Method {
  return changing((node, ...args) => {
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
    // Called for its own sake, and not as a step of another change, it runs the rules again
    // whatever they read, and looks for changes that were made to `controls` directly.
    if (node.kind !== 'value' && !node.calls && !options?.sourceControl) {
      syncSubtree(node);
      node.stale = true;
      rerunReactions(node);
    }
    update(node, options);
  });
}

function setErrors(
  node: ModelNode,
  errors: ValidationErrors | null,
  options?: UpdateOptions,
): void {
  const { control, answerEmits } = node;
  node.answerEmits &&= undefined;
  node.manualErrors = manualErrorsOf(node, errors);
  if (node.answersAtOnce) setOwnErrors(control, errors);
  else
    callOriginal(
      control,
      'setErrors',
      errors,
      answerEmits ? { ...options, emitEvent: true } : options,
    );
}

function beforeDisable(node: ModelNode): void {
  node.locked = true;
  node.stale = true;
  node.manualErrors &&= undefined;
  if (node.above) node.above.outdated = true;
  updateChecks(node);
}

function setRequiredRemoved(node: ModelNode, validators: unknown, removed: boolean): void {
  if (namesRequiredRule(node, validators)) node.requiredRemoved = removed;
}

function setFieldValue(node: ModelNode, value: unknown, options?: UpdateOptions): void {
  const isSame = Object.is(value, node.control.value);
  const isHeld = !!holdOn(node);
  if (isHeld && !isSame) return;
  node.endInput();
  // The same object may have been changed in place.
  if (isSame && !isHeld && typeof value === 'object' && value) node.contentChanged();
  // A getter has the last word on its own value.
  if (node.property?.derived && !isSame) rerunReactions(node.parent);
  callOriginal(node.control, 'setValue', value, options);
}

function resetField(node: ModelNode, state?: unknown, options?: ResetOptions): void {
  if (state instanceof Filled) return resetFilled(node, state, options);
  if (holdOn(node)) return;
  node.server &&= undefined;
  callOriginal(node.control, 'reset', state, options);
  if (options?.overwriteDefaultValue) overwriteBaseline(node);
}

function resetParent(node: ModelNode, value?: unknown, options?: ResetOptions): void {
  if (value instanceof Filled) resetFilled(node, value, options);
  else callOriginal(node.control, 'reset', value, options);
}

/** The one way to add a control that Angular does not follow with an update. */
function registerControl(node: ModelNode, ...args: unknown[]): unknown {
  const control = callOriginal(node.control, 'registerControl', ...args);
  if (syncChildren(node)) node.outdated = true;
  return control;
}

function getRawValue(this: AbstractControl): unknown {
  const raw = callOriginal(this, 'getRawValue');
  noteOrigin(ownNode(this), raw);
  return raw;
}

function parentMethods(...restructuring: string[]): Record<string, Method> {
  const plain = ['markAllAsTouched', 'markAllAsDirty', ...restructuring];
  return {
    ...Object.fromEntries(plain.map((name) => [name, wrap(name)])),
    setValue: wrap('setValue', (node) => node.endInput()),
    patchValue: wrap('patchValue', (node) => node.endInput()),
    reset: changing(resetParent),
    getRawValue,
  };
}

function createObserver(): (control: AbstractControl, node: ModelNode) => void {
  const methods = {
    updateValueAndValidity,
    hasValidator(this: AbstractControl, validator: ValidatorFn): boolean {
      return hasValidator(ownNode(this), validator);
    },
    setErrors: changing(setErrors),
    setValidators: wrap('setValidators'),
    clearValidators: wrap('clearValidators'),
    addValidators: wrap('addValidators', (node, added) => setRequiredRemoved(node, added, false)),
    removeValidators: wrap('removeValidators', (node, gone) =>
      setRequiredRemoved(node, gone, true),
    ),
    enable: wrap('enable', (node) => (node.locked = false)),
    disable: wrap('disable', beforeDisable),
    markAsTouched: wrap('markAsTouched'),
    markAsUntouched: wrap('markAsUntouched', (node) => (node.visited &&= false)),
    markAsDirty: wrap('markAsDirty'),
    markAsPristine: wrap('markAsPristine'),
    markAsPending: wrap('markAsPending'),
  };
  const field = {
    setValue: changing(setFieldValue),
    reset: changing(resetField),
    registerOnChange: wrap('registerOnChange', (node) => (node.form.bound = true)),
  };
  const object = {
    ...parentMethods('addControl', 'setControl', 'removeControl'),
    registerControl: changing(registerControl),
  };
  const list = parentMethods('push', 'insert', 'setControl', 'removeAt', 'clear');

  // Named one by one: Object.assign or a new prototype would add half to the cost of a control.
  return (control, node) => {
    const target = control as unknown as Record<string | symbol, unknown>;
    target[NODE] = node;
    target['updateValueAndValidity'] = methods.updateValueAndValidity;
    target['hasValidator'] = methods.hasValidator;
    target['setErrors'] = methods.setErrors;
    target['setValidators'] = methods.setValidators;
    target['clearValidators'] = methods.clearValidators;
    target['addValidators'] = methods.addValidators;
    target['removeValidators'] = methods.removeValidators;
    target['enable'] = methods.enable;
    target['disable'] = methods.disable;
    target['markAsTouched'] = methods.markAsTouched;
    target['markAsUntouched'] = methods.markAsUntouched;
    target['markAsDirty'] = methods.markAsDirty;
    target['markAsPristine'] = methods.markAsPristine;
    target['markAsPending'] = methods.markAsPending;
    if (node.kind === 'value') {
      target['setValue'] = field.setValue;
      target['reset'] = field.reset;
      target['registerOnChange'] = field.registerOnChange;
    } else {
      Object.assign(control, node.kind === 'list' ? list : object);
    }
  };
}

let observe: ReturnType<typeof createObserver> | undefined;

/** Ties a control to its node, so that the node hears of every change. */
export function observeControl(control: AbstractControl, node: ModelNode): AbstractControl {
  (observe ??= createObserver())(control, node);
  return control;
}
