import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { AddButtons, injectRows, ModelField } from 'ngx-model-forms/private/fields';
import { injectBatchedRows } from 'ngx-model-forms/private/lazy-fields';
import { RowActions } from './row-actions';
import { columnsOf, TableColumn } from './table-columns';
import { TableRow } from './table-row';

const BUTTONS_ROOM = 7;
const NAMES_ROOM = 8.5;

function sameColumns(a: readonly TableColumn[], b: readonly TableColumn[]): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** A list of objects as the rows of a table. */
@Component({
  selector: 'model-table-editor',
  imports: [AddButtons, RowActions, TableRow],
  template: `
    @let list = field();
    @if (list.children().length) {
      <table
        class="mf-rows"
        [class]="list.classes('mf-rows')"
        [class.mf-mixed]="isMixed()"
        [attr.aria-label]="list.label()"
      >
        <thead>
          <tr>
            <td class="mf-row-name"></td>
            @for (column of columns(); track column.name) {
              <th
                scope="col"
                [class]="column.numeric ? 'mf-numeric ' + list.classes('mf-numeric') : ''"
                [class.mf-required]="column.required"
                [style.inline-size.%]="column.width"
              >
                <ng-container>{{ column.label }}</ng-container>
              </th>
            } @empty {
              <td></td>
            }
            <td class="mf-row-end"></td>
          </tr>
        </thead>
        @for (row of shown(); track row) {
          <tbody modelTableRow [row]="row" [columns]="columns()">
            @if (!list.readOnly()) {
              <model-row-actions
                [row]="row"
                [rows]="rows"
                [index]="$index"
                [last]="$index === list.children().length - 1"
                [disabled]="list.disabled()"
              />
            }
          </tbody>
        }
      </table>
    }
    @if (!list.readOnly()) {
      <model-add-buttons
        [field]="list"
        [additions]="rows.additions()"
        [disabled]="rows.locked()"
        (created)="rows.add($event)"
      />
    }
    <div class="mf-status" [class]="list.classes('mf-status')" role="status">
      {{ rows.status() }}
    </div>
  `,
  host: {
    class: 'mf-table-editor',
    '[class]': 'field().classes("mf-table-editor")',
    '[style.--mf-room]': 'room()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TableEditor {
  readonly field = input.required<ModelField>();
  protected readonly rows = injectRows(this.field);
  protected readonly shown = injectBatchedRows(this.field);
  protected readonly columns = computed(
    () => {
      const rows = this.field().children();
      // A new signal for new rows, as Angular takes quadratic time to reorder what one depends on.
      return computed(() => columnsOf(rows))();
    },
    { equal: sameColumns },
  );
  /** Whether the rows may be of several classes, and so show their names. */
  protected readonly isMixed = computed(() => this.rows.additions().length > 1);
  /** The width below which the rows are stacked, in em. */
  protected readonly room = computed(() => {
    const frame = BUTTONS_ROOM + (this.isMixed() ? NAMES_ROOM : 0);
    return this.columns().reduce((sum, { room }) => sum + room, frame);
  });
}
