import { Annotation, annotation } from '../annotations/annotation';
import { placeOf, unknownPropertyError } from '../errors';
import { derivedTypesOf, instanceIn } from '../metadata/derived-types';
import { describeDeclared } from '../metadata/describe';
import { describeItem } from '../metadata/items';
import { annotatedNames } from '../metadata/merge';
import { resolve } from '../metadata/model-metadata';
import { isExempt, Property } from '../metadata/property';
import { identityOf } from '../options/choices';
import { findingOf } from '../validation/run-rules';
import { dataOf } from '../values/data';
import { joinPath, PathSegment } from '../values/path';
import { classOf, isEmpty, isObject, Values } from '../values/shape';
import { ValueMap } from '../values/value-map';
import { ClassRule, ruleEntry } from './active-rule';
import { RuleOptions } from './rule';

type Key = string | ((item: never) => unknown) | undefined;

function comparable(property: Property, value: unknown): unknown {
  return identityOf(dataOf(property, value), property);
}

/** What must differ from item to item. */
function identityIn(property: Property, item: unknown, key: Key): unknown {
  if (key === undefined || item == null) return comparable(property, item);
  const model = isObject(item) ? instanceIn(property, item) : item;
  if (typeof key === 'function') return resolve(key, model);
  if (!isObject(model)) return undefined;
  return comparable(describeDeclared(model, key), model[key]);
}

/** A later duplicate and the first item like it, each by its path from the list or the dictionary. */
interface Duplicate {
  readonly path: readonly PathSegment[];
  readonly first: readonly PathSegment[];
}

function duplicatesIn(list: Property, items: Values, key: Key): Duplicate[] {
  const seen = new ValueMap<PathSegment[]>();
  return Object.entries(items).flatMap(([name, item]) => {
    const property = describeItem(list, item);
    const identity = identityIn(property, item, key);
    if (isEmpty(identity)) return [];
    const position = Array.isArray(items) ? Number(name) : name;
    const isField = typeof key === 'string' && property.kind === 'object';
    const path = isField ? [position, key] : [position];
    const first = seen.get(identity);
    if (first) return [{ path, first }];
    seen.add(identity, path);
    return [];
  });
}

/** Throws for a key that the items' class lacks. One of its subclasses alone may have it. */
function checkKey({ name, type }: Property, key: Key, model: Values, items: Values): void {
  const objects = Object.values(items).filter(isObject);
  if (typeof key !== 'string' || !type || type === Object || !objects.length) return;
  const hasKey = (item: Values): boolean =>
    classOf(item) !== type || key in item || annotatedNames(type).has(key);
  if (objects.some(hasKey) || derivedTypesOf(type).length) return;
  throw unknownPropertyError(placeOf(classOf(model), name), placeOf(type, key));
}

/**
 * The items of a list, or the values of a dictionary, must differ: as a whole, in the property
 * `key`, or in what that function gives. Each later duplicate gets the error. Empty ones pass.
 */
export function Unique<M, K = string, Item = never>(
  key?: string | ((item: Item) => unknown),
  options: RuleOptions<M> = {},
): Annotation<M, K> {
  const acrossItems = (property: Property): ClassRule => ({
    ...options,
    key: 'unique',
    find: (model: Values) => {
      const items = model[property.name];
      if (!isObject(items) || isExempt(property, model)) return [];
      const list = property.entries ?? property.content ?? property;
      checkKey(list, key, model, items);
      const duplicates = duplicatesIn(list, items, key);
      // The items of a `@Value` have no fields of their own.
      const places = property.content
        ? duplicates.slice(0, 1).map(() => ({ path: [], first: [] }))
        : duplicates;
      const { name } = property;
      return places.flatMap(({ path, first }) => {
        const finding = findingOf(entry.value, false, undefined);
        const fallbacks = [[name, ...first], [name]];
        return finding ? { path: joinPath([name, ...path]), finding, fallbacks } : [];
      });
    },
  });
  const entry = ruleEntry(
    Unique,
    {
      key: 'unique',
      message: '{label} is already in the list.',
      pure: true,
      takesData: true,
      test: () => true,
      acrossItems,
    },
    { ...options, key },
  );
  return annotation([entry]);
}
