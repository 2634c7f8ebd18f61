import { entriesOfAll, ModelClass, ModelText } from '../annotations/annotation';
import { AttributeSource } from '../annotations/attributes';
import { Entry } from '../annotations/store';
import { Declaration, Discriminators } from '../annotations/structure';
import { placeOf } from '../errors';
import { OptionsSettings } from '../options/settings';
import { ActiveRule } from '../rules/active-rule';
import { accessorsOf, defaultsOf } from '../values/construct';
import { Emptiable } from '../values/emptiness';
import { classOf, isObject, Shape, shapeOf } from '../values/shape';
import { Branches } from './branches';
import { Converter } from './converter';
import { DataTypeName } from './data-type';
import { DerivedType, membersOfUnion } from './derived-types';
import { sentenceCase } from './label';
import { mergedEntries, mergeEntries, resolveClass, valuesIn } from './merge';
import { Convention, PropertyMetadata, resolve } from './model-metadata';

export interface Property extends PropertyMetadata, Emptiable {
  readonly rules: readonly ActiveRule[];
  readonly ignored?: boolean;
  /** Set by `@Key`. */
  readonly isKey?: boolean;
  /** Set by `@JsonName`. */
  readonly jsonName?: string;
  /** Set by `@ReadOnly` with `validate: false`. */
  readonly unchecked?: boolean | ((model: object) => unknown);
  /** Where the data type came from. Undefined when nothing is known and it fell back to text. */
  readonly typedBy?: 'annotation' | 'value';
  /** Set by `@Nested`, `@List`, `@Dictionary` or `@OneOf`. */
  readonly declaration?: Declaration;
  /** The class to use when the value is null or a literal: the declared one, or the default's. */
  readonly fallbackType?: ModelClass;
  /** A getter without a setter. */
  readonly derived?: boolean;
  /** Whether finding its issues calls back with the model. */
  readonly dynamic: boolean;
  /** What `@Each` says of the items. */
  readonly each?: readonly Entry[];
  /** On an item: the label that `@Each` gives it. */
  readonly itemLabel?: ModelText<object>;
  /** On a dictionary: its values, described as a list. */
  readonly entries?: Property;
  /** A value of a dictionary. Its label is its key, which is data and is never translated. */
  readonly isEntry?: boolean;
  readonly oneOf?: Discriminators;
  /** The classes of `oneOf`, with their tagged subclasses. */
  readonly union?: readonly DerivedType[];
  /** Set by `@Value`. */
  readonly single?: boolean;
  /** On a `@Value`: what it would be without that, which is how JSON and displays take it. */
  readonly content?: Property;
  /** Set by `@AnyOf`. */
  readonly branches?: Branches;
  /** On an `@AnyOf` that is narrowed to one value: the index of the branch that it fits. */
  readonly branch?: number;
  /** The conventions that the property was described under, which hold inside its branches too. */
  readonly conventions?: readonly Convention[];
  /** Set by `@DataType('time', { seconds: true })`. */
  readonly withSeconds?: boolean;
  readonly converter?: Converter;
  readonly optionSettings?: OptionsSettings<unknown, unknown, unknown>;
  /** Whether a rule goes by options that have to be asked for. */
  readonly followsOptions: boolean;
  readonly attributes: readonly AttributeSource[];
}

const DEFAULT_ORDER = 10_000;

/** The slots that do not become a field of the same name. */
const OTHER_SLOTS: readonly string[] = ['rule', 'meta', 'without', 'sameAs', 'each', 'attributes'];

/** Whether a shape is also the name of a data type. */
export function isSimple(shape: Shape): boolean {
  return shape === 'text' || shape === 'number' || shape === 'boolean' || shape === 'datetime';
}

/** Whether a property holds an array, with a control for each item or as one `@Value`. */
export function holdsList({ content, kind }: Property): boolean {
  return (content?.kind ?? kind) === 'list';
}

/** Whether no rule runs on a property, or inside it, for this model. */
export function isExempt({ hidden, unchecked }: Property, model: unknown): boolean {
  return !!((hidden && resolve(hidden, model)) || (unchecked && resolve(unchecked, model)));
}

/** What the annotations say in so many words. */
export function statedIn(entries: readonly Entry[]): Partial<Property> {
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
  { declaration, options, dataType, converter }: Partial<Property>,
): Property['kind'] {
  if (shape === 'list') return 'list';
  const holdsObject = shape === 'object' || (shape === 'opaque' && declaration?.kind === 'object');
  // An object that is one of the options, or that has a data type, is edited whole.
  const isEditedWhole = !!options || !!converter || (!!dataType && !declaration);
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

/** What `@Each` says of the items. A later one is laid over an earlier one. */
function eachIn(entries: readonly Entry[]): readonly Entry[] | undefined {
  const layers = valuesIn<Entry[]>(entries, 'each');
  return layers.length ? layers.reduce(mergeEntries) : undefined;
}

function impliedTypeIn(entries: readonly Entry[]): DataTypeName | undefined {
  return valuesIn<ActiveRule>(entries, 'rule').find((rule) => rule.implies)?.implies;
}

/** `@OneOf` alone declares an object or a list, as the property's value shows. */
function declarationOf(
  { declaration, oneOf }: Partial<Property>,
  held: Shape,
  initial: () => unknown,
): Declaration | undefined {
  if (declaration || !oneOf) return declaration;
  const isList = held === 'list' || (held === 'empty' && Array.isArray(initial()));
  return { kind: isList ? 'list' : 'object', of: () => Object };
}

export function initialValueOf(owner: ModelClass, name: string): unknown {
  try {
    // A blank literal has nothing but what it inherits, such as `constructor`.
    return owner === Object ? undefined : defaultsOf(owner)[name];
  } catch {
    // A getter may need what a blank lacks, such as a parent.
    return undefined;
  }
}

/** Builds a property whose value has a control for each of its parts, if it has parts. */
function build(name: string, entries: readonly Entry[], held: Shape, owner: ModelClass): Property {
  const stated = statedIn(entries);
  const initialValue = (): unknown => initialValueOf(owner, name);
  const declaration = declarationOf(stated, held, initialValue);
  const rules = Object.freeze(valuesIn<ActiveRule>(entries, 'rule'));
  const place = placeOf(owner, name);
  const declared = declaredBy(declaration, place);
  const each = eachIn(entries);
  const itemType = each && (statedIn(each).dataType ?? impliedTypeIn(each));

  // Null and a literal say too little about a property, so the class's initial value speaks for it.
  const asksInitial = (held === 'object' && !declared.type) || (held === 'empty' && !declaration);
  const initial = asksInitial ? initialValue() : undefined;
  const initialType =
    isObject(initial) && shapeOf(initial) === 'object' ? classOf(initial) : undefined;
  const declaredShape = declaration?.kind === 'dictionary' ? 'list' : declaration?.kind;
  const shape = held === 'empty' ? (declaredShape ?? shapeOf(initial)) : held;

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
    declaration,
    kind: derived ? 'value' : kindOf(shape, { ...stated, declaration }),
    type: declared.type,
    fallbackType: declared.type ?? initialType,
    union: stated.oneOf && membersOfUnion(stated.oneOf, place),
    ...dataTypeOf(
      stated.dataType ?? declared.dataType ?? impliedTypeIn(entries) ?? itemType,
      shape,
    ),
    rules,
    each,
    meta: metaIn(entries),
    attributes: valuesIn<AttributeSource>(entries, 'attributes'),
    derived,
    followsOptions: rules.some((rule) => rule.waits),
    dynamic:
      typeof stated.hidden === 'function' ||
      typeof stated.unchecked === 'function' ||
      rules.some((rule) => rule.when || !rule.pure),
  });
}

/** A dictionary is a literal. All that is declared of a class, options or conversion is its values'. */
function asDictionary(entries: Property): Property {
  return Object.freeze({
    ...entries,
    entries,
    kind: entries.derived ? 'value' : 'object',
    type: undefined,
    fallbackType: Object,
    union: undefined,
    converter: undefined,
    options: undefined,
    followsOptions: false,
  });
}

function asOneValue(whole: Property): Property {
  // An object of a declared class is read as that class, also where it is one of the options.
  const isOption = !!whole.options && !!whole.type;
  const kind = whole.kind === 'value' && isOption ? 'object' : whole.kind;
  const content = isOption ? { ...whole, kind, options: undefined } : whole;
  const hasParts = kind !== 'value' && !whole.converter && !whole.branches;
  return Object.freeze({
    ...whole,
    kind: 'value',
    entries: undefined,
    content: hasParts ? content : undefined,
  });
}

export function buildProperty(
  name: string,
  entries: readonly Entry[],
  held: Shape,
  owner: ModelClass,
): Property {
  const { declaration, single } = statedIn(entries);
  const whole =
    declaration?.kind === 'dictionary'
      ? asDictionary(build(name, entries, 'list', owner))
      : build(name, entries, held, owner);
  return single ? asOneValue(whole) : whole;
}

export function describeProperty(
  owner: ModelClass,
  name: string,
  shape: Shape,
  conventions: readonly Convention[],
): Property {
  const own = mergedEntries(owner, name);
  const entries = conventions.length
    ? [...own, { slot: 'conventions', value: conventions, by: describeProperty }]
    : own;
  const plain = buildProperty(name, entries, shape, owner);
  const conventional = conventions
    .map((convention) => convention({ name, owner, dataType: plain.dataType }) || [])
    .map((decorators) => entriesOfAll(decorators, placeOf(owner, name)))
    .reduce(mergeEntries, []);
  return conventional.length
    ? buildProperty(name, mergeEntries(conventional, entries), shape, owner)
    : plain;
}
