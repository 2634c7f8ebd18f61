import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { EditedField } from '../editor/edited-field';
import { ModelField } from '../editor/model-field';
import { FieldOutlet } from '../editor/outlet';
import { ModelInput } from './model-input';
import { TextEditor } from './text-editors';

/**
 * Label, editor, help and messages. There is one for every field, so it writes them itself and does
 * not pay for the three components that apps use. The commonest editor stands in the template,
 * as Angular sets up a view from scratch for each component that is created dynamically.
 */
@Component({
  selector: 'model-field',
  imports: [FieldOutlet, ModelInput],
  template: `
    @let it = field();
    @if (it.editor().component === TextEditor) {
      <label class="mf-label" [class.mf-required]="it.required()" [attr.for]="it.id">{{
        it.label()
      }}</label>
      <input class="mf-input" modelInput [field]="plain" />
    } @else {
      @if (it.layout !== 'group') {
        <label class="mf-label" [class.mf-required]="it.required()" [attr.for]="it.id">{{
          it.label()
        }}</label>
      }
      <ng-container [modelOutlet]="it" [editorOnly]="true" />
    }
    @if (it.description(); as description) {
      <div class="mf-description" [id]="it.id + '-description'">{{ description }}</div>
    }
    <div class="mf-messages" aria-live="polite" [id]="it.id + '-errors'">
      @for (note of it.notes(); track $index) {
        <div [attr.class]="note.class">{{ note.text }}</div>
      }
    </div>
  `,
  host: { class: 'mf-field' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldWrapper {
  readonly field = input.required<EditedField>();
  protected readonly TextEditor = TextEditor;

  /** `ModelInput` only reads a field's facts, so they need not be signals. */
  protected get plain(): ModelField {
    return this.field() as unknown as ModelField;
  }
}
