import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { AddButtons, FieldText, injectRows, ModelField } from 'ngx-model-forms/private/fields';
import { injectBatchedRows } from 'ngx-model-forms/private/lazy-fields';
import { columnsOf, hasClassPicker, sameColumns } from './table-columns';
import { TableRow } from './table-row';
import { ColumnWidths } from './table-widths';

// The widths that the stylesheet gives these, in rem.
const BUTTONS_ROOM = 7;
const DUPLICATE_ROOM = 2.45;
const NAMES_ROOM = 8.5;
const PICKER_ROOM = 10;

/** A list of objects as the rows of a table. */
@Component({
  selector: 'model-table-editor',
  imports: [AddButtons, FieldText, TableRow],
  template: `
    @let list = field();
    @if (list.children().length) {
      <table
        class="mf-rows"
        [class]="list.classes('mf-rows')"
        [class.mf-mixed]="isMixed()"
        [attr.aria-label]="list.label()"
      >
        <colgroup>
          <col class="mf-row-name" />
          @if (hasPickers()) {
            <col class="mf-row-class" />
          }
          @for (width of widths.css(); track $index) {
            <col [style.inline-size]="width" />
          } @empty {
            <col />
          }
          <col [style.inline-size.rem]="buttonsRoom()" />
        </colgroup>
        <thead>
          <tr>
            <td class="mf-row-name"></td>
            @if (hasPickers()) {
              <th scope="col">{{ list.text('classPicker', 'Type') }}</th>
            }
            @for (column of columns(); track column.name) {
              <th
                scope="col"
                [class]="column.numeric ? 'mf-numeric ' + list.classes('mf-numeric') : ''"
                [class.mf-required]="column.required"
              >
                <ng-container *modelText="column.first">{{ column.label }}</ng-container>
              </th>
            } @empty {
              <td></td>
            }
            <td class="mf-row-end"></td>
          </tr>
        </thead>
        @for (row of shown(); track row) {
          <tbody
            modelTableRow
            [rows]="rows"
            [row]="row"
            [index]="$index"
            [last]="$index === list.children().length - 1"
            [readOnly]="list.readOnly()"
            [disabled]="list.disabled()"
            [duplicates]="!!list.params()['duplicate']"
            [columns]="columns()"
            [widths]="widths"
            [figureRoom]="widths.figureRoom()"
            [hasPickers]="hasPickers()"
          ></tbody>
        }
      </table>
    }
    @if (!list.readOnly()) {
      <model-add-buttons
        [field]="list"
        [additions]="rows.additions()"
        [disabled]="rows.locked()"
        [add]="rows.add"
      />
    }
    <div class="mf-status" [class]="list.classes('mf-status')" role="status">
      {{ rows.status() }}
    </div>
  `,
  host: {
    class: 'mf-table-editor',
    '[class]': 'field().classes("mf-table-editor")',
    '[style.--mf-room]': 'widths.total()',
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
  /** Whether there is a column of class pickers. `@Each` gives one to every row, or to none. */
  protected readonly hasPickers = computed(() =>
    this.field().children().slice(0, 1).some(hasClassPicker),
  );
  /** Whether the rows may be of several classes, and so show their names. */
  protected readonly isMixed = computed(
    () => this.rows.additions().length > 1 && !this.hasPickers(),
  );
  protected readonly buttonsRoom = computed(() => {
    const list = this.field();
    if (list.readOnly()) return 0;
    return BUTTONS_ROOM + (list.params()['duplicate'] ? DUPLICATE_ROOM : 0);
  });
  protected readonly widths = new ColumnWidths(
    this.columns,
    () =>
      this.buttonsRoom() +
      (this.isMixed() ? NAMES_ROOM : 0) +
      (this.hasPickers() ? PICKER_ROOM : 0),
  );
}
