import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { AddButtons, FieldText, injectRows, ModelField } from 'ngx-model-forms/private/fields';
import { injectPages, Pages } from 'ngx-model-forms/private/lazy-fields';
import { Pager } from './pager';
import { columnsOf, hasClassPicker, sameColumns } from './table-columns';
import { TableRow } from './table-row';
import { ColumnWidths } from './table-widths';

// The widths that the stylesheet gives these, in rem.
const BUTTONS_ROOM = 7;
const DUPLICATE_ROOM = 2.45;
const NAMES_ROOM = 8.5;
const PICKER_ROOM = 10;

/** With more rows than this, the stylesheet lets the browser skip those that are out of sight. */
const LONG = 50;

/** A list of objects as the rows of a table. */
@Component({
  selector: 'model-table-editor',
  imports: [AddButtons, FieldText, Pager, TableRow],
  template: `
    @let list = field();
    @if (pages.rowCount()) {
      <table
        class="mf-rows"
        [class]="list.classes('mf-rows')"
        [class.mf-mixed]="isMixed()"
        [class.mf-long]="isLong()"
        [style.--mf-columns]="isLong() ? gridColumns() : null"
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
        <!-- With "track row", Angular would warn at each turn of a page that all rows are new. -->
        @for (row of pages.shown(); track row.control) {
          <tbody
            modelTableRow
            [rows]="rows"
            [row]="row"
            [index]="pages.offset() + $index"
            [last]="pages.offset() + $index === pages.rowCount() - 1"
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
    @if (pages.count() > 1) {
      <model-pager [field]="list" [pages]="pages" />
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
  protected readonly pages: Pages = injectPages(this.field, () => this.rowElements());
  protected readonly isLong = computed(() => this.pages.rows().length > LONG);
  protected readonly columns = computed(
    () => {
      const rows = this.pages.rows();
      // A new signal for new rows, as Angular takes quadratic time to reorder what one depends on.
      return computed(() => columnsOf(rows))();
    },
    { equal: sameColumns },
  );
  /** Whether there is a column of class pickers. `@Each` gives one to every row, or to none. */
  protected readonly hasPickers = computed(() =>
    this.pages.rows().slice(0, 1).some(hasClassPicker),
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
  /** The widths of the `<col>` elements, for the rows of a long table, which are grids. */
  protected readonly gridColumns = computed(() =>
    [
      `${this.isMixed() ? NAMES_ROOM : 0}rem`,
      ...(this.hasPickers() ? [`${PICKER_ROOM}rem`] : []),
      ...(this.columns().length ? this.widths.css() : ['minmax(0, 1fr)']),
      `${this.buttonsRoom()}rem`,
    ].join(' '),
  );
  private readonly host = inject<ElementRef<Element>>(ElementRef).nativeElement;

  private rowElements(): Element[] {
    return Array.from(this.host.querySelectorAll(':scope > table > tbody'));
  }
}
