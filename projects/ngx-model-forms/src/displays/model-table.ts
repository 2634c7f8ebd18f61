import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import {
  asInstance,
  classOf,
  defaultsOf,
  describe,
  isNumericType,
  lineageOf,
  ModelClass,
  Property,
  wordText,
} from 'ngx-model-forms/private';
import { CONFIG } from 'ngx-model-forms/private/core';
import { ShownOutlet } from './show-value';
import { isVisible, propertiesOf } from './shown';
import { shownAlone } from './shown-alone';

/** The nearest class that all the models are instances of. */
function sharedClassOf(models: readonly object[]): ModelClass | undefined {
  const lineage = models.length ? lineageOf(classOf(models[0])) : [];
  return lineage.find((level) => models.every((model) => model instanceof level));
}

/** The object whose properties give the columns: the first row if it is of that very class. */
function specimenOf(type: ModelClass | undefined, first: object | undefined): object | undefined {
  if (!type || (first && classOf(first) === type)) return first;
  return defaultsOf(type);
}

/** Those with `@Column`, or where there are none, all that hold one value. */
function columnsAmong(properties: readonly Property[]): readonly Property[] {
  const marked = properties.filter(({ column }) => column);
  return marked.length ? marked : properties.filter(({ kind }) => kind === 'value');
}

/** A table of models. The headers come from their class, and each cell from its row's own class. */
@Component({
  selector: 'model-table',
  imports: [ShownOutlet],
  template: `
    @if (columns().length) {
      <table class="mf-table" [class]="classesOf('mf-table')">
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
              <th scope="col" [class]="column.classes">{{ column.label }}</th>
            }
          </tr>
        </thead>
        <tbody>
          @for (row of rows(); track $index) {
            <tr>
              @for (column of columns(); track column.name) {
                <td [class]="column.classes">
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
    const first = models.at(0);
    const specimen = specimenOf(this.type() ?? sharedClassOf(models), first);
    if (!specimen) return [];
    const judged = first ? models : [specimen];
    return columnsAmong(describe(specimen, this.config.conventions).properties)
      .filter((property) => judged.some((model) => isVisible({ property, model })))
      .map(({ name, label, dataType, options }) => ({
        name,
        label: wordText(this.config.wording(), label, first ?? specimen),
        classes:
          !options && isNumericType(dataType) ? `mf-numeric ${this.classesOf('mf-numeric')}` : '',
      }));
  });

  /** @internal */
  protected classesOf(name: string): string {
    return this.config.classes?.of([name]) ?? '';
  }
}
