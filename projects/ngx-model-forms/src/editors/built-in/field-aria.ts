import { Directive, input } from '@angular/core';
import { ModelField } from 'ngx-model-forms/private/fields';

/** Gives a native input its field's id and state. Only text boxes can be `readonly`. */
@Directive({
  selector: '[modelAria]',
  host: {
    '[attr.id]': 'modelAria().id',
    '[attr.aria-required]': 'modelAria().required() || null',
    '[attr.aria-invalid]': 'modelAria().invalid() || null',
    '[attr.aria-describedby]': 'modelAria().describedBy()',
    '[attr.disabled]': 'modelAria().disabled() || modelAria().readOnly() ? "disabled" : null',
    '(blur)': 'modelAria().markAsTouched()',
  },
})
export class FieldAria {
  readonly modelAria = input.required<ModelField>();
}
