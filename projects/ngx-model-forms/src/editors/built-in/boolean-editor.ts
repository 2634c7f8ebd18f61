import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import {
  Checkbox,
  injectAfterEdit,
  injectCheckbox,
  keepEarlyChoices,
  ModelAttributes,
  ModelField,
} from 'ngx-model-forms/private/fields';
import { FieldAria } from './field-aria';
import { SelectEditor } from './select-editor';

/** A checkbox; for a boolean that may be null, a choice of three. */
@Component({
  selector: 'model-boolean-editor',
  imports: [FieldAria, ModelAttributes, SelectEditor],
  template: `
    @if (!checkbox.hasTwoStates()) {
      <model-select-editor [field]="field()" />
    } @else {
      <input
        #box
        type="checkbox"
        class="mf-checkbox"
        [class]="field().classes('mf-checkbox')"
        [modelAria]="field()"
        [modelAttributes]="field()"
        [checked]="checkbox.isOn()"
        (change)="pick(box)"
      />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BooleanEditor {
  readonly field = input.required<ModelField>();
  protected readonly checkbox: Checkbox = injectCheckbox(this.field);
  private readonly afterEdit = injectAfterEdit((host) =>
    host.querySelectorAll('input').forEach((box) => (box.checked = this.checkbox.isOn())),
  );

  constructor() {
    keepEarlyChoices();
  }

  protected pick({ checked }: HTMLInputElement): void {
    this.checkbox.set(checked);
    this.afterEdit();
  }
}
