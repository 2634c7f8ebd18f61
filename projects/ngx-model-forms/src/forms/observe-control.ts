import { AbstractControl, ValidatorFn, Validators } from '@angular/forms';
import { ModelNode, NODE, ownNode } from './node';
import { updateChecks } from './remote-check';
import { syncChildren } from './tree';
import { isRequired } from './validation';

// A control's observables are silent under `emitEvent: false`, and come too late to validate a
// dependent field before the parent emits. So the public methods that change a control are wrapped.

type Method = (this: AbstractControl, ...args: never[]) => unknown;
type Update = { onlySelf?: boolean; emitEvent?: boolean } | undefined;

/** Calls the method that the control's class has. */
export function callOriginal(control: AbstractControl, name: string, ...args: unknown[]): unknown {
  return Object.getPrototypeOf(Object.getPrototypeOf(control))[name].apply(control, args);
}

function wrap(names: string, before?: (node: ModelNode) => void): Record<string, Method> {
  const methods: Record<string, Method> = {};
  for (const name of names.split(' ')) {
    methods[name] = function (...args) {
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
  return methods;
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

function methodsFor(kind: ModelNode['kind']): Record<string, Method> {
  const shared = {
    updateValueAndValidity,
    hasValidator,
    ...wrap(
      'setErrors setValidators enable markAsTouched markAsUntouched markAsDirty markAsPristine markAsPending',
    ),
    ...wrap('disable', (node) => {
      node.stale = true;
      updateChecks(node, []);
    }),
  };
  if (kind === 'value') {
    return {
      ...shared,
      ...wrap('setValue', overwrite),
      ...wrap('reset', (node) => (node.server &&= undefined)),
    };
  }
  const restructuring =
    kind === 'list'
      ? 'push insert setControl removeAt clear'
      : 'addControl setControl removeControl';
  return {
    ...shared,
    ...wrap('markAllAsTouched markAllAsDirty patchValue setValue'),
    ...wrap(restructuring, (node) => (node.restructured = !node.form.rebinding)),
  };
}

/** For each control class, one prototype that holds the wrappers. */
const prototypes = /* @__PURE__ */ new WeakMap<object, object>();

/** Ties a control to its node, so that the node hears of every change. */
export function observeControl(control: AbstractControl, node: ModelNode): AbstractControl {
  const base = Object.getPrototypeOf(control);
  let wrapped = prototypes.get(base);
  if (!wrapped)
    prototypes.set(base, (wrapped = Object.setPrototypeOf(methodsFor(node.kind), base) as object));
  Object.setPrototypeOf(control, wrapped)[NODE] = node;
  return control;
}
