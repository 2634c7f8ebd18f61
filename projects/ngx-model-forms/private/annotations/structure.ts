import { ruleArgumentError } from '../errors';
import { DataTypeName } from '../metadata/data-type';
import { Annotation, annotation, ClassAnnotation, ModelClass, slots } from './annotation';

/** What `@Nested` and `@List` record. */
export interface Declaration {
  readonly kind: 'object' | 'list';
  readonly of: DataTypeName | (() => ModelClass | DataTypeName);
}

/** What `@DerivedTypes` records. */
export interface Discriminators {
  readonly key: string;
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

/** Gives a property no control and no rules. Its value is carried through. */
export function Ignore<M, K = string>(): Annotation<M, K> {
  return slots(Ignore, { ignored: true });
}

/** Names a property's key in JSON, both ways, and in the paths of a server's errors. */
export function JsonName<M, K = string>(key: string): Annotation<M, K> {
  if (typeof key !== 'string') throw ruleArgumentError('JsonName', 'Give the key as text.');
  return slots(JsonName, { jsonName: key });
}

/** On a base class: the JSON discriminator of each subclass, found under `key` (`$type`). */
export function DerivedTypes(
  types: () => Readonly<Record<string | number, ModelClass>>,
  { key = '$type' }: { key?: string } = {},
): ClassAnnotation {
  const value: Discriminators = { key, types };
  return annotation([{ slot: 'derivedTypes', value, by: DerivedTypes, only: 'class' }]);
}
