import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { Choice } from '../config/option-loading';
import { FieldView } from '../editor/field-view';
import { EditorLayout } from '../editor/model-field';
import { injectAfterEdit } from './after-edit';
import { Choices, injectViewChoices } from './choices';
import { keepEarlyChoices } from './early-choices';
import { FieldAria } from './field-aria';

@Component({
  selector: 'model-choices-status',
  template: `
    {{ choices().statusText() }}
    @if (choices().status() === 'failed') {
      <button type="button" class="mf-button" (click)="choices().retry()">
        {{ field().text('retry', 'Try again') }}
      </button>
    }
  `,
  host: { class: 'mf-choices-status', role: 'status' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChoicesStatus {
  readonly field = input.required<FieldView>();
  readonly choices = input.required<Choices>();
}

/** One choice, or for a list many. */
@Component({
  selector: 'model-select-editor',
  imports: [FieldAria, ChoicesStatus],
  template: `
    <select
      #select
      class="mf-input"
      [modelAria]="field()"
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
  readonly field = input.required<FieldView>();

  protected readonly choices = injectViewChoices(this.field);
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
  private readonly afterEdit = injectAfterEdit('option', (option, index) => {
    option.selected = this.options()[index].selected;
  });

  constructor() {
    keepEarlyChoices();
  }

  protected pick({ selectedOptions }: HTMLSelectElement): void {
    this.choices.select(
      Array.from(selectedOptions).flatMap(({ index }) => this.options()[index].chosen),
    );
    this.afterEdit();
  }
}

/** Radio buttons, or for a list checkboxes. */
@Component({
  selector: 'model-choice-group-editor',
  imports: [ChoicesStatus],
  template: `
    @let it = field();
    @let many = choices.multiple();
    <fieldset
      #group
      class="mf-choices"
      [id]="it.id"
      [attr.role]="many ? null : 'radiogroup'"
      [attr.aria-label]="it.bare ? it.label() : null"
      [attr.aria-required]="(!many && it.required()) || null"
      [attr.aria-invalid]="it.invalid() || null"
      [attr.aria-describedby]="it.describedBy()"
      (focusout)="leave(group, $event)"
    >
      @if (!it.bare) {
        <legend class="mf-label" [class.mf-required]="it.required()">{{ it.label() }}</legend>
      }
      @for (choice of offered(); track $index) {
        <label class="mf-choice">
          <input
            #box
            [type]="many ? 'checkbox' : 'radio'"
            [name]="it.id"
            [checked]="isOn(choice)"
            [disabled]="it.locked()"
            (change)="pick(choice, box.checked)"
          />
          {{ choice?.label ?? it.text('notSet', 'Not set') }}
        </label>
      }
      <model-choices-status [field]="it" [choices]="choices" />
    </fieldset>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChoiceGroupEditor {
  static readonly layout: EditorLayout = 'group';
  readonly field = input.required<FieldView>();

  protected readonly choices = injectViewChoices(this.field);
  /** Null is the third state of a boolean. */
  protected readonly offered = computed<readonly (Choice | null)[]>(() => {
    const { all, threeState } = this.choices;
    return threeState() && !this.field().required() ? [...all(), null] : all();
  });
  private readonly chosen = computed(() => new Set(this.choices.selected()));
  private readonly afterEdit = injectAfterEdit('input', (box, index) => {
    box.checked = this.isOn(this.offered()[index]);
  });

  constructor() {
    keepEarlyChoices();
  }

  protected isOn(choice: Choice | null): boolean {
    return choice ? this.chosen().has(choice) : !this.chosen().size;
  }

  protected pick(choice: Choice | null, on: boolean): void {
    const { all, multiple, select } = this.choices;
    if (multiple()) select(all().filter((it) => (it === choice ? on : this.isOn(it))));
    else if (on) select(choice ? [choice] : []);
    this.afterEdit();
  }

  protected leave(group: Node, { relatedTarget }: FocusEvent): void {
    if (!group.contains(relatedTarget as Node)) this.field().markAsTouched();
  }
}

/** A checkbox; for a boolean that may be null, a choice of three. */
@Component({
  selector: 'model-boolean-editor',
  imports: [FieldAria, SelectEditor],
  template: `
    @if (choices.threeState() && field().hint() !== 'checkbox') {
      <model-select-editor [field]="field()" />
    } @else {
      <input
        #box
        type="checkbox"
        class="mf-checkbox"
        [modelAria]="field()"
        [checked]="isOn()"
        (change)="pick(box.checked)"
      />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BooleanEditor {
  readonly field = input.required<FieldView>();
  protected readonly choices = injectViewChoices(this.field);
  private readonly afterEdit = injectAfterEdit('input', (box) => (box.checked = this.isOn()));

  constructor() {
    keepEarlyChoices();
  }

  protected isOn(): boolean {
    return this.choices.selected()[0] === this.choices.all()[0];
  }

  protected pick(on: boolean): void {
    const [yes, no] = this.choices.all();
    this.choices.select([on ? yes : no]);
    this.afterEdit();
  }
}
