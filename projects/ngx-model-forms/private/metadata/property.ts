import { entriesOfAll, ModelClass } from '../annotations/annotation';
import { Entry } from '../annotations/store';
import { Declaration } from '../annotations/structure';
import { placeOf } from '../errors';
import { ActiveRule } from '../rules/active-rule';
import { accessorsOf, defaultsOf } from '../values/construct';
import { classOf, isObject, Shape, shapeOf } from '../values/shape';
import { DataTypeName } from './data-type';
import { sentenceCase } from './label';
import { mergedEntries, mergeEntries, resolveClass, valuesIn } from './merge';
import { Convention, PropertyMetadata } from './model-metadata';

export interface Property extends PropertyMetadata {
  readonly rules: readonly ActiveRule[];
  readonly ignored?: boolean;
  /** Set by `@JsonName`. */
  readonly jsonName?: string;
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

const DEFAULT_ORDER = 10_000;

/** The slots that do not become a field of the same name. */
const OTHER_SLOTS: readonly string[] = ['rule', 'meta', 'without', 'sameAs'];

/** Whether a shape is also the name of a data type. */
function isSimple(shape: Shape): boolean {
  return shape === 'text' || shape === 'number' || shape === 'boolean' || shape === 'datetime';
}

/** What the annotations say in so many words. */
function statedIn(entries: readonly Entry[]): Partial<Property> {
  const fields = entries.filter(({ slot }) => !OTHER_SLOTS.includes(slot));
  return Object.fromEntries(fields.map(({ slot, value }) => [slot, value]));
}

function metaIn(entries: readonly Entry[]): Property['meta'] {
  const meta = entries.filter(({ slot }) => slot === 'meta');
  return Object.freeze(Object.fromEntries(meta.map(({ key, value }) => [key, value])));
}

/** The class or the data type that `@Nested` or `@List` names. */
function declaredBy(
  declaration: Declaration | undefined,
  place: string,
): { readonly type?: ModelClass; readonly dataType?: DataTypeName } {
  if (!declaration) return {};
  const { of } = declaration;
  const declared = typeof of === 'string' ? of : resolveClass(of, place);
  if (typeof declared === 'string') return { dataType: declared };
  return typeof declared === 'function' ? { type: declared } : {};
}

function kindOf(
  shape: Shape,
  { declaration, options, dataType }: Partial<Property>,
): Property['kind'] {
  if (shape === 'list') return 'list';
  const holdsObject = shape === 'object' || (shape === 'opaque' && declaration?.kind === 'object');
  // An object that is one of the options, or that has a data type, is edited whole.
  const isEditedWhole = !!options || (!!dataType && !declaration);
  return holdsObject && !isEditedWhole ? 'object' : 'value';
}

function dataTypeOf(
  annotated: DataTypeName | undefined,
  shape: Shape,
): Pick<Property, 'dataType' | 'typedBy'> {
  if (annotated) return { dataType: annotated, typedBy: 'annotation' };
  if (isSimple(shape)) return { dataType: shape, typedBy: 'value' };
  return { dataType: 'text', typedBy: undefined };
}

function build(name: string, entries: readonly Entry[], held: Shape, owner: ModelClass): Property {
  const stated = statedIn(entries);
  const { declaration } = stated;
  const rules = Object.freeze(valuesIn<ActiveRule>(entries, 'rule'));
  const declared = declaredBy(declaration, placeOf(owner, name));
  const impliedType = rules.find((rule) => rule.implies)?.implies;

  // Null and a literal say too little about a property, so the class's initial value speaks for it.
  const asksInitial = (held === 'object' && !declared.type) || (held === 'empty' && !declaration);
  const initial = asksInitial ? defaultsOf(owner)[name] : undefined;
  const initialType =
    isObject(initial) && shapeOf(initial) === 'object' ? classOf(initial) : undefined;
  const shape = held === 'empty' ? (declaration?.kind ?? shapeOf(initial)) : held;

  const accessor = accessorsOf(owner).get(name);
  const derived = accessor && !accessor.set;

  return Object.freeze({
    name,
    label: stated.label ?? sentenceCase(name),
    order: DEFAULT_ORDER,
    hidden: false,
    readOnly: !!derived,
    column: false,
    ...stated,
    kind: derived ? 'value' : kindOf(shape, stated),
    type: declared.type,
    fallbackType: declared.type ?? initialType,
    ...dataTypeOf(stated.dataType ?? declared.dataType ?? impliedType, shape),
    rules,
    meta: metaIn(entries),
    derived,
    dynamic: typeof stated.hidden === 'function' || rules.some((rule) => rule.when || !rule.pure),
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

function itemKind(list: Property, shape: Shape): Property['kind'] {
  if (shape === 'list') return 'list';
  const holdsObject = shape === 'object' || (!!list.type && !isSimple(shape));
  return holdsObject && !list.options ? 'object' : 'value';
}

function buildItem(list: Property, shape: Shape): Property {
  const isTypedByValue = isSimple(shape) && list.typedBy !== 'annotation';
  return Object.freeze({
    ...list,
    description: undefined,
    hint: undefined,
    hintParams: undefined,
    hidden: false,
    readOnly: false,
    dynamic: false,
    rules: [],
    kind: itemKind(list, shape),
    fallbackType: list.type,
    dataType: isTypedByValue ? shape : list.dataType,
    typedBy: isTypedByValue ? 'value' : list.typedBy,
  });
}

/** Describes one item of a list. The list's rules are about the list, so an item has none. */
export function describeItem(list: Property, item: unknown): Property {
  let byShape = itemProperties.get(list);
  if (!byShape) {
    byShape = {};
    itemProperties.set(list, byShape);
  }
  const shape = shapeOf(item);
  return (byShape[shape] ??= buildItem(list, shape));
}
