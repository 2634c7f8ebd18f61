import { wordLabel, wordMessage } from 'ngx-model-forms/private';
import { Config } from 'ngx-model-forms/private/core';
import { isVisible, propertiesOf, Shown } from '../shown';
import { classNameOf } from './class-names';
import { hasOwnDisplay, hasParts } from './parts';
import { columnFor, Table, TableColumn, TableRow } from './table-display';

function rowOf(item: Shown, config: Config): TableRow {
  if (item.property.kind !== 'object' || !item.value) return { cells: new Map(), whole: item };
  const wording = config.wording();
  const properties = propertiesOf(item, config.conventions).filter(isVisible);
  const isCell = (it: Shown): boolean =>
    it.property.kind === 'object' ? hasOwnDisplay(it, config) : !hasParts(it, config);
  return {
    className: classNameOf(item, wording)?.text,
    cells: new Map(properties.filter(isCell).map((it) => [it.property.name, it])),
    details: properties
      .filter((it) => hasParts(it, config))
      .map((shown) => ({
        shown,
        label: wordLabel(wording, shown.property, shown.model),
      })),
  };
}

/**
 * A list as the table editor lays it out: a column for each simple property that any row shows, and
 * below a row what fits no cell. Undefined where no item has such a property.
 */
export function tableOfItems(
  list: Shown,
  items: readonly Shown[],
  config: Config,
): Table | undefined {
  const wording = config.wording();
  const rows = items.map((item) => rowOf(item, config));
  const columns = new Map<string, TableColumn>();
  for (const { property, model } of rows.flatMap(({ cells }) => [...cells.values()])) {
    if (columns.has(property.name)) continue;
    columns.set(property.name, columnFor(property, wordLabel(wording, property, model)));
  }
  if (!columns.size) return undefined;
  const hasClasses = rows.some(({ className }) => className);
  return {
    label: list.model ? wordLabel(wording, list.property, list.model) : undefined,
    classHeader: hasClasses ? wordMessage(wording, ['classPicker'], 'Type') : undefined,
    columns: [...columns.values()],
    rows,
  };
}
