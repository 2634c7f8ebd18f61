import { ModelField } from '../../field/model-field';

/** One property of a table's rows. */
export interface Column {
  readonly name: string;
  readonly label: string;
  readonly required: boolean;
  readonly numeric: boolean;
  /** The share of the table's width, in per cent, where the property has a `span`. */
  readonly width: number | undefined;
}

const NUMERIC_TYPES = ['number', 'integer', 'currency', 'percent'];

/** Whether a field is one input, and not a fieldset of its own. */
export function isSimple({ metadata, hint }: ModelField): boolean {
  return (
    metadata.kind === 'value' || (metadata.kind === 'list' && !['list', 'table'].includes(hint()))
  );
}

export function isShown(field: ModelField): boolean {
  return !field.hidden() && field.editor().layout !== 'none';
}

/** A column for each simple property that any row shows, headed as in the first such row. */
export function columnsOf(rows: readonly ModelField[]): Column[] {
  const byName = new Map<string, ModelField>();
  for (const cell of rows.flatMap((row) =>
    row.metadata.kind === 'object' ? row.children() : [],
  )) {
    const { name } = cell.metadata;
    if (!byName.has(name) && isSimple(cell) && isShown(cell)) byName.set(name, cell);
  }
  return [...byName.values()].map((cell) => {
    const { name, dataType, options, span } = cell.metadata;
    return {
      name,
      label: cell.label(),
      required: cell.required(),
      numeric: !options && NUMERIC_TYPES.includes(dataType),
      width: span && (span / 12) * 100,
    };
  });
}
