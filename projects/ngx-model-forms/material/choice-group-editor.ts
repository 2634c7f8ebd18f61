import { ChangeDetectionStrategy, Component, input, viewChildren } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatRadioButton, MatRadioModule } from '@angular/material/radio';
import {
  Choice,
  EditorLayout,
  ModelAttributes,
  ModelDescription,
  ModelErrors,
  ModelField,
} from 'ngx-model-forms';
import {
  ChoiceGroup,
  FieldText,
  injectAfterEdit,
  injectChoiceGroup,
  keepEarlyChoices,
} from 'ngx-model-forms/private/fields';
import { clickAgain } from './click-again';
import { showStepErrors } from './step-errors';

/** Radio buttons, or for a list checkboxes. */
@Component({
  selector: 'model-material-choice-group-editor',
  imports: [
    FieldText,
    MatButton,
    MatCheckbox,
    MatRadioModule,
    ModelAttributes,
    ModelDescription,
    ModelErrors,
  ],
  template: `
    @let it = field();
    @let choices = group.choices;
    @let many = choices.multiple();
    @let locked = it.disabled() || it.readOnly();
    <fieldset
      #fieldset
      class="mf-choices"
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
        <legend class="mf-label" [class.mf-required]="it.required()">
          <ng-container *modelText="it">{{ it.label() }}</ng-container>
        </legend>
      }
      <div class="mf-material-options">
        @for (choice of group.boxes(); track $index) {
          @let on = group.isOn(choice);
          @if (many) {
            <mat-checkbox
              [checked]="on"
              [disabled]="locked"
              (change)="pick(choice, !group.isOn(choice))"
              >{{ group.labelOf(choice) }}</mat-checkbox
            >
          } @else {
            <mat-radio-button
              [name]="it.id"
              [checked]="on"
              [disabled]="locked"
              (change)="pick(choice, true)"
              >{{ group.labelOf(choice) }}</mat-radio-button
            >
          }
        }
      </div>
      <div class="mf-choices-status" role="status">
        {{ choices.statusText() }}
        @if (choices.status() === 'failed') {
          <button matButton type="button" (click)="choices.retry()">
            {{ it.text('retry', 'Try again') }}
          </button>
        }
      </div>
    </fieldset>
    @if (!it.bare) {
      <div [modelDescription]="it.control"></div>
      <model-errors [for]="it.control" />
    }
  `,
  styleUrl: './editor.css',
  host: { class: 'mf-material' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialChoiceGroupEditor {
  static readonly layout: EditorLayout = 'complete';
  /** It edits a value, and so leaves an object's class to the class picker. */
  static readonly likeBuiltIn = true;
  readonly field = input.required<ModelField>();
  protected readonly group: ChoiceGroup = injectChoiceGroup(this.field);
  private readonly checkboxes = viewChildren(MatCheckbox);
  private readonly radios = viewChildren(MatRadioButton);
  private readonly afterEdit = injectAfterEdit(() =>
    [...this.checkboxes(), ...this.radios()].forEach((box, index) => {
      box.checked = this.group.isOn(this.group.boxes()[index]);
    }),
  );

  constructor() {
    showStepErrors();
    keepEarlyChoices(clickAgain);
  }

  protected pick(choice: Choice | null, checked: boolean): void {
    this.group.set(choice, checked);
    this.afterEdit();
  }
}
