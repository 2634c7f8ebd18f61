import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { isNumericType, Property, wordLabel } from 'ngx-model-forms/private';
import { CONFIG } from 'ngx-model-forms/private/core';
import { injectAddedClasses } from '../added-classes';
import { computedInContext } from '../in-context';
import { ShownOutlet } from '../show-value';
import { Shown } from '../shown';

export interface TableColumn {
  readonly name: string;
  readonly label: string;
  readonly isNumeric: boolean;
}

export interface TableRow {
  /** By the name of their column. */
  readonly cells: ReadonlyMap<string, Shown>;
  readonly className?: string;
  /** What fits no cell, and goes below the row. */
  readonly details?: readonly { readonly label: string; readonly shown: Shown }[];
  /** An item that has no cells, such as a null, and takes the whole row. */
  readonly whole?: Shown;
}

export interface Table {
  readonly caption?: string;
  /** The table's name, where a heading shows that already. */
  readonly label?: string;
  /** Set where the rows' classes have a column. */
  readonly classHeader?: string;
  readonly columns: readonly TableColumn[];
  readonly rows: readonly TableRow[];
}

export function columnFor({ name, options, dataType, kind }: Property, label: string): TableColumn {
  return { name, label, isNumeric: kind === 'value' && !options && isNumericType(dataType) };
}

// A table folds where it could not show each word whole. As in the table editor, that width is
// worked out from the lengths of texts, and is in em.
const CHARACTER = 0.56;
const PADDING = 1.2;
/** A longer word is broken, or it alone would fold the table. */
const LONGEST_WORD = 32;

function longestWordIn(text: string): number {
  return text.split(/\s/).reduce((most, { length }) => Math.max(most, length), 0);
}

/** About how many characters of a cell must stay in one line. */
function lengthOf({ value, property }: Shown): number {
  const { dataType, options, prefix, suffix } = property;
  const affixes = [prefix, suffix].map((it) => (typeof it === 'string' ? it.length + 1 : 0));
  if (value == null) return 0;
  if (options || dataType === 'file') return 12;
  if (dataType === 'date' || dataType === 'datetime' || value instanceof Date) return 12;
  if (dataType === 'time' || dataType === 'password') return 8;
  if (!isNumericType(dataType))
    return longestWordIn(
      [value]
        .flat()
        .filter((it) => typeof it === 'string')
        .join(' '),
    );
  const digits = Number(value).toLocaleString('en').length;
  return digits + (dataType === 'currency' ? 5 : 0) + affixes[0] + affixes[1];
}

function roomOf({ columns, rows, classHeader }: Table): number {
  const lengths = columns.map(({ name, label }) =>
    rows.reduce((most, { cells }) => {
      const cell = cells.get(name);
      return Math.max(most, cell ? lengthOf(cell) : 0);
    }, longestWordIn(label)),
  );
  if (classHeader) lengths.push(longestWordIn(rows.map((it) => it.className).join(' ')));
  return lengths.reduce(
    (sum, length) => sum + Math.min(length, LONGEST_WORD) * CHARACTER + PADDING,
    0,
  );
}

/** A table of values. Where it is too narrow, the stylesheet folds each row into labelled lines. */
@Component({
  selector: 'model-table-display',
  imports: [ShownOutlet],
  template: `
    @let it = table();
    @let width = it.columns.length + (it.classHeader ? 1 : 0);
    <table class="mf-table" [class]="classesOf('mf-table')" [attr.aria-label]="it.label || null">
      @if (it.caption) {
        <caption>
          {{
            it.caption
          }}
        </caption>
      }
      <thead>
        <tr>
          @if (it.classHeader) {
            <th scope="col">{{ it.classHeader }}</th>
          }
          @for (column of it.columns; track column.name) {
            <th scope="col" [class]="classesFor(column)">{{ column.label }}</th>
          }
        </tr>
      </thead>
      <tbody>
        @for (row of it.rows; track $index; let at = $index) {
          <tr>
            @if (row.whole; as whole) {
              <td [attr.colspan]="width"><ng-container [modelShown]="whole" /></td>
            } @else {
              @if (it.classHeader) {
                <th scope="row">{{ row.className }}</th>
              }
              @for (column of it.columns; track column.name) {
                <td [class]="classesFor(column)" [attr.data-label]="labels()[at].get(column.name)">
                  @if (row.cells.get(column.name); as cell) {
                    <ng-container [modelShown]="cell" />
                  }
                </td>
              }
            }
          </tr>
          @if (row.details?.length) {
            <tr class="mf-row-details">
              <td [attr.colspan]="width">
                <dl class="mf-details" [class]="classesOf('mf-details')">
                  @for (detail of row.details; track detail.shown.key) {
                    <dt class="mf-term" [class]="classesOf('mf-term')">
                      <ng-container>{{ detail.label }}</ng-container>
                    </dt>
                    <dd class="mf-detail" [class]="classesOf('mf-detail')">
                      <ng-container [modelShown]="detail.shown" />
                    </dd>
                  }
                </dl>
              </td>
            </tr>
          }
        }
      </tbody>
    </table>
  `,
  host: { class: 'mf-table-display', '[style.--mf-room]': 'room()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TableDisplay {
  readonly table = input.required<Table>();

  private readonly config = inject(CONFIG);
  protected readonly classesOf = injectAddedClasses();
  protected readonly room = computed(() => roomOf(this.table()).toFixed(1));
  /** For each row, its own labels, which a folded table shows. */
  protected readonly labels = computedInContext(() => {
    const wording = this.config.wording();
    const labelOf = ({ property, model }: Shown): string => wordLabel(wording, property, model);
    return this.table().rows.map(
      ({ cells }) => new Map([...cells].map(([name, cell]) => [name, labelOf(cell)])),
    );
  });

  protected classesFor({ isNumeric }: TableColumn): string {
    return isNumeric ? `mf-numeric ${this.classesOf('mf-numeric')}` : '';
  }
}
