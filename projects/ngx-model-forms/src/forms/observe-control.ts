import { AbstractControl, ValidatorFn, Validators } from '@angular/forms';
import { ModelNode, NODE, ownNode } from './node';
import { updateChecks } from './remote-check';
import { syncChildren } from './tree';
import { isRequired } from './validation';

// A control's observables are silent under `emitEvent: false`, and come too late to validate a
// dependent field before the parent emits. So the public methods that change a control are wrapped.

type Method = (this: AbstractControl, ...args: unknown[]) => unknown;
type Update = { onlySelf?: boolean; emitEvent?: boolean } | undefined;

/** Calls the method that the control's class has. */
export function callOriginal(control: AbstractControl, name: string, ...args: unknown[]): unknown {
  return Object.getPrototypeOf(control)[name].apply(control, args);
}

function wrap(name: string, before?: (node: ModelNode) => void): Method {
  return function (...args) {
    const node = ownNode(this);
    return node.form.change(() => {
      before?.(node);
      // Before too, for subscribers that read the form's signals while Angular emits.
      node.notify('state');
      const result = callOriginal(this, name, ...args);
      node.notify('state');
      return result;
    });
  };
}

function wrapAll(names: string, before?: (node: ModelNode) => void): Record<string, Method> {
  return Object.fromEntries(names.split(' ').map((name) => [name, wrap(name, before)]));
}

function updateValueAndValidity(this: AbstractControl, options: Update): void {
  const node = ownNode(this);
  const { form } = node;
  if (form.rebinding) return;
  const emit = options?.emitEvent !== false;
  // A plain call from an app asks for the rules to run again, whatever they read.
  if (emit && !form.depth) node.stale = true;
  form.change(() => {
    if (node.restructured) syncChildren(node);
    const isNew = !Object.is(node.value ?? null, this.value);
    if (node.kind === 'value' && isNew) {
      node.value = this.value;
      node.valueChanged();
    }
    if (form.deferring) return form.enqueue(node, emit);
    if (!options?.onlySelf) form.flush(node, emit);
    form.dequeue(node);
    node.notify('state');
    callOriginal(this, 'updateValueAndValidity', options);
    node.notify('state');
  });
}

function hasValidator(this: AbstractControl, validator: ValidatorFn): boolean {
  return (
    (validator === Validators.required && isRequired(ownNode(this))) ||
    !!callOriginal(this, 'hasValidator', validator)
  );
}

/** Code has set the value, which ends whatever the user had half entered. */
function overwrite(node: ModelNode): void {
  node.draft &&= undefined;
  node.typed &&= undefined;
  node.unreadable &&= undefined;
  node.writes = (node.writes ?? 0) + 1;
}

function parentMethods(restructuring: string): Record<string, Method> {
  return {
    ...wrapAll('markAllAsTouched markAllAsDirty patchValue setValue'),
    ...wrapAll(restructuring, (node) => (node.restructured = !node.form.rebinding)),
  };
}

function createObserver(): (control: AbstractControl, node: ModelNode) => void {
  const setErrors = wrap('setErrors');
  const setValidators = wrap('setValidators');
  const enable = wrap('enable');
  const markAsTouched = wrap('markAsTouched');
  const markAsUntouched = wrap('markAsUntouched');
  const markAsDirty = wrap('markAsDirty');
  const markAsPristine = wrap('markAsPristine');
  const markAsPending = wrap('markAsPending');
  const disable = wrap('disable', (node) => {
    node.stale = true;
    updateChecks(node);
  });
  const setValue = wrap('setValue', overwrite);
  const reset = wrap('reset', (node) => (node.server &&= undefined));
  const object = parentMethods('addControl setControl removeControl');
  const list = parentMethods('push insert setControl removeAt clear');

  // Named one by one: Object.assign or a new prototype would add half to the cost of a control.
  return (control, node) => {
    (control as { [NODE]?: ModelNode })[NODE] = node;
    control.updateValueAndValidity = updateValueAndValidity;
    control.hasValidator = hasValidator;
    control.setErrors = setErrors;
    control.setValidators = setValidators;
    control.enable = enable;
    control.disable = disable;
    control.markAsTouched = markAsTouched;
    control.markAsUntouched = markAsUntouched;
    control.markAsDirty = markAsDirty;
    control.markAsPristine = markAsPristine;
    control.markAsPending = markAsPending;
    if (node.kind === 'value') {
      control.setValue = setValue;
      control.reset = reset;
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
