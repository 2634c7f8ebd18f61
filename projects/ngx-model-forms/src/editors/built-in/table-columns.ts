import { ModelField } from 'ngx-model-forms/private/fields';
import { isShown } from './shown';

/** One property of a table's rows. */
export interface TableColumn {
  readonly name: string;
  readonly label: string;
  readonly required: boolean;
  readonly numeric: boolean;
  /** The share of the columns' width, in per cent. */
  readonly width: number;
  /** The least width that its values can be read in, in em. */
  readonly room: number;
}

const EM_PER_UNIT = 2.4;
const NUMERIC_TYPES = ['number', 'integer', 'currency', 'percent'];

function isNumeric({ metadata }: ModelField): boolean {
  return !metadata.options && NUMERIC_TYPES.includes(metadata.dataType);
}

/** What a column needs by its data type, in units of its width beside the others'. */
function needOf(cell: ModelField): number {
  const { dataType } = cell.metadata;
  if (dataType === 'boolean' || dataType === 'integer') return 2;
  return isNumeric(cell) ? 3 : 4;
}

function weightOf(cell: ModelField): number {
  return cell.metadata.span ?? needOf(cell);
}

/** Whether a field is one input, and not a fieldset of its own. */
export function isSimple({ metadata, hint }: ModelField): boolean {
  return (
    metadata.kind === 'value' || (metadata.kind === 'list' && !['list', 'table'].includes(hint()))
  );
}

/** A column for each simple property that any row shows, headed as in the first such row. */
export function columnsOf(rows: readonly ModelField[]): TableColumn[] {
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
    room: needOf(cell) * EM_PER_UNIT,
  }));
}
