import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ModelField } from '../../field/model-field';
import { injectEntries } from '../../field/rows/entries';
import { ModelOutlet } from '../../rendering/model-outlet';
import { AddButtons } from './add-buttons';

/** Shows a dictionary's entries, and adds, renames and removes them. */
@Component({
  selector: 'model-dictionary-editor',
  imports: [AddButtons, ModelOutlet],
  template: `
    @let it = field();
    @for (entry of it.children(); track entry) {
      @let key = entries.keyOf(entry);
      <div class="mf-entry" [class]="it.classes('mf-entry')">
        <div class="mf-entry-key">
          <input
            #box
            type="text"
            class="mf-input"
            autocomplete="off"
            [class]="key.classes"
            [id]="key.id"
            [value]="key.text"
            [placeholder]="key.label"
            [disabled]="entries.locked()"
            [readOnly]="it.readOnly()"
            [attr.aria-label]="key.label"
            [attr.aria-invalid]="!!key.error || null"
            [attr.aria-describedby]="key.error ? key.id + '-error' : null"
            (input)="entries.rename(entry, box.value)"
          />
          <div class="mf-messages" aria-live="polite" [id]="key.id + '-error'">
            @if (key.error) {
              <div class="mf-error" [class]="it.classes('mf-error')">{{ key.error }}</div>
            }
          </div>
        </div>
        <div class="mf-entry-value"><ng-container [modelOutlet]="entry" /></div>
        @if (!it.readOnly()) {
          <button
            type="button"
            class="mf-button"
            [class]="it.classes('mf-button')"
            [disabled]="entries.locked()"
            [attr.aria-label]="entry.text('remove', 'Remove {label}')"
            (click)="entries.remove(entry)"
          >
            ✕
          </button>
        }
      </div>
    }
    @if (!it.readOnly()) {
      <model-add-buttons
        [field]="it"
        [additions]="entries.additions()"
        [disabled]="entries.locked()"
        (created)="entries.add($event)"
      />
    }
    <div class="mf-status" [class]="it.classes('mf-status')" role="status">
      {{ entries.status() }}
    </div>
  `,
  host: { class: 'mf-dictionary', '[class]': 'field().classes("mf-dictionary")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DictionaryEditor {
  readonly field = input.required<ModelField>();
  protected readonly entries = injectEntries(this.field);
}
