import { ruleArgumentError } from '../errors';
import { DataTypeName } from '../metadata/data-type';
import {
  Annotation,
  annotation,
  ClassAnnotation,
  cumulative,
  entriesOfAll,
  ModelClass,
  slots,
} from './annotation';

/** What `@Nested`, `@List` and `@Dictionary` record. */
export interface Declaration {
  readonly kind: 'object' | 'list' | 'dictionary';
  readonly of: DataTypeName | (() => ModelClass | DataTypeName);
}

/** What `@DerivedTypes` and `@OneOf` record. */
export interface Discriminators {
  readonly key: string;
  readonly requireTag?: boolean;
  readonly types: () => Readonly<Record<string, ModelClass>>;
}

/** Declares the class of a nested object, for null, literals and JSON. The value's own class wins. */
export function Nested<M, K = string>(type: () => ModelClass): Annotation<M, K> {
  return slots(Nested, { declaration: { kind: 'object', of: type } });
}

/** Declares the class or data type of a list's items. An item's own class wins. */
export function List<M, K = string>(
  items: DataTypeName | (() => ModelClass | DataTypeName),
): Annotation<M, K> {
  return slots(List, { declaration: { kind: 'list', of: items } });
}

/** Declares a `Record` whose keys are data, and the class or data type of its values. */
export function Dictionary<M, K = string>(
  values: DataTypeName | (() => ModelClass | DataTypeName),
): Annotation<M, K> {
  return slots(Dictionary, { declaration: { kind: 'dictionary', of: values } });
}

/**
 * Annotates each item of a list, or each value of a dictionary. A callback's `model` is the object
 * that has the list.
 */
export function Each<M, K = string>(...decorators: Annotation<M, never>[]): Annotation<M, K> {
  return cumulative(Each, 'each', entriesOfAll(decorators, '@Each'));
}

/** The classes that an object, or each item, may have, by their JSON tag under `key` (`$type`). */
export function OneOf<M, K = string>(
  types: () => Readonly<Record<string | number, ModelClass>>,
  { key = '$type' }: { key?: string } = {},
): Annotation<M, K> {
  const oneOf: Discriminators = { key, types };
  return slots(OneOf, { oneOf });
}

/** Gives a property no control and no rules. Its value is carried through. */
export function Ignore<M, K = string>(): Annotation<M, K> {
  return slots(Ignore, { ignored: true });
}

/**
 * Marks what identifies a row or a nested object. `rebase` matches rows by it, and a nested object in
 * `changes()` always has it. Several in one class make one key.
 */
export function Key<M, K = string>(): Annotation<M, K> {
  return slots(Key, { isKey: true });
}

/** Names a property's key in JSON, both ways, and in the paths of a server's errors. */
export function JsonName<M, K = string>(key: string): Annotation<M, K> {
  if (typeof key !== 'string') throw ruleArgumentError('JsonName', 'Give the key as text.');
  return slots(JsonName, { jsonName: key });
}

/**
 * Says what JSON has for null, blank text, or a list or dictionary with no items: no key, or null.
 * Such a list is then empty to the rules too. With `onlyNull`, blank text and `[]` are values.
 */
export function WhenEmpty<M, K = string>(
  write: 'omit' | 'null',
  options: { onlyNull?: boolean } = {},
): Annotation<M, K> {
  if (write !== 'omit' && write !== 'null') {
    throw ruleArgumentError('WhenEmpty', "Give 'omit' or 'null'.");
  }
  return slots(WhenEmpty, { whenEmpty: write, isEmptyOnlyIfNull: !!options.onlyNull });
}

/**
 * On a base class: the JSON discriminator of each subclass, found under `key` (`$type`). With
 * `requireTag`, JSON that has none is refused, and is not read as the base.
 */
export function DerivedTypes(
  types: () => Readonly<Record<string | number, ModelClass>>,
  { key = '$type', requireTag }: { key?: string; requireTag?: boolean } = {},
): ClassAnnotation {
  const value: Discriminators = { key, types, requireTag };
  return annotation([{ slot: 'derivedTypes', value, by: DerivedTypes, only: 'class' }]);
}
