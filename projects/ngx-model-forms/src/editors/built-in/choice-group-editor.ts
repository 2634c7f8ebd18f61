import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Choice } from 'ngx-model-forms/model';
import {
  ChoiceGroup,
  EditorLayout,
  FieldText,
  injectAfterEdit,
  injectChoiceGroup,
  keepEarlyChoices,
  ModelAttributes,
  ModelField,
} from 'ngx-model-forms/private/fields';
import { ChoicesStatus } from './choices-status';

/** Radio buttons, or for a list checkboxes. */
@Component({
  selector: 'model-choice-group-editor',
  imports: [ChoicesStatus, FieldText, ModelAttributes],
  template: `
    @let it = field();
    @let many = group.choices.multiple();
    <fieldset
      #fieldset
      class="mf-choices"
      [class]="it.classes('mf-choices')"
      [modelAttributes]="it"
      [id]="it.id"
      [attr.role]="many ? null : 'radiogroup'"
      [attr.aria-label]="it.bare ? it.label() : null"
      [attr.aria-required]="(!many && it.required()) || null"
      [attr.aria-invalid]="it.invalid() || null"
      [attr.aria-describedby]="it.describedBy()"
      (focusout)="group.leave(fieldset, $event)"
    >
      @if (!it.bare) {
        <legend
          class="mf-label mf-choices-legend"
          [class]="it.classes('mf-choices-legend', 'mf-label')"
          [class.mf-required]="it.required()"
        >
          <ng-container *modelText="it">{{ it.label() }}</ng-container>
        </legend>
      }
      @for (choice of group.boxes(); track $index) {
        <label class="mf-choice" [class]="it.classes('mf-choice')">
          <input
            #box
            class="mf-choice-input"
            [class]="it.classes('mf-choice-input')"
            [type]="many ? 'checkbox' : 'radio'"
            [name]="it.id"
            [checked]="group.isOn(choice)"
            [disabled]="it.disabled() || it.readOnly()"
            (change)="pick(choice, box)"
          />
          <span class="mf-choice-label" [class]="it.classes('mf-choice-label')">{{
            group.labelOf(choice)
          }}</span>
        </label>
      }
      <model-choices-status [field]="it" [choices]="group.choices" />
    </fieldset>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChoiceGroupEditor {
  static readonly layout: EditorLayout = 'group';
  readonly field = input.required<ModelField>();

  protected readonly group: ChoiceGroup = injectChoiceGroup(this.field);
  private readonly afterEdit = injectAfterEdit((host) =>
    host.querySelectorAll('input').forEach((box, index) => {
      box.checked = this.group.isOn(this.group.boxes()[index]);
    }),
  );

  constructor() {
    keepEarlyChoices();
  }

  protected pick(choice: Choice | null, { checked }: HTMLInputElement): void {
    this.group.set(choice, checked);
    this.afterEdit();
  }
}
