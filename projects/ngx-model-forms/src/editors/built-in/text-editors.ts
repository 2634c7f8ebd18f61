/* eslint-disable @angular-eslint/component-selector -- each editor is the native element itself */
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { EditorLayout, ModelField, ModelInput } from 'ngx-model-forms/private/fields';

/** Edits text, numbers, dates and times. */
@Component({
  selector: 'input[modelTextEditor]',
  template: '',
  host: { class: 'mf-input', '[class]': 'field().classes("mf-input")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TextEditor extends ModelInput {}

@Component({
  selector: 'textarea[modelMultilineEditor]',
  template: '',
  host: {
    class: 'mf-input',
    '[class]': 'field().classes("mf-input")',
    '[attr.rows]': 'field().params()["rows"] ?? 3',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MultilineEditor extends ModelInput {}

/** Shows nothing. Unlike under `@Hidden`, the field's rules still run. */
@Component({
  selector: 'input[type=hidden][modelHiddenEditor]',
  template: '',
  host: { '[attr.name]': 'field().metadata.name', '[attr.value]': 'field().value()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HiddenEditor {
  static readonly layout: EditorLayout = 'none';
  readonly field = input.required<ModelField>();
}
