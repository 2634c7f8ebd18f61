import { Directive, effect, ElementRef, inject, input } from '@angular/core';
import { ariaOf, attributeWriter } from '../editor/field-attributes';
import { FieldView } from '../editor/field-view';

/** Gives a native input its field's id and state. Only text boxes can be `readonly`. */
@Directive({ selector: '[modelAria]', host: { '(blur)': 'modelAria().markAsTouched()' } })
export class FieldAria {
  readonly modelAria = input.required<FieldView>();

  constructor() {
    const write = attributeWriter(inject(ElementRef).nativeElement);
    effect(() => {
      const field = this.modelAria();
      write({ ...ariaOf(field), disabled: field.locked() && 'disabled' });
    });
  }
}
