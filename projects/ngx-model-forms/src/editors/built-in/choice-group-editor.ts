import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { Choice } from 'ngx-model-forms/model';
import { injectChoices } from '../../field/choices/choices';
import { ModelAttributes } from '../../field/model-attributes';
import { EditorLayout, ModelField } from '../../field/model-field';
import { injectAfterEdit } from './after-edit';
import { ChoicesStatus } from './choices-status';
import { keepEarlyChoices } from './early-choices';

/** Radio buttons, or for a list checkboxes. */
@Component({
  selector: 'model-choice-group-editor',
  imports: [ChoicesStatus, ModelAttributes],
  template: `
    @let it = field();
    @let many = choices.multiple();
    <fieldset
      #group
      class="mf-choices"
      [class]="it.classes('mf-choices')"
      [modelAttributes]="it"
      [id]="it.id"
      [attr.role]="many ? null : 'radiogroup'"
      [attr.aria-label]="it.bare ? it.label() : null"
      [attr.aria-required]="(!many && it.required()) || null"
      [attr.aria-invalid]="it.invalid() || null"
      [attr.aria-describedby]="it.describedBy()"
      (focusout)="leave(group, $event)"
    >
      @if (!it.bare) {
        <legend
          class="mf-label mf-choices-legend"
          [class]="it.classes('mf-choices-legend', 'mf-label')"
          [class.mf-required]="it.required()"
        >
          {{ it.label() }}
        </legend>
      }
      @for (choice of offered(); track $index) {
        <label class="mf-choice" [class]="it.classes('mf-choice')">
          <input
            #box
            class="mf-choice-input"
            [class]="it.classes('mf-choice-input')"
            [type]="many ? 'checkbox' : 'radio'"
            [name]="it.id"
            [checked]="isOn(choice)"
            [disabled]="it.disabled() || it.readOnly()"
            (change)="pick(choice, box)"
          />
          <span class="mf-choice-label" [class]="it.classes('mf-choice-label')">{{
            choice?.label ?? it.text('notSet', 'Not set')
          }}</span>
        </label>
      }
      <model-choices-status [field]="it" [choices]="choices" />
    </fieldset>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChoiceGroupEditor {
  static readonly layout: EditorLayout = 'group';
  readonly field = input.required<ModelField>();

  protected readonly choices = injectChoices(this.field);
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

  protected pick(choice: Choice | null, { checked }: HTMLInputElement): void {
    const { all, multiple, select } = this.choices;
    if (multiple()) select(all().filter((it) => (it === choice ? checked : this.isOn(it))));
    else if (checked) select(choice ? [choice] : []);
    this.afterEdit();
  }

  protected leave(group: Element, { relatedTarget }: FocusEvent): void {
    const staysInside = Array.from(group.querySelectorAll('*')).some((it) => it === relatedTarget);
    if (!staysInside) this.field().markAsTouched();
  }
}
