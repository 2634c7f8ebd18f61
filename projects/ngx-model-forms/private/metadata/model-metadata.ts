import { Annotation, ModelClass, ModelText } from '../annotations/annotation';
import { Rule } from '../rules/rule';
import { Eventually } from '../values/eventually';
import { DataTypeName } from './data-type';

/** Choices: an array of values or of `{ value, label }`, or an enum. */
export type OptionList = readonly unknown[] | Readonly<Record<string, string | number>>;

/** What `@Options` takes. A function may call `inject()`. */
export type OptionsSource<M = never> =
  OptionList | Eventually<OptionList> | ((model: M) => OptionList | Eventually<OptionList>);

/** What `@DisplayFormat` takes. */
export interface DisplayFormatOptions<V = never, M = never> {
  /** `Intl` options for a number or a date, or a function that writes the value. */
  readonly format?:
    | Intl.NumberFormatOptions
    | Intl.DateTimeFormatOptions
    | ((value: V, model: M, locale: string) => string);
  /** Shown in place of an empty value. */
  readonly nullText?: ModelText<M>;
}

/** Annotates properties by pattern, as the weakest layer. It sees every property that counts. */
export type Convention = (property: {
  readonly name: string;
  readonly owner: ModelClass;
  readonly dataType: DataTypeName;
}) => Annotation | readonly Annotation[] | null | undefined | false;

/** All that is known of one property, after merging. Immutable. */
export interface PropertyMetadata extends DisplayFormatOptions<unknown, object> {
  readonly name: string;
  /** Whether it holds one value, a nested object or a list. A dictionary is an object. */
  readonly kind: 'value' | 'object' | 'list';
  /** For a list or a dictionary, the data type of its items. */
  readonly dataType: DataTypeName;
  /** The class that `@Nested` or `@List` declared. */
  readonly type?: ModelClass;
  readonly label: ModelText<object>;
  readonly description?: ModelText<object>;
  readonly prompt?: ModelText<object>;
  readonly group?: ModelText<object>;
  readonly prefix?: ModelText<object>;
  readonly suffix?: ModelText<object>;
  readonly order: number;
  /** How many of 12 columns it takes. */
  readonly span?: number;
  readonly hint?: string | ((model: object) => string | null | undefined);
  readonly hintParams?:
    Readonly<Record<string, unknown>> | ((model: object) => Readonly<Record<string, unknown>>);
  readonly options?: OptionsSource<object>;
  readonly hidden: boolean | ((model: object) => unknown);
  readonly readOnly: boolean | ((model: object) => unknown);
  readonly column: boolean;
  /** What `@Meta` recorded, by key. */
  readonly meta: Readonly<Record<string, unknown>>;
  readonly rules: readonly Rule[];
}

/** All that is known of a model class, after merging. Immutable. */
export interface ModelMetadata {
  readonly type: ModelClass;
  /** The properties that count, in display order, without ignored ones. */
  readonly properties: readonly PropertyMetadata[];
  property(name: string): PropertyMetadata | undefined;
}

/** Resolves an annotation's argument that may be a function of the model. */
export function resolve<T>(source: T | ((model: never) => T), model: unknown): T {
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- the decorator checked the model's type
  return typeof source === 'function' ? (source as (model: unknown) => T)(model) : source;
}
