import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { injectChoices } from '../../field/choices/choices';
import { ModelAttributes } from '../../field/model-attributes';
import { ModelField } from '../../field/model-field';
import { injectAfterEdit } from './after-edit';
import { keepEarlyChoices } from './early-choices';
import { FieldAria } from './field-aria';
import { SelectEditor } from './select-editor';

/** A checkbox; for a boolean that may be null, a choice of three. */
@Component({
  selector: 'model-boolean-editor',
  imports: [FieldAria, ModelAttributes, SelectEditor],
  template: `
    @if (choices.threeState() && field().hint() !== 'checkbox') {
      <model-select-editor [field]="field()" />
    } @else {
      <input
        #box
        type="checkbox"
        class="mf-checkbox"
        [class]="field().classes('mf-checkbox')"
        [modelAria]="field()"
        [modelAttributes]="field()"
        [checked]="isOn()"
        (change)="pick(box)"
      />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BooleanEditor {
  readonly field = input.required<ModelField>();
  protected readonly choices = injectChoices(this.field);
  private readonly afterEdit = injectAfterEdit('input', (box) => (box.checked = this.isOn()));

  constructor() {
    keepEarlyChoices();
  }

  protected isOn(): boolean {
    return this.choices.selected()[0] === this.choices.all()[0];
  }

  protected pick({ checked }: HTMLInputElement): void {
    const [yes, no] = this.choices.all();
    this.choices.select([checked ? yes : no]);
    this.afterEdit();
  }
}
