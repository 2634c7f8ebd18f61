import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  viewChild,
  viewChildren,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatRadioButton, MatRadioModule } from '@angular/material/radio';
import {
  Choice,
  EditorLayout,
  injectChoices,
  ModelDescription,
  ModelErrors,
  ModelField,
} from 'ngx-model-forms';
import { injectAfterEdit } from './after-edit';
import { MaterialSelectEditor } from './select-editor';
import { showStepErrors } from './step-errors';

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
        [checked]="isOn()"
        (change)="pick($event.checked)"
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
  private readonly checkbox = viewChild(MatCheckbox);
  private readonly afterEdit = injectAfterEdit(() => this.checkbox()?.writeValue(this.isOn()));

  constructor() {
    showStepErrors();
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

  protected isOn(): boolean {
    return this.choices.selected()[0] === this.choices.all()[0];
  }

  protected pick(on: boolean): void {
    const [yes, no] = this.choices.all();
    this.choices.select([on ? yes : no]);
    this.afterEdit();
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
    const [all, chosen] = [this.choices.all(), this.chosen()];
    [...this.checkboxes(), ...this.radios()].forEach((box, index) => {
      // The one after the choices is "not set".
      box.checked = index < all.length ? chosen.has(all[index]) : !chosen.size;
    });
  });

  constructor() {
    showStepErrors();
  }

  protected pick(choices: readonly Choice[]): void {
    this.choices.select(choices);
    this.afterEdit();
  }

  protected toggle(choice: Choice): void {
    this.pick(this.choices.all().filter((it) => (it === choice) !== this.chosen().has(it)));
  }

  protected leave(group: Node, { relatedTarget }: FocusEvent): void {
    if (!group.contains(relatedTarget as Node)) this.field().markAsTouched();
  }
}
