import { computed, ElementRef, inject, Signal } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { nodeFor } from '../forms/tree/node';
import { ControlField } from './control-field';
import { ModelField } from './model-field';
import { injectScope } from './scope';

/** `user` names the directive in the error for a control that has no field. */
export function injectControlField(
  user: string,
  control: () => AbstractControl | null | undefined,
): Signal<ControlField> {
  const scope = injectScope();
  return computed(() => new ControlField(nodeFor(user, control()), scope));
}

/**
 * The field of a control, for a component that shows something of it other than its editor, such
 * as a summary. Call it where the component's members are initialised.
 */
export function injectField(control: () => AbstractControl | null | undefined): Signal<ModelField> {
  const tag = inject<ElementRef<Element>>(ElementRef, { optional: true })?.nativeElement.localName;
  return injectControlField(tag ? `<${tag}>` : 'injectField()', control);
}
