import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { AddButtons, ModelField, ModelOutlet } from 'ngx-model-forms/private/fields';
import { Entries, injectEntries } from 'ngx-model-forms/private/lazy-fields';

/** The box for the key of one entry. */
@Component({
  // eslint-disable-next-line @angular-eslint/component-selector -- it fills an element of the shared template
  selector: '[modelEntryKey]',
  template: `
    @let it = field();
    @let key = entries().keyOf(entry());
    <input
      #box
      type="text"
      class="mf-input"
      autocomplete="off"
      [class]="key.classes"
      [id]="key.id"
      [value]="key.text"
      [placeholder]="key.label"
      [disabled]="entries().locked()"
      [readOnly]="it.readOnly()"
      [attr.aria-label]="key.label"
      [attr.aria-invalid]="!!key.error || null"
      [attr.aria-describedby]="key.error ? key.id + '-error' : null"
      (input)="entries().rename(entry(), box.value)"
    />
    <div class="mf-messages" aria-live="polite" [id]="key.id + '-error'">
      @if (key.error) {
        <div class="mf-error" [class]="it.classes('mf-error')">{{ key.error }}</div>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EntryKeyBox {
  /** The dictionary. */
  readonly field = input.required<ModelField>();
  readonly entries = input.required<Entries>();
  readonly entry = input.required<ModelField>();
}

/** Shows a dictionary's entries, and adds, renames and removes them. */
@Component({
  selector: 'model-dictionary-editor',
  imports: [AddButtons, EntryKeyBox, ModelOutlet],
  templateUrl: '../../editor-parts/dictionary-editor.html',
  host: { class: 'mf-dictionary', '[class]': 'field().classes("mf-dictionary")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DictionaryEditor {
  readonly field = input.required<ModelField>();
  protected readonly entries = injectEntries(this.field);
}
