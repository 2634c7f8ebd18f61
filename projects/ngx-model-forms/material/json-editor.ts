import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatFormFieldModule } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import { jsonFormat, ModelDescription, ModelInput } from 'ngx-model-forms';
import { FieldText } from 'ngx-model-forms/private/fields';
import { FormFieldEditor, MaterialState } from './form-field-editor';

/** Edits a `@Value` as JSON. */
@Component({
  selector: 'model-material-json-editor',
  imports: [FieldText, MatFormFieldModule, MatInput, MaterialState, ModelDescription, ModelInput],
  template: `
    @let it = field();
    <mat-form-field [subscriptSizing]="defaults.subscriptSizing" [floatLabel]="floatLabel()">
      @if (!it.bare) {
        <mat-label
          ><ng-container *modelText="it">{{ it.label() }}</ng-container></mat-label
        >
      }
      <textarea
        matInput
        modelInput
        class="mf-json"
        dir="ltr"
        spellcheck="false"
        autocapitalize="off"
        [field]="it"
        [textFormat]="format"
        [modelMaterialState]="it"
        [id]="it.id"
        [name]="it.metadata.name"
        [required]="it.required()"
        [disabled]="it.disabled()"
        [readonly]="it.readOnly()"
        [placeholder]="it.prompt()"
        [aria-describedby]="describedBy()"
        [attr.rows]="it.params()['rows'] ?? 3"
      ></textarea>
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
export class MaterialJsonEditor extends FormFieldEditor {
  static readonly likeBuiltIn = true;
  protected readonly format = jsonFormat(this.field);
}
