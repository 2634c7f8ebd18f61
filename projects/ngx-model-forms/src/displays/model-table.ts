import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import {
  asInstance,
  classOf,
  defaultsOf,
  describe,
  lineageOf,
  ModelClass,
  Property,
  wordText,
} from 'ngx-model-forms/private';
import { CONFIG } from 'ngx-model-forms/private/core';
import { injectAddedClasses } from './added-classes';
import { columnFor, TableDisplay } from './built-in/table-display';
import { computedInContext } from './in-context';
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
  imports: [TableDisplay],
  template: `
    @if (table().columns.length) {
      <model-table-display [table]="table()" />
    }
  `,
  host: { class: 'mf-display', '[class]': 'classes' },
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

  private readonly rows = computedInContext(() =>
    this.models().map((model) => {
      const shown = propertiesOf(shownAlone(model), this.config.conventions).filter(isVisible);
      return { cells: new Map(shown.map((it) => [it.property.name, it])) };
    }),
  );

  private readonly columns = computedInContext(() => {
    const models = this.models().filter(Boolean);
    const first = models.at(0);
    const specimen = specimenOf(this.type() ?? sharedClassOf(models), first);
    if (!specimen) return [];
    const judged = first ? models : [specimen];
    return columnsAmong(describe(specimen, this.config.conventions).properties)
      .filter((property) => judged.some((model) => isVisible({ property, model })))
      .map((property) =>
        columnFor(property, wordText(this.config.wording(), property.label, first ?? specimen)),
      );
  });

  /** @internal */
  protected readonly table = computed(() => ({
    caption: this.caption(),
    columns: this.columns(),
    rows: this.rows(),
  }));
  /** @internal */
  protected readonly classes = injectAddedClasses()('mf-display');
}
