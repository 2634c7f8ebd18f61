import { entriesOfAll, ModelClass } from '../annotations/annotation';
import type { Entry } from '../annotations/store';
import type { Declaration } from '../annotations/structure';
import { placeOf } from '../errors';
import type { ActiveRule } from '../rules/rule';
import { accessorsOf, defaultsOf } from '../values/construct';
import { classOf, Shape, shapeOf } from '../values/shape';
import { sentenceCase } from './label';
import { mergedEntries, mergeEntries, resolveClass, valuesIn } from './merge';
import type { Convention, PropertyMetadata } from './model-metadata';

export interface Property extends PropertyMetadata {
  readonly rules: readonly ActiveRule[];
  readonly ignored?: boolean;
  /** Where the data type came from. Undefined when nothing is known and it fell back to text. */
  readonly typedBy?: 'annotation' | 'value';
  /** Set by `@Nested` or `@List`. */
  readonly declaration?: Declaration;
  /** The class to use when the value is null or a literal: the declared one, or the default's. */
  readonly fallbackType?: ModelClass;
  /** A getter without a setter. */
  readonly derived?: boolean;
  /** Whether finding its issues calls back with the model. */
  readonly dynamic: boolean;
}

/** A data type is a value's shape only for these. */
const SIMPLE = /text|number|boolean|datetime/;

function build(name: string, entries: readonly Entry[], shape: Shape, owner: ModelClass): Property {
  const said: Partial<Property> = Object.fromEntries(
    entries
      .filter(({ slot }) => !/^(rule|meta|without|sameAs)$/.test(slot))
      .map(({ slot, value }) => [slot, value]),
  );
  const rules = Object.freeze(valuesIn<ActiveRule>(entries, 'rule'));
  const { declaration } = said;
  const declared =
    declaration &&
    (typeof declaration.of === 'string'
      ? declaration.of
      : (resolveClass(declaration.of, placeOf(owner, name)) as ModelClass | string));
  const type = typeof declared === 'function' ? declared : undefined;
  const annotatedType =
    said.dataType ??
    (typeof declared === 'string' ? declared : rules.find((rule) => rule.implies)?.implies);

  // Null says nothing about a property, so the class's initial value speaks for it.
  const asksDefault = shape === 'object' ? !type : shape === 'empty' && !declaration;
  const initial = asksDefault ? defaultsOf(owner)[name] : undefined;
  if (shape === 'empty') shape = declaration?.kind ?? shapeOf(initial);
  const simple = SIMPLE.test(shape);

  const accessor = accessorsOf(owner).get(name);
  const derived = accessor && !accessor.set;
  const isObject = shape === 'object' || (shape === 'opaque' && declaration?.kind === 'object');
  const kind = derived
    ? 'value'
    : shape === 'list'
      ? 'list'
      : isObject && !said.options && (declaration || !said.dataType)
        ? 'object'
        : 'value';

  return Object.freeze({
    name,
    label: said.label ?? sentenceCase(name),
    order: 10000,
    hidden: false,
    readOnly: !!derived,
    column: false,
    ...said,
    kind,
    type,
    fallbackType: type ?? (shapeOf(initial) === 'object' ? classOf(initial as object) : undefined),
    dataType: annotatedType ?? (simple ? shape : 'text'),
    typedBy: annotatedType ? 'annotation' : simple ? 'value' : undefined,
    rules,
    meta: Object.freeze(
      Object.fromEntries(
        entries.filter(({ slot }) => slot === 'meta').map(({ key, value }) => [key, value]),
      ),
    ),
    derived,
    dynamic: typeof said.hidden === 'function' || rules.some((rule) => rule.when || !rule.pure),
  });
}

export function describeProperty(
  owner: ModelClass,
  name: string,
  shape: Shape,
  conventions: readonly Convention[],
): Property {
  const entries = mergedEntries(owner, name);
  const plain = build(name, entries, shape, owner);
  const conventional = conventions
    .map((convention) => convention({ name, owner, dataType: plain.dataType }) || [])
    .map((decorators) => entriesOfAll(decorators, placeOf(owner, name)))
    .reduce(mergeEntries, []);
  return conventional.length
    ? build(name, mergeEntries(conventional, entries), shape, owner)
    : plain;
}

const itemProperties = new WeakMap<Property, Partial<Record<Shape, Property>>>();

/** Describes one item of a list. The list's rules are about the list, so an item has none. */
export function describeItem(list: Property, item: unknown): Property {
  let known = itemProperties.get(list);
  if (!known) itemProperties.set(list, (known = {}));
  const shape = shapeOf(item);
  const simple = SIMPLE.test(shape);
  const isObject = shape === 'object' || (list.type && !simple);
  const byValue = simple && list.typedBy !== 'annotation';
  return (known[shape] ??= Object.freeze({
    ...list,
    description: undefined,
    hint: undefined,
    hintParams: undefined,
    hidden: false,
    readOnly: false,
    dynamic: false,
    rules: [],
    kind: shape === 'list' ? 'list' : isObject && !list.options ? 'object' : 'value',
    fallbackType: list.type,
    ...(byValue && { dataType: shape, typedBy: 'value' as const }),
  }));
}
