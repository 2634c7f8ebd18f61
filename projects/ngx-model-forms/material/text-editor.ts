import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatFormFieldModule } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import { ModelDescription, ModelInput } from 'ngx-model-forms';
import { FormFieldEditor, MaterialState } from './form-field-editor';

@Component({
  selector: 'model-material-text-editor',
  imports: [MatFormFieldModule, MatInput, MaterialState, ModelDescription, ModelInput],
  template: `
    @let it = field();
    <mat-form-field
      subscriptSizing="dynamic"
      [floatLabel]="it.hint().endsWith('time') ? 'always' : 'auto'"
    >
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
        />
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
export class MaterialTextEditor extends FormFieldEditor {}
