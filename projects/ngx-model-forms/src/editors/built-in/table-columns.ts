import { ModelField } from 'ngx-model-forms/private/fields';
import { isShown } from './shown';

/** One property of a table's rows. */
export interface TableColumn {
  readonly name: string;
  readonly label: string;
  readonly required: boolean;
  readonly numeric: boolean;
  /** Its width beside the other columns', where there is room for all. */
  readonly weight: number;
  /** The cell that the header stands for. */
  readonly first: ModelField;
}

const NUMERIC_TYPES = ['number', 'integer', 'currency', 'percent'];

export function isNumeric({ metadata }: ModelField): boolean {
  return !metadata.options && NUMERIC_TYPES.includes(metadata.dataType);
}

/** Whether a column has numbers or times, which go side by side where a row is a card. */
export function isFigure({ numeric, first }: TableColumn): boolean {
  return numeric || first.metadata.dataType === 'time';
}

function weightOf(cell: ModelField): number {
  const { dataType, span } = cell.metadata;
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

export function hasClassPicker({ hint }: ModelField): boolean {
  return ['classradio', 'classselect'].includes(hint());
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
  return [...byName.values()].map((cell) => ({
    name: cell.metadata.name,
    label: cell.label(),
    required: cell.required(),
    numeric: isNumeric(cell),
    weight: weightOf(cell),
    first: cell,
  }));
}

/** Which cell comes first matters only to a header that shows a template. */
export function sameColumns(a: readonly TableColumn[], b: readonly TableColumn[]): boolean {
  const textOf = (column: TableColumn): string => {
    const { first } = column;
    return JSON.stringify({ ...column, first: first.template('label') && first.id });
  };
  return a.length === b.length && a.every((column, index) => textOf(column) === textOf(b[index]));
}
