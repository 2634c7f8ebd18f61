import { ruleArgumentError } from '../errors';
import { Conversion, converterFor } from '../metadata/converter';
import { DataTypeName } from '../metadata/data-type';
import { Annotation, slots } from './annotation';

/**
 * Types a property that has `@Value` or `@Convert`, or holds an object from its `@Options`, as one
 * `FormControl`. The mark is an optional key that no instance has, so any `T` is a `Single<T>`.
 */
export type Single<T> = T extends object ? T & { readonly [Symbol.species]?: never } : T;

/** Makes an object or an array one value, in one `FormControl`. No rule inside it runs. */
export function Value<M, K = string>(): Annotation<M, K> {
  return slots(Value, { single: true });
}

/**
 * Lets a property, or each item of a list, hold a type of the app's own. Editors, displays, built-in
 * rules and JSON go by the value of `dataType` that `write` gives for it.
 */
export function Convert<M, K = string, T = never, D = never>(
  dataType: DataTypeName,
  conversion: Conversion<T, D>,
): Annotation<M, K> {
  if (typeof conversion?.read !== 'function' || typeof conversion.write !== 'function') {
    throw ruleArgumentError('Convert', 'Give it a data type, then { read, write }.');
  }
  const name = dataType.toLowerCase();
  return slots(Convert, { dataType: name, converter: converterFor(name, conversion) });
}
