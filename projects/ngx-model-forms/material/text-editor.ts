import { ChangeDetectionStrategy, Component, computed, viewChild } from '@angular/core';
import { MatFormFieldModule } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import { ModelDescription, ModelInput } from 'ngx-model-forms';
import { MaterialCalendar } from './calendar';
import { FormFieldEditor, MaterialState } from './form-field-editor';
import { localDateFormat } from './local-date-format';

/** Text, numbers, times and dates. A date is typed as text, and has a calendar beside it. */
@Component({
  selector: 'model-material-text-editor',
  imports: [
    MatFormFieldModule,
    MatInput,
    MaterialCalendar,
    MaterialState,
    ModelDescription,
    ModelInput,
  ],
  template: `
    @let it = field();
    <mat-form-field subscriptSizing="dynamic" [floatLabel]="floatLabel()">
      @if (!it.bare) {
        <mat-label>{{ it.label() }}</mat-label>
      }
      @if (it.hint() === 'multiline') {
        <textarea
          matInput
          modelInput
          [field]="it"
          [modelMaterialState]="it"
          [id]="it.id"
          [name]="it.metadata.name"
          [required]="it.required()"
          [disabled]="it.disabled()"
          [readonly]="it.readOnly()"
          [placeholder]="it.prompt()"
          [attr.rows]="it.params()['rows'] ?? 3"
        ></textarea>
      } @else {
        <input
          matInput
          modelInput
          [field]="it"
          [modelMaterialState]="it"
          [id]="it.id"
          [name]="it.metadata.name"
          [required]="it.required()"
          [disabled]="it.disabled()"
          [readonly]="it.readOnly()"
          [placeholder]="it.prompt()"
          [dateFormat]="dateFormat()"
        />
      }
      @if (dateFormat()) {
        <model-material-calendar matIconSuffix [field]="it" (picked)="box().type($event)" />
      }
      @if (hint()) {
        <mat-hint>{{ hint() }}</mat-hint>
      }
      @if (errors()) {
        <mat-error>{{ errors() }}</mat-error>
      }
    </mat-form-field>
    @if (helpBelow()) {
      <div [modelDescription]="it.control"></div>
    }
  `,
  styleUrl: './editor.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialTextEditor extends FormFieldEditor {
  protected readonly box = viewChild.required(ModelInput);
  protected readonly dateFormat = computed(() =>
    this.field().hint() === 'date' ? localDateFormat : undefined,
  );
  /** An empty time input shows the browser's own pattern, which a resting label would cover. */
  protected readonly floatLabel = computed(() =>
    ['time', 'datetime'].includes(this.field().hint()) ? 'always' : 'auto',
  );
}
