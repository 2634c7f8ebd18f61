import {
  ChangeDetectionStrategy,
  Component,
  input,
} from '@angular/core';
import {
  ModelControls,
  ModelFormsModule,
} from 'ngx-model-forms';
import type { Named } from './model';

/** Knows the interface, and neither class. */
@Component({
  selector: 'app-name-fields',
  imports: [ModelFormsModule],
  template: `
    <div>
      <ng-container *modelEditor="controls().firstName" />
    </div>
    <div>
      <ng-container *modelEditor="controls().lastName" />
    </div>
  `,
  host: { class: 'pair' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NameFields {
  readonly controls =
    input.required<ModelControls<Named>>();
}
