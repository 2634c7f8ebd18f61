import { Directive, effect, ElementRef, inject, input } from '@angular/core';
import { attributeWriter } from './field-attributes';
import { ModelField } from './model-field';

/** Gives an element its field's `@Attributes`. `modelInput` does that by itself. */
@Directive({ selector: '[modelAttributes]' })
export class ModelAttributes<V = unknown> {
  /** The editor's field. */
  readonly modelAttributes = input.required<ModelField<V>>();

  constructor() {
    const write = attributeWriter(inject(ElementRef).nativeElement);
    effect(() => write(this.modelAttributes().attributes()));
  }
}
