import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FieldText, ModelField, ModelOutlet } from 'ngx-model-forms/private/fields';
import { BooleanEditor } from './boolean-editor';
import { LabelledBoolean } from './labelled-boolean';

/**
 * Lays out a field's label, editor, help and messages. There is one for every field, so for speed
 * it does not use `[modelLabel]`, `[modelDescription]` and `<model-errors>`. It reads
 * `description()` only for a field that has help, as the first read makes a signal.
 */
@Component({
  selector: 'model-field:not([text])',
  imports: [FieldText, LabelledBoolean, ModelOutlet],
  template: `
    @let it = field();
    @if (it.editor().component === BooleanEditor) {
      <model-labelled-boolean [field]="it" />
    } @else {
      @if (it.editor().layout !== 'group') {
        <label
          class="mf-label"
          [class]="it.classes('mf-label')"
          [class.mf-required]="it.required()"
          [attr.for]="it.id"
          ><ng-container *modelText="it">{{ it.label() }}</ng-container></label
        >
      }
      <ng-container [modelOutlet]="it" [modelOutletEditorOnly]="true" />
    }
    @if ((it.metadata.description && it.description()) || it.template('description')) {
      <div
        class="mf-description"
        [class]="it.classes('mf-description')"
        [id]="it.id + '-description'"
      >
        <ng-container *modelText="it; part: 'description'">{{ it.description() }}</ng-container>
      </div>
    }
    <div
      class="mf-messages"
      [class]="it.classes('mf-messages')"
      aria-live="polite"
      [id]="it.id + '-errors'"
    >
      @for (note of it.notes(); track $index) {
        <div [class]="'mf-' + note.kind + ' ' + it.classes('mf-' + note.kind)">{{ note.text }}</div>
      }
    </div>
  `,
  host: { class: 'mf-field', '[class]': 'field().classes("mf-field")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldWrapper {
  readonly field = input.required<ModelField>();
  protected readonly BooleanEditor = BooleanEditor;
}
