import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import {
  injectAfterEdit,
  injectChoices,
  keepEarlyChoices,
  ModelAttributes,
  ModelField,
} from 'ngx-model-forms/private/fields';
import { ChoicesStatus } from './choices-status';
import { FieldAria } from './field-aria';

/** A `<select>` for one choice, or for a list many. */
@Component({
  selector: 'model-select-editor',
  imports: [FieldAria, ModelAttributes, ChoicesStatus],
  template: `
    <select
      #select
      class="mf-input mf-select"
      [class]="field().classes('mf-select', 'mf-input')"
      [modelAria]="field()"
      [modelAttributes]="field()"
      [multiple]="choices.multiple()"
      [attr.aria-busy]="choices.status() === 'loading' || null"
      (change)="pick(select)"
    >
      @for (option of options(); track $index) {
        <option
          [value]="option.key"
          [selected]="option.selected"
          [attr.selected]="option.selected ? '' : null"
        >
          {{ option.label }}
        </option>
      }
    </select>
    <model-choices-status [field]="field()" [choices]="choices" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SelectEditor {
  readonly field = input.required<ModelField>();

  protected readonly choices = injectChoices(this.field);
  protected readonly options = computed(() => {
    const { all, selected, multiple, clearable, threeState } = this.choices;
    const field = this.field();
    const chosen = new Set(selected());
    const options = all().map((choice, index) => ({
      chosen: [choice],
      key: typeof choice.value === 'object' ? `#${index}` : String(choice.value),
      label: choice.label,
      selected: chosen.has(choice),
    }));
    const none = !multiple() && !selected().length;
    if (!none && !clearable()) return options;
    const label = field.prompt() || (threeState() ? field.text('notSet', 'Not set') : '');
    return [{ chosen: [], key: '', label, selected: none }, ...options];
  });
  private readonly afterEdit = injectAfterEdit((host) =>
    host.querySelectorAll('option').forEach((option, index) => {
      const { selected } = this.options()[index];
      // Each write has the browser go through all the options.
      if (option.selected !== selected) option.selected = selected;
    }),
  );

  constructor() {
    keepEarlyChoices();
  }

  protected pick({ options }: HTMLSelectElement): void {
    const shown = this.options();
    this.choices.select(
      Array.from(options).flatMap(({ selected }, at) => (selected ? shown[at].chosen : [])),
    );
    this.afterEdit();
  }
}
