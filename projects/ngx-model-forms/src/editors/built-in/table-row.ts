import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import {
  injectNestedObject,
  ModelErrors,
  ModelField,
  ModelOutlet,
} from 'ngx-model-forms/private/fields';
import { isSimple, TableColumn } from './table-columns';

/**
 * One item of a table: its cells, and below them what fits no cell. Each cell is a whole field, whose
 * label the stylesheet shows only where the header does not say the same.
 */
@Component({
  // eslint-disable-next-line @angular-eslint/component-selector -- a table has no room for other elements
  selector: 'tbody[modelTableRow]',
  imports: [ModelErrors, ModelOutlet],
  template: `
    @let it = row();
    <tr>
      <th scope="row" class="mf-row-name">
        <span>{{ object.legend() }}</span>
      </th>
      @if (hasCells()) {
        @for (column of columns(); track column.name) {
          @let cell = cells().get(column.name);
          <td
            [class.mf-numeric]="column.numeric"
            [class.mf-headed]="cell?.label() === column.label"
          >
            @if (cell) {
              <ng-container [modelOutlet]="cell" />
            }
          </td>
        }
      } @else {
        <td [attr.colspan]="columns().length || 1" [class.mf-headed]="it.metadata.kind === 'value'">
          <ng-container [modelOutlet]="it" />
        </td>
      }
      <td class="mf-row-end"><ng-content /></td>
    </tr>
    @if (hasCells()) {
      <tr class="mf-row-details">
        <td></td>
        <td [attr.colspan]="columns().length + 1">
          @for (detail of details(); track detail) {
            <ng-container [modelOutlet]="detail" />
          }
          <model-errors [for]="it.control" />
        </td>
      </tr>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TableRow {
  readonly row = input.required<ModelField>();
  readonly columns = input.required<readonly TableColumn[]>();

  protected readonly object = injectNestedObject(this.row);
  protected readonly cells = computed(() => {
    const row = this.row();
    const simple = row.metadata.kind === 'object' ? row.children().filter(isSimple) : [];
    return new Map(simple.map((cell) => [cell.metadata.name, cell]));
  });
  /**
   * Whether the row has cells. A row that is a single value, a list or null is shown as in the list
   * editor.
   */
  protected readonly hasCells = computed(() =>
    this.columns().some(({ name }) => this.cells().has(name)),
  );
  protected readonly details = computed(() =>
    this.row()
      .children()
      .filter((it) => !isSimple(it)),
  );
}
