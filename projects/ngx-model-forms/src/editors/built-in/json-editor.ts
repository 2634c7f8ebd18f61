import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ModelField, ModelInput } from 'ngx-model-forms/private/fields';
import { jsonFormat } from 'ngx-model-forms/private/lazy-fields';

/** Edits a `@Value` as JSON. */
@Component({
  selector: 'model-json-editor',
  imports: [ModelInput],
  template: `
    @let it = field();
    <textarea
      modelInput
      class="mf-input mf-json"
      dir="ltr"
      spellcheck="false"
      autocapitalize="off"
      [class]="it.classes('mf-json', 'mf-input')"
      [field]="it"
      [textFormat]="format"
      [attr.rows]="it.params()['rows'] ?? 3"
    ></textarea>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class JsonEditor {
  readonly field = input.required<ModelField>();
  protected readonly format = jsonFormat(this.field);
}
