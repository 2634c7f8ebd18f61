import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { ModelClass } from 'ngx-model-forms/model';
import { CONFIG } from '../config/config';
import { isVisible, propertiesOf, ShownOutlet } from '../display/shown';
import { shownAlone } from '../display/shown-alone';
import {
  asInstance,
  classOf,
  defaultsOf,
  describe,
  lineageOf,
  wordText,
} from 'ngx-model-forms/private';

/** A table of models. The headers come from their class, and each cell from its row's own class. */
@Component({
  selector: 'model-table',
  imports: [ShownOutlet],
  template: `
    @if (columns().length) {
      <table class="mf-table">
        @if (caption()) {
          <caption>
            {{
              caption()
            }}
          </caption>
        }
        <thead>
          <tr>
            @for (column of columns(); track column.name) {
              <th scope="col" [class.mf-numeric]="column.numeric">{{ column.label }}</th>
            }
          </tr>
        </thead>
        <tbody>
          @for (row of rows(); track $index) {
            <tr>
              @for (column of columns(); track column.name) {
                <td [class.mf-numeric]="column.numeric">
                  @if (row.get(column.name); as cell) {
                    <ng-container [modelShown]="cell" />
                  }
                </td>
              }
            </tr>
          }
        </tbody>
      </table>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ModelTable {
  /** The rows. To show a change, pass a new array. */
  readonly items = input.required<readonly object[] | null | undefined>();
  /** The class that gives the columns, also when there are no rows. Literals are read as it. */
  readonly type = input<ModelClass>();
  /** The table's accessible title. */
  readonly caption = input<string>();

  private readonly config = inject(CONFIG);
  private readonly models = computed(() =>
    (this.items() ?? []).map((item) => asInstance(item, this.type())),
  );

  /** @internal */
  protected readonly rows = computed(() =>
    this.models().map(
      (model) =>
        new Map(propertiesOf(shownAlone(model), this.config.conventions).map((it) => [it.key, it])),
    ),
  );

  /** @internal */
  protected readonly columns = computed(() => {
    const models = this.models().filter(Boolean);
    const first: object | undefined = models[0];
    const shared =
      first && lineageOf(classOf(first)).find((level) => models.every((it) => it instanceof level));
    const type = this.type() ?? shared;
    const model = type && type !== (first && classOf(first)) ? defaultsOf(type) : first;
    if (!model) return [];
    const { properties } = describe(model, this.config.conventions);
    const marked = properties.filter(({ column }) => column);
    return (marked.length ? marked : properties.filter(({ kind }) => kind === 'value'))
      .filter((property) =>
        (models.length ? models : [model]).some((row) => isVisible({ property, model: row })),
      )
      .map(({ name, label, dataType, options }) => ({
        name,
        label: wordText(this.config.wording(), label, first ?? model),
        numeric: !options && /^(number|integer|currency)$/.test(dataType),
      }));
  });
}
