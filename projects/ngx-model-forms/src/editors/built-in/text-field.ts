import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ModelField, ModelInput } from 'ngx-model-forms/private/fields';

/**
 * `FieldWrapper` and `TextEditor` in one view. Most fields are a text box, and each further view or
 * class binding adds to the time that a large form takes to render.
 */
@Component({
  // To a stylesheet, it is the same element as the wrapper.
  selector: 'model-field[text]',
  imports: [ModelInput],
  template: `
    @let it = field();
    <label
      [attr.class]="classOf('mf-label') + (it.required() ? ' mf-required' : '')"
      [attr.for]="it.id"
      >{{ it.label() }}</label
    >
    <input [attr.class]="classOf('mf-input')" modelInput [field]="it" />
    @if (it.metadata.description && it.description(); as description) {
      <div [attr.class]="classOf('mf-description')" [id]="it.id + '-description'">
        {{ description }}
      </div>
    }
    <div [attr.class]="classOf('mf-messages')" aria-live="polite" [id]="it.id + '-errors'">
      @for (note of it.notes(); track $index) {
        <div [attr.class]="classOf('mf-' + note.kind)">{{ note.text }}</div>
      }
    </div>
  `,
  host: { '[attr.class]': 'classOf("mf-field")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TextField {
  readonly field = input.required<ModelField>();

  protected classOf(name: string): string {
    const added = this.field().classes(name);
    return added ? `${name} ${added}` : name;
  }
}
