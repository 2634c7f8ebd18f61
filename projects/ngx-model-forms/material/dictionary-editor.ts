import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  effect,
  inject,
  input,
} from '@angular/core';
import { MatFormFieldModule } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import { injectEntries, ModelField, ModelOutlet } from 'ngx-model-forms';

/** Shows an error on an input that has no control. */
@Directive({ selector: '[modelMaterialInvalid]' })
export class MaterialInvalid {
  readonly modelMaterialInvalid = input.required<boolean>();

  constructor() {
    const box = inject(MatInput, { self: true });
    effect(() => {
      box.errorState = this.modelMaterialInvalid();
      box.stateChanges.next();
    });
  }
}

/** Shows a dictionary's entries, and adds, renames and removes them. */
@Component({
  selector: 'model-material-dictionary-editor',
  imports: [MatFormFieldModule, MatInput, MaterialInvalid, ModelOutlet],
  template: `
    @let it = field();
    @for (entry of it.children(); track entry) {
      @let key = entries.keyOf(entry);
      <div class="mf-entry">
        <mat-form-field class="mf-entry-key" subscriptSizing="dynamic">
          <mat-label>{{ key.label }}</mat-label>
          <input
            #box
            matInput
            autocomplete="off"
            [id]="key.id"
            [value]="key.text"
            [disabled]="entries.locked()"
            [readonly]="it.readOnly()"
            [modelMaterialInvalid]="!!key.error"
            (input)="entries.rename(entry, box.value)"
          />
          @if (key.error) {
            <mat-error>{{ key.error }}</mat-error>
          }
        </mat-form-field>
        <div class="mf-entry-value"><ng-container [modelOutlet]="entry" /></div>
        @if (!it.readOnly()) {
          <button
            type="button"
            class="mf-button"
            [disabled]="entries.locked()"
            [attr.aria-label]="entry.text('remove', 'Remove {label}')"
            (click)="entries.remove(entry)"
          >
            ✕
          </button>
        }
      </div>
    }
    <div class="mf-actions">
      @for (addition of entries.additions(); track $index) {
        <button
          type="button"
          class="mf-button"
          [disabled]="entries.locked()"
          (click)="entries.add(addition.create())"
        >
          {{ addition.text }}
        </button>
      }
    </div>
    <div class="mf-status" role="status">{{ entries.status() }}</div>
  `,
  host: { class: 'mf-dictionary' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialDictionaryEditor {
  static readonly likeBuiltIn = true;
  readonly field = input.required<ModelField>();
  protected readonly entries = injectEntries(this.field);
}
