import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  forwardRef,
  input,
} from '@angular/core';
import { injectNestedObject, ModelField, ModelOutlet, Rows } from 'ngx-model-forms/private/fields';
import { ROW_IN_CELLS } from 'ngx-model-forms/private/lazy-fields';
import { RowActions } from './row-actions';
import { hasClassPicker, isFigure, isSimple, TableColumn } from './table-columns';
import { ColumnWidths, roomOf } from './table-widths';
import { TextField } from './text-field';

/**
 * One item of a table: its cells, and below them what fits no cell. Each cell is a whole field, whose
 * label the stylesheet shows only where the header does not say the same.
 */
@Component({
  // eslint-disable-next-line @angular-eslint/component-selector -- a table has no room for other elements
  selector: 'tbody[modelTableRow]',
  imports: [ModelOutlet, RowActions, TextField],
  providers: [{ provide: ROW_IN_CELLS, useExisting: forwardRef(() => TableRow) }],
  template: `
    @let it = row();
    <tr>
      <th scope="row" class="mf-row-name">
        <span>{{ object.legend() }}</span>
      </th>
      @if (hasCells()) {
        @if (hasPickers()) {
          <td class="mf-row-class mf-headed">
            @if (hasClassPicker(it)) {
              <ng-container [modelOutlet]="it" [modelOutletEditorOnly]="true" />
            }
          </td>
        }
        @for (column of columns(); track column.name) {
          @let cell = cells().get(column.name);
          <td
            [class.mf-numeric]="column.numeric"
            [style.flex-basis.em]="isFigure(column) ? figureRoom() : null"
            [class.mf-headed]="cell?.label() === column.label"
          >
            <!-- Most cells are a text box, which is made far faster here than by an outlet. -->
            @if (cell && cell.wrapper() === TextField) {
              <model-field text [field]="cell" />
            } @else if (cell) {
              <ng-container [modelOutlet]="cell" />
            }
          </td>
        } @empty {
          <td></td>
        }
      } @else {
        <td [attr.colspan]="span()" [class.mf-headed]="it.metadata.kind === 'value'">
          <ng-container [modelOutlet]="it" />
        </td>
      }
      <td class="mf-row-end">
        @if (!readOnly()) {
          <model-row-actions
            [row]="it"
            [rows]="rows()"
            [index]="index()"
            [last]="last()"
            [disabled]="disabled()"
            [duplicates]="duplicates()"
          />
        }
      </td>
    </tr>
    @if (hasCells()) {
      <tr class="mf-row-details">
        <td></td>
        <td [attr.colspan]="span() + 1">
          @for (detail of details(); track detail) {
            <ng-container [modelOutlet]="detail" />
          }
          <div
            class="mf-messages"
            [class]="it.classes('mf-messages')"
            aria-live="polite"
            [id]="it.id + '-errors'"
          >
            @for (note of it.notes(); track $index) {
              <div [class]="'mf-' + note.kind + ' ' + it.classes('mf-' + note.kind)">
                {{ note.text }}
              </div>
            }
          </div>
        </td>
      </tr>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TableRow {
  readonly rows = input.required<Rows>();
  readonly row = input.required<ModelField>();
  readonly index = input.required<number>();
  readonly last = input.required<boolean>();
  readonly readOnly = input.required<boolean>();
  readonly disabled = input.required<boolean>();
  readonly duplicates = input.required<boolean>();
  readonly columns = input.required<readonly TableColumn[]>();
  readonly widths = input.required<ColumnWidths>();
  readonly figureRoom = input.required<number>();
  /** Whether the table has a column of class pickers. */
  readonly hasPickers = input.required<boolean>();

  protected readonly TextField = TextField;
  protected readonly isFigure = isFigure;
  protected readonly hasClassPicker = hasClassPicker;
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
  protected readonly hasCells = computed(
    () =>
      (this.hasPickers() && hasClassPicker(this.row())) ||
      this.columns().some(({ name }) => this.cells().has(name)),
  );
  protected readonly details = computed(() =>
    this.row()
      .children()
      .filter((it) => !isSimple(it)),
  );

  constructor() {
    effect(() => this.cells().forEach((cell, name) => this.widths().ask(name, roomOf(cell))));
  }

  /** Whether this row shows that object's fields. */
  showsFieldsOf(field: ModelField): boolean {
    return field === this.row() && this.hasCells();
  }

  /** How many cells stand between the row's name and its buttons. */
  protected span(): number {
    return (this.columns().length || 1) + (this.hasPickers() ? 1 : 0);
  }
}
