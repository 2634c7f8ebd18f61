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
import { Entries, injectEntries, ModelField, ModelOutlet } from 'ngx-model-forms';
import { AddButtons } from 'ngx-model-forms/private/fields';
import { injectFieldDefaults } from './field-defaults';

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

/** The box for the key of one entry. */
@Component({
  // eslint-disable-next-line @angular-eslint/component-selector -- it fills an element of the shared template
  selector: '[modelEntryKey]',
  imports: [MatFormFieldModule, MatInput, MaterialInvalid],
  template: `
    @let it = field();
    @let key = entries().keyOf(entry());
    <mat-form-field [subscriptSizing]="defaults.subscriptSizing">
      <mat-label>{{ key.label }}</mat-label>
      <input
        #box
        matInput
        autocomplete="off"
        [id]="key.id"
        [value]="key.text"
        [disabled]="entries().locked()"
        [readonly]="it.readOnly()"
        [modelMaterialInvalid]="!!key.error"
        (input)="entries().rename(entry(), box.value)"
      />
      @if (key.error) {
        <mat-error>{{ key.error }}</mat-error>
      }
    </mat-form-field>
  `,
  styles: 'mat-form-field { display: flex; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialEntryKeyBox {
  /** The dictionary. */
  readonly field = input.required<ModelField>();
  readonly entries = input.required<Entries>();
  readonly entry = input.required<ModelField>();
  protected readonly defaults = injectFieldDefaults();
}

/** Shows a dictionary's entries, and adds, renames and removes them. */
@Component({
  selector: 'model-material-dictionary-editor',
  imports: [AddButtons, MaterialEntryKeyBox, ModelOutlet],
  templateUrl: '../src/editor-parts/dictionary-editor.html',
  host: { class: 'mf-dictionary' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MaterialDictionaryEditor {
  static readonly likeBuiltIn = true;
  readonly field = input.required<ModelField>();
  protected readonly entries = injectEntries(this.field);
}
