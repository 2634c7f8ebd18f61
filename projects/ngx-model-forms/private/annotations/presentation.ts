import { spanError } from '../errors';
import { DataTypeName } from '../metadata/data-type';
import { DisplayFormatOptions } from '../metadata/model-metadata';
import { Annotation, annotation, ModelText, slots } from './annotation';

/** The parts of `@Display`. Each is inherited by itself. */
export interface DisplayOptions<M = never> {
  /** The label. */
  name?: ModelText<M>;
  /** Help shown with the field. */
  description?: ModelText<M>;
  /** The placeholder. */
  prompt?: ModelText<M>;
  /** The position among the fields: lowest first, 10000 by default. */
  order?: number;
  /** The legend of the fieldset that the field goes in. */
  group?: ModelText<M>;
  /** How many of 12 columns the field takes, where there is room for columns. */
  span?: number;
  /** A text before the input, such as "https://". */
  prefix?: ModelText<M>;
  /** A text after the input, such as a unit. */
  suffix?: ModelText<M>;
}

/** Sets a property's label, its other texts, and its place in the layout. On a class, names the type. */
export function Display<M, K = string>(
  display: ModelText<M> | DisplayOptions<M>,
): Annotation<M, K> {
  const { name, ...parts } = typeof display === 'object' ? display : { name: display };
  const { span = 12 }: DisplayOptions<M> = parts;
  if (!Number.isInteger(span) || span < 1 || span > 12) throw spanError();
  return slots(Display, { label: name, ...parts });
}

/** Picks the editor and the display by name, and gives them `params`. */
export function UIHint<M, K = string>(
  name: string | ((model: M) => string | null | undefined),
  params?: Readonly<Record<string, unknown>> | ((model: M) => Readonly<Record<string, unknown>>),
): Annotation<M, K> {
  return slots(UIHint, { hint: name, hintParams: params ?? {} });
}

/**
 * Says what a value is, which picks its editor, format and JSON conversion. With `seconds`, JSON has
 * a `time` as `10:30:00`, and never as `10:30`.
 */
export function DataType<M, K = string>(
  name: DataTypeName,
  options: { seconds?: boolean } = {},
): Annotation<M, K> {
  return slots(DataType, { dataType: name.toLowerCase(), withSeconds: options.seconds });
}

/** Says how displays write a value, and what they show when there is none. */
export function DisplayFormat<M, K = string, V = never>(
  options: DisplayFormatOptions<V, M>,
): Annotation<M, K> {
  return slots(DisplayFormat, options);
}

/** Hides a field and stops its rules, always or while `when` holds. The value is kept. */
export function Hidden<M, K = string>(
  when: boolean | ((model: M) => unknown) = true,
): Annotation<M, K> {
  return slots(Hidden, { hidden: when });
}

/**
 * Stops a field being edited, always or while `when` holds. The value is kept. With
 * `validate: false`, no rule on it or inside it runs meanwhile.
 */
export function ReadOnly<M, K = string>(
  when: boolean | ((model: M) => unknown) = true,
  options: { validate?: boolean } = {},
): Annotation<M, K> {
  return slots(ReadOnly, { readOnly: when, unchecked: options.validate === false && when });
}

/** Makes a property a column of `<model-table>`. */
export function Column<M, K = string>(): Annotation<M, K> {
  return slots(Column, { column: true });
}

/** Attaches an app's own metadata, which editors read as `metadata.meta[key]`. */
export function Meta<M, K = string>(key: string, value: unknown): Annotation<M, K> {
  return annotation([{ slot: 'meta', key, value, by: Meta }]);
}
