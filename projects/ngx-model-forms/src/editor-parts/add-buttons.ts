import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ModelField } from '../field/model-field';
import { Addition } from '../field/rows/additions';

/** A button for each thing that can be added. */
@Component({
  selector: 'model-add-buttons',
  template: `
    @for (addition of additions(); track $index) {
      <button
        type="button"
        class="mf-button"
        [class]="field().classes('mf-button')"
        [disabled]="disabled()"
        (click)="add()(addition.create())"
      >
        {{ addition.text }}
      </button>
    }
  `,
  host: { class: 'mf-actions', '[class]': 'field().classes("mf-actions")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AddButtons {
  readonly field = input.required<ModelField>();
  readonly additions = input.required<readonly Addition[]>();
  readonly disabled = input.required<boolean>();
  /** Takes what a button has made. */
  readonly add = input.required<(item: unknown) => void>();
}
