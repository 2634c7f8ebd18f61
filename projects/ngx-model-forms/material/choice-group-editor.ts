import { ChangeDetectionStrategy, Component, computed, input, viewChildren } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatRadioButton, MatRadioModule } from '@angular/material/radio';
import {
  Choice,
  EditorLayout,
  injectChoices,
  ModelAttributes,
  ModelDescription,
  ModelErrors,
  ModelField,
} from 'ngx-model-forms';
import { injectAfterEdit } from './after-edit';
import { keepEarlyChoices } from './early-choices';
import { showStepErrors } from './step-errors';

/** Radio buttons, or for a list checkboxes. */
@Component({
  selector: 'model-material-choice-group-editor',
  imports: [MatButton, MatCheckbox, MatRadioModule, ModelAttributes, ModelDescription, ModelErrors],
  template: `
    @let it = field();
    @let many = choices.multiple();
    @let locked = it.disabled() || it.readOnly();
    <fieldset
      #group
      class="mf-choices"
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
        <legend class="mf-label" [class.mf-required]="it.required()">{{ it.label() }}</legend>
      }
      <div class="mf-material-options">
        @for (choice of choices.all(); track $index) {
          @let on = chosen().has(choice);
          @if (many) {
            <mat-checkbox [checked]="on" [disabled]="locked" (change)="toggle(choice)">{{
              choice.label
            }}</mat-checkbox>
          } @else {
            <mat-radio-button
              [name]="it.id"
              [checked]="on"
              [disabled]="locked"
              (change)="pick([choice])"
              >{{ choice.label }}</mat-radio-button
            >
          }
        }
        @if (choices.threeState() && !it.required()) {
          <mat-radio-button
            [name]="it.id"
            [checked]="!choices.selected().length"
            [disabled]="locked"
            (change)="pick([])"
            >{{ it.text('notSet', 'Not set') }}</mat-radio-button
          >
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
  readonly field = input.required<ModelField>();
  protected readonly choices = injectChoices(this.field);
  protected readonly chosen = computed(() => new Set(this.choices.selected()));
  private readonly checkboxes = viewChildren(MatCheckbox);
  private readonly radios = viewChildren(MatRadioButton);
  private readonly afterEdit = injectAfterEdit(() => {
    const all = this.choices.all();
    const chosen = this.chosen();
    [...this.checkboxes(), ...this.radios()].forEach((box, index) => {
      // The one after the choices is "not set".
      box.checked = index < all.length ? chosen.has(all[index]) : !chosen.size;
    });
  });

  constructor() {
    showStepErrors();
    keepEarlyChoices();
  }

  protected pick(choices: readonly Choice[]): void {
    this.choices.select(choices);
    this.afterEdit();
  }

  protected toggle(choice: Choice): void {
    const staysOn = (it: Choice): boolean =>
      it === choice ? !this.chosen().has(it) : this.chosen().has(it);
    this.pick(this.choices.all().filter(staysOn));
  }

  protected leave(group: Element, { relatedTarget }: FocusEvent): void {
    const staysInside = Array.from(group.querySelectorAll('*')).some((it) => it === relatedTarget);
    if (!staysInside) this.field().markAsTouched();
  }
}
