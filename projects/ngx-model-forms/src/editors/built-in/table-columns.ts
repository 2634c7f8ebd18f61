import { ModelField } from '../../field/model-field';

/** One property of a table's rows. */
export interface Column {
  readonly name: string;
  readonly label: string;
  readonly required: boolean;
  readonly numeric: boolean;
  /** The share of the columns' width, in per cent. */
  readonly width: number;
}

const NUMERIC_TYPES = ['number', 'integer', 'currency', 'percent'];

function isNumeric({ metadata }: ModelField): boolean {
  return !metadata.options && NUMERIC_TYPES.includes(metadata.dataType);
}

/** A column's width beside the others': its `span`, or what its data type needs. */
function weightOf(cell: ModelField): number {
  const { span, dataType } = cell.metadata;
  if (span) return span;
  if (dataType === 'boolean' || dataType === 'integer') return 2;
  return isNumeric(cell) ? 3 : 4;
}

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
  const cells = [...byName.values()];
  const totalWeight = cells.reduce((sum, cell) => sum + weightOf(cell), 0);
  return cells.map((cell) => ({
    name: cell.metadata.name,
    label: cell.label(),
    required: cell.required(),
    numeric: isNumeric(cell),
    width: (weightOf(cell) / totalWeight) * 100,
  }));
}
