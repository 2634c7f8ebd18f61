import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { ModelField, ModelOutlet } from 'ngx-model-forms/private/fields';
import { isShown } from './shown';

/** The fields of each line of the grid, where it has room for columns. */
function linesOf(fields: readonly ModelField[]): ModelField[][] {
  const lines: ModelField[][] = [];
  let free = 0;
  for (const field of fields) {
    const { span = 12 } = field.metadata;
    if (span > free) {
      lines.push([]);
      free = 12;
    }
    lines.at(-1)?.push(field);
    free -= span;
  }
  return lines;
}

/** Fields in 12 columns, each as wide as its `span`. The stylesheet folds it where it is narrow. */
@Component({
  selector: 'model-field-grid',
  imports: [ModelOutlet],
  template: `
    @for (child of fields(); track child) {
      <div
        class="mf-cell"
        [class]="child.classes('mf-cell')"
        [class.mf-beside-input]="besideInputs().has(child)"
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
  /** The fields in a line that has an input with its label above. A checkbox there moves down to it. */
  protected readonly besideInputs = computed(() => {
    const lines = linesOf(this.fields().filter(isShown));
    return new Set(
      lines.filter((line) => line.some(({ metadata }) => metadata.dataType !== 'boolean')).flat(),
    );
  });
}
