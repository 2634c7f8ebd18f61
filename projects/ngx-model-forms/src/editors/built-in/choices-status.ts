import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Choices, ModelField } from 'ngx-model-forms/private/fields';

/** Says that a field's options are loading, or have failed to, and offers to try again. */
@Component({
  selector: 'model-choices-status',
  template: `
    {{ choices().statusText() }}
    @if (choices().status() === 'failed') {
      <button
        type="button"
        class="mf-button"
        [class]="field().classes('mf-button')"
        (click)="choices().retry()"
      >
        {{ field().text('retry', 'Try again') }}
      </button>
    }
  `,
  host: {
    class: 'mf-choices-status',
    '[class]': 'field().classes("mf-choices-status")',
    role: 'status',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChoicesStatus {
  readonly field = input.required<ModelField>();
  readonly choices = input.required<Choices>();
}
