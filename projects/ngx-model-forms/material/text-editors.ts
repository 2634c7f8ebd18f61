import { ChangeDetectionStrategy, Component, viewChild } from '@angular/core';
import { MatFormFieldModule } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import { DateFormat, ModelDescription, ModelInput } from 'ngx-model-forms';
import { FieldText } from 'ngx-model-forms/private/fields';
import { MaterialCalendar } from './calendar';
import { FormFieldEditor, MaterialState } from './form-field-editor';
import { localDateFormat } from './local-date-format';

const IMPORTS = [
  FieldText,
  MatFormFieldModule,
  MatInput,
  MaterialCalendar,
  MaterialState,
  ModelDescription,
  ModelInput,
];

/** Text, numbers and times. */
@Component({
  selector: 'model-material-text-editor',
  imports: IMPORTS,
  templateUrl: './text-editors.html',
  styleUrl: './editor.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialTextEditor extends FormFieldEditor {
  protected readonly dateFormat: DateFormat | undefined;
  protected readonly box = viewChild.required(ModelInput);
}

/** A day is typed as text in the locale's order, and has a calendar beside it. */
@Component({
  selector: 'model-material-date-editor',
  imports: IMPORTS,
  templateUrl: './text-editors.html',
  styleUrl: './editor.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialDateEditor extends MaterialTextEditor {
  protected override readonly dateFormat = localDateFormat;
}
