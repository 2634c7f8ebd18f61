import {
  ComponentRef,
  Injector,
  runInInjectionContext,
  Type,
  ViewContainerRef,
} from '@angular/core';
import { AccessorBinding } from './accessor-binding';
import { bindings, keepInputs } from './binding';
import { ENCLOSING } from '../field/scope';
import { hasInput, inputNamesOf } from './mount';
import { callControlMethods, signalInputsOf } from './signal-control';

/** Creates an editor of an app's: one with a `field` input, an accessor, or a Signal Forms control. */
export function createOwnEditor(
  container: ViewContainerRef,
  component: Type<unknown>,
  injector: Injector,
): ComponentRef<unknown> {
  const { field } = injector.get(ENCLOSING);
  const takesField = hasInput(component, 'field');
  const directives = takesField ? [] : [AccessorBinding];
  const ref = container.createComponent(component, { index: 0, injector, directives });
  const binder = bindings.get(field.choice.registration());
  const bound = binder && runInInjectionContext(ref.injector, () => binder(field));
  if (takesField) {
    ref.setInput('field', field);
    const hasOtherInputs = inputNamesOf(component).length > 1;
    if (hasOtherInputs || bound) keepInputs(ref, field, { demanded: bound?.inputs });
    return ref;
  }
  const binding = ref.injector.get(AccessorBinding);
  const isSignalControl = !binding.ownAccessorOf(ref);
  const offered = isSignalControl ? () => signalInputsOf(field) : undefined;
  keepInputs(ref, field, { offered, demanded: bound?.inputs });
  binding.connect(ref, bound?.bridge);
  if (isSignalControl) callControlMethods(ref, field);
  return ref;
}
