import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Choice } from 'ngx-model-forms/model';
import {
  injectAfterEdit,
  keepEarlyChoices,
  ModelField,
  ModelOutlet,
} from 'ngx-model-forms/private/fields';
import {
  ClassChoices,
  injectClassChoices,
  injectIsInCells,
} from 'ngx-model-forms/private/lazy-fields';

/** Radio buttons or a select for an object's class. */
@Component({
  selector: 'model-class-picker',
  template: `
    @let it = field();
    @let id = it.id + '-class';
    @let label = it.text('classPicker', 'Type');
    @if (it.hint() === 'classselect') {
      <label class="mf-label" [class]="it.classes('mf-label')" [attr.for]="id">{{ label }}</label>
      <select
        #select
        class="mf-input mf-select"
        [class]="it.classes('mf-select', 'mf-input')"
        [id]="id"
        [disabled]="classes.locked()"
        [attr.aria-required]="it.required() || null"
        [attr.aria-invalid]="it.invalid() || null"
        [attr.aria-describedby]="it.invalid() ? it.describedBy() : null"
        (change)="pick(classes.all()[+select.value])"
      >
        @if (!classes.selected()) {
          <option value="-1" selected>{{ it.prompt() }}</option>
        }
        @for (choice of classes.all(); track choice.value) {
          @let isOn = choice === classes.selected();
          <option [value]="$index" [selected]="isOn" [attr.selected]="isOn ? '' : null">
            {{ choice.label }}
          </option>
        }
      </select>
    } @else {
      <fieldset
        class="mf-choices"
        role="radiogroup"
        [class]="it.classes('mf-choices')"
        [attr.aria-required]="it.required() || null"
        [attr.aria-invalid]="it.invalid() || null"
        [attr.aria-describedby]="it.invalid() ? it.describedBy() : null"
      >
        <legend
          class="mf-label mf-choices-legend"
          [class]="it.classes('mf-choices-legend', 'mf-label')"
        >
          {{ label }}
        </legend>
        @for (choice of classes.all(); track choice.value) {
          <label class="mf-choice" [class]="it.classes('mf-choice')">
            <input
              type="radio"
              class="mf-choice-input"
              [class]="it.classes('mf-choice-input')"
              [name]="id"
              [checked]="choice === classes.selected()"
              [disabled]="classes.locked()"
              (change)="pick(choice)"
            />
            <span class="mf-choice-label" [class]="it.classes('mf-choice-label')">{{
              choice.label
            }}</span>
          </label>
        }
      </fieldset>
    }
  `,
  host: {
    class: 'mf-field mf-class-picker',
    '[class]': 'field().classes("mf-class-picker", "mf-field")',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ClassPicker {
  readonly field = input.required<ModelField>();
  protected readonly classes: ClassChoices = injectClassChoices(this.field);
  private readonly afterEdit = injectAfterEdit((host) => {
    const { all, selected } = this.classes;
    const chosen = all().findIndex((it) => it === selected());
    host.querySelectorAll('input').forEach((box, index) => (box.checked = index === chosen));
    host.querySelectorAll('select').forEach((select) => (select.value = String(chosen)));
  });

  constructor() {
    keepEarlyChoices();
  }

  protected pick(choice: Choice | undefined): void {
    if (choice) this.classes.select(choice);
    this.afterEdit();
  }
}

/** A picker of an object's class, above the editor that the object would have without one. */
@Component({
  selector: 'model-class-editor',
  imports: [ClassPicker, ModelOutlet],
  template: `
    <model-class-picker [field]="field()" />
    @if (!isInCells()) {
      <ng-container [modelOutlet]="field()" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ClassEditor {
  readonly field = input.required<ModelField>();
  protected readonly isInCells = injectIsInCells(this.field);
}
