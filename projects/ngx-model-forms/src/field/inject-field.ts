import { computed, ElementRef, inject, Signal } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { fieldNodeFor, FormPart, SignalField } from 'ngx-model-forms/private/core';
import { Field } from './field';
import { ModelField } from './model-field';
import { injectScope } from './scope';

/** `caller` names the directive in the error for a control that has no field. */
export function injectFieldFor(caller: string, control: () => FormPart): Signal<Field> {
  const scope = injectScope();
  return computed(() => new Field(fieldNodeFor(caller, control()), scope));
}

/**
 * The field of a control or a `FieldTree`, for a component that shows something of it other than its editor, such
 * as a summary. Call it where the component's members are initialised.
 */
export function injectField(
  control: () => AbstractControl | SignalField | null | undefined,
): Signal<ModelField> {
  const tag = inject<ElementRef<Element>>(ElementRef, { optional: true })?.nativeElement.localName;
  return injectFieldFor(tag ? `<${tag}>` : 'injectField()', control);
}
