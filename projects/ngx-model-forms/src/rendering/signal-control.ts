import {
  ComponentRef,
  computed,
  effect,
  isSignal,
  reflectComponentType,
  untracked,
} from '@angular/core';
import { ControlValueAccessor } from '@angular/forms';
import { asValues, isObject, isStream } from 'ngx-model-forms/private';
import { focusMethods, issueOf, textLimitsOf } from 'ngx-model-forms/private/core';
import { Field } from '../field/field';
import { Inputs } from './binding';
import { hasInput, setInputIfAny } from './mount';

// The controls of Signal Forms are known by their shape, so that package need not be imported.

/** The member behind one of a component's outputs. */
function outputOf(ref: ComponentRef<unknown>, name: string): unknown {
  const output = reflectComponentType(ref.componentType)?.outputs.find(
    ({ templateName }) => templateName === name,
  );
  return output && isObject(ref.instance) ? ref.instance[output.propName] : undefined;
}

/**
 * Subscribes to a component's output, which takes a function where an observable would take an
 * observer too.
 */
function listen(output: unknown, hear: (value: unknown) => void): void {
  if (isStream(output)) Reflect.apply(output.subscribe, output, [hear]);
}

/** A `FormValueControl` or a `FormCheckboxControl` as an accessor. Undefined for other components. */
export function signalAccessorOf(
  ref: ComponentRef<unknown>,
  field: Field,
): ControlValueAccessor | undefined {
  const model = ['valueChange', 'checkedChange'].map((it) => outputOf(ref, it)).find(isSignal);
  const set = model && asValues(model)['set'];
  if (typeof set !== 'function') return undefined;
  const isCheckbox = model === outputOf(ref, 'checkedChange');
  const host: Element = ref.location.nativeElement;
  return {
    // The model signal is set directly. `setInput` would skip the value that it gave last, which a
    // refused edit needs again.
    writeValue: (value: unknown) => set.call(model, isCheckbox ? !!value : value),
    registerOnChange: (report: (value: unknown) => void) => listen(model, report),
    registerOnTouched: (touch: () => void) => {
      const outputs = [outputOf(ref, 'touchedChange'), outputOf(ref, 'touch')].filter(Boolean);
      for (const output of outputs) listen(output, (touched) => touched !== false && touch());
      if (!outputs.length) host.addEventListener('focusout', touch);
    },
    setDisabledState: (isUneditable) => {
      const showsReadOnly = hasInput(ref.componentType, 'readonly');
      setInputIfAny(ref, 'disabled', showsReadOnly ? field.disabled() : isUneditable);
    },
  };
}

/**
 * Has a Signal Forms control's own `focus()` take the focus, and calls its `reset()` when the field
 * is reset or loaded. Call it after the control is connected, so that it has its new value by then.
 */
export function callControlMethods(ref: ComponentRef<unknown>, { node }: Field): void {
  const control = asValues(Object(ref.instance));
  // An input or an output may have either name.
  const methodOf = (name: string): (() => void) | undefined => {
    const member = control[name];
    return typeof member === 'function' && !isSignal(member) ? member.bind(control) : undefined;
  };
  const focus = methodOf('focus');
  if (focus) focusMethods.set(ref.location.nativeElement, focus);
  const reset = methodOf('reset');
  if (!reset) return;
  const resets = computed(() => node.input.resets);
  const atStart = resets();
  const resetIfDue = (): void => {
    if (resets() > atStart) untracked(reset);
  };
  effect(resetIfDue, { injector: ref.injector });
}

/** The field's state, by the names of the inputs that a Signal Forms control may have. */
export function signalInputsOf(field: Field): Inputs {
  const { node, wording } = field;
  const errors = node
    .findings('self')
    .map((finding) => issueOf(finding, wording, node))
    .filter(({ severity }) => severity === 'error');
  return {
    name: String(node.key),
    errors: errors.map(({ rule, message }) => ({ kind: rule, message })),
    invalid: node.status === 'INVALID',
    pending: node.status === 'PENDING',
    touched: node.touched,
    dirty: node.dirty,
    required: field.required(),
    readonly: field.readOnly(),
    ...field.range(),
    ...textLimitsOf(node),
  };
}
