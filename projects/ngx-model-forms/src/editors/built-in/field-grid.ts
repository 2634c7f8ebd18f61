import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ModelField, ModelOutlet } from 'ngx-model-forms/private/fields';
import { isShown } from './shown';

/** Fields in 12 columns, each as wide as its `span`. The stylesheet folds it where it is narrow. */
@Component({
  selector: 'model-field-grid',
  imports: [ModelOutlet],
  template: `
    @for (child of fields(); track child) {
      <div
        class="mf-cell"
        [class]="child.classes('mf-cell')"
        [hidden]="!isShown(child)"
        [style.--mf-span]="child.metadata.span"
      >
        <ng-container [modelOutlet]="child" />
      </div>
    }
  `,
  host: { class: 'mf-grid', '[class]': 'field().classes("mf-grid")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldGrid {
  /** The object that has the fields. */
  readonly field = input.required<ModelField>();
  readonly fields = input.required<readonly ModelField[]>();
  protected readonly isShown = isShown;
}
