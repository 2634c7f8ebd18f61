import { ChangeDetectionStrategy, Component, input, viewChild, viewChildren } from '@angular/core';
import { MatFormFieldModule } from '@angular/material/form-field';
import { MatRadioButton } from '@angular/material/radio';
import { MatSelect, MatSelectModule } from '@angular/material/select';
import { Choice, injectClassChoices, ModelField, ModelOutlet } from 'ngx-model-forms';
import { injectAfterEdit, keepEarlyChoices } from 'ngx-model-forms/private/fields';
import { injectIsInCells } from 'ngx-model-forms/private/lazy-fields';
import { clickAgain } from './click-again';
import { injectFieldDefaults } from './field-defaults';
import { MaterialState } from './form-field-editor';

/** Radio buttons or a select for an object's class. */
@Component({
  selector: 'model-material-class-picker',
  imports: [MatFormFieldModule, MatRadioButton, MatSelectModule, MaterialState],
  template: `
    @let it = field();
    @let id = it.id + '-class';
    @let label = it.text('classPicker', 'Type');
    @let describedBy = it.invalid() ? it.describedBy() : null;
    @if (it.hint() === 'classselect') {
      <mat-form-field [subscriptSizing]="defaults.subscriptSizing">
        <mat-label>{{ label }}</mat-label>
        <mat-select
          [modelMaterialState]="it"
          [id]="id"
          [required]="it.required()"
          [disabled]="classes.locked()"
          [placeholder]="it.prompt()"
          [aria-describedby]="describedBy ?? ''"
          [value]="classes.selected()?.value"
          (selectionChange)="pickClass($event.value)"
        >
          @for (choice of classes.all(); track choice.value) {
            <mat-option [value]="choice.value">{{ choice.label }}</mat-option>
          }
        </mat-select>
      </mat-form-field>
    } @else {
      <fieldset
        class="mf-choices"
        role="radiogroup"
        [attr.aria-required]="it.required() || null"
        [attr.aria-invalid]="it.invalid() || null"
        [attr.aria-describedby]="describedBy"
      >
        <legend class="mf-label">{{ label }}</legend>
        <div class="mf-material-options">
          @for (choice of classes.all(); track choice.value) {
            <mat-radio-button
              [name]="id"
              [checked]="choice === classes.selected()"
              [disabled]="classes.locked()"
              (change)="pick(choice)"
              >{{ choice.label }}</mat-radio-button
            >
          }
        </div>
      </fieldset>
    }
  `,
  styleUrl: './editor.css',
  host: { class: 'mf-material mf-class-picker' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialClassPicker {
  readonly field = input.required<ModelField>();
  protected readonly classes = injectClassChoices(this.field);
  protected readonly defaults = injectFieldDefaults();
  private readonly radios = viewChildren(MatRadioButton);
  private readonly select = viewChild(MatSelect);
  private readonly afterEdit = injectAfterEdit(() => {
    const { all, selected } = this.classes;
    this.radios().forEach((radio, index) => (radio.checked = all()[index] === selected()));
    this.select()?.writeValue(selected()?.value);
  });

  constructor() {
    keepEarlyChoices(clickAgain);
  }

  protected pick(choice: Choice | undefined): void {
    if (choice) this.classes.select(choice);
    this.afterEdit();
  }

  protected pickClass(type: unknown): void {
    this.pick(this.classes.all().find(({ value }) => value === type));
  }
}

/** A picker of an object's class, above the editor that the object would have without one. */
@Component({
  selector: 'model-material-class-editor',
  imports: [MaterialClassPicker, ModelOutlet],
  template: `
    <model-material-class-picker [field]="field()" />
    @if (!isInCells()) {
      <ng-container [modelOutlet]="field()" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialClassEditor {
  readonly field = input.required<ModelField>();
  protected readonly isInCells = injectIsInCells(this.field);
}
