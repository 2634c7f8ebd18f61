import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatRadioModule } from '@angular/material/radio';
import {
  Choice,
  EditorLayout,
  injectChoices,
  ModelDescription,
  ModelErrors,
  ModelField,
} from 'ngx-model-forms';
import { MaterialSelectEditor } from './select-editor';

/** A checkbox; for a boolean that may be null, a choice of three. */
@Component({
  selector: 'model-material-boolean-editor',
  imports: [MatCheckbox, MaterialSelectEditor, ModelDescription, ModelErrors],
  template: `
    @let it = field();
    @if (choices.threeState() && it.hint() !== 'checkbox') {
      <model-material-select-editor [field]="it" />
    } @else {
      <mat-checkbox
        [id]="it.id"
        [aria-label]="it.bare ? it.label() : ''"
        [aria-describedby]="it.describedBy() ?? ''"
        [required]="it.required()"
        [disabled]="it.disabled() || it.readOnly()"
        [checked]="choices.selected()[0] === choices.all()[0]"
        (change)="choices.select([choices.all()[$event.checked ? 0 : 1]])"
        (focusout)="it.markAsTouched()"
      >
        {{ it.bare ? '' : it.label() }}
      </mat-checkbox>
      @if (!it.bare) {
        <div [modelDescription]="it.control"></div>
        <model-errors [for]="it.control" />
      }
    }
  `,
  styleUrl: './editor.css',
  host: { class: 'mf-material' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialBooleanEditor {
  static readonly layout: EditorLayout = 'complete';
  readonly field = input.required<ModelField>();
  protected readonly choices = injectChoices(this.field);

  constructor() {
    const host: HTMLElement = inject(ElementRef).nativeElement;
    // The checkbox has no inputs for these.
    afterRenderEffect(() => {
      const field = this.field();
      this.choices.threeState();
      const box = host.querySelector('input');
      box?.setAttribute('aria-invalid', String(field.invalid()));
      box?.setAttribute('aria-required', String(field.required()));
    });
  }
}

/** Radio buttons, or for a list checkboxes. */
@Component({
  selector: 'model-material-choice-group-editor',
  imports: [MatButton, MatCheckbox, MatRadioModule, ModelDescription, ModelErrors],
  template: `
    @let it = field();
    @let many = choices.multiple();
    @let locked = it.disabled() || it.readOnly();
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
      <div class="mf-material-options">
        @for (choice of choices.all(); track $index) {
          @let on = choices.selected().includes(choice);
          @if (many) {
            <mat-checkbox [checked]="on" [disabled]="locked" (change)="toggle(choice)">{{
              choice.label
            }}</mat-checkbox>
          } @else {
            <mat-radio-button
              [name]="it.id"
              [checked]="on"
              [disabled]="locked"
              (change)="choices.select([choice])"
              >{{ choice.label }}</mat-radio-button
            >
          }
        }
        @if (choices.threeState() && !it.required()) {
          <mat-radio-button
            [name]="it.id"
            [checked]="!choices.selected().length"
            [disabled]="locked"
            (change)="choices.select([])"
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

  protected toggle(choice: Choice): void {
    const { all, selected } = this.choices;
    this.choices.select(all().filter((it) => (it === choice) !== selected().includes(it)));
  }

  protected leave(group: Node, { relatedTarget }: FocusEvent): void {
    if (!group.contains(relatedTarget as Node)) this.field().markAsTouched();
  }
}
