import { Shape, shapeOf } from '../values/shape';
import { buildProperty, isSimple, Property, statedIn } from './property';

const itemProperties = /* @__PURE__ */ new WeakMap<Property, Partial<Record<Shape, Property>>>();

function itemKind(list: Property, shape: Shape): Property['kind'] {
  if (shape === 'list') return 'list';
  const holdsObject = shape === 'object' || (!!list.type && !isSimple(shape));
  return holdsObject && !list.options && !list.converter ? 'object' : 'value';
}

/** An item has its list's type and options. The list's rules and layout are about the list. */
function inheritedFrom(list: Property, shape: Shape): Property {
  const isTypedByValue = isSimple(shape) && list.typedBy !== 'annotation';
  return {
    ...list,
    description: undefined,
    hint: undefined,
    hintParams: undefined,
    span: undefined,
    jsonName: undefined,
    whenEmpty: undefined,
    branch: undefined,
    each: undefined,
    itemLabel: undefined,
    hidden: false,
    readOnly: false,
    unchecked: false,
    dynamic: false,
    followsOptions: false,
    rules: [],
    kind: itemKind(list, shape),
    fallbackType: list.type,
    dataType: isTypedByValue ? shape : list.dataType,
    typedBy: isTypedByValue ? 'value' : list.typedBy,
  };
}

function buildItem(list: Property, shape: Shape): Property {
  const inherited = inheritedFrom(list, shape);
  if (!list.each) return inherited;
  const own = buildProperty(list.name, list.each, shape, Object);
  const { label: itemLabel, ...stated } = statedIn(list.each);
  const { rules, each, dynamic, followsOptions, kind, type, fallbackType, union, entries } = own;
  const { declaration, oneOf, single, converter, options } = stated;
  const isOwnType = !!stated.dataType || (!!declaration && own.typedBy === 'annotation');
  return {
    ...inherited,
    ...stated,
    ...((declaration || oneOf) && { type, fallbackType, union, entries }),
    ...((declaration || oneOf || single || converter || options) && { kind, content: own.content }),
    // What a dictionary converts or offers is its values'.
    ...(entries && {
      entries: { ...entries, converter: entries.converter ?? inherited.converter },
      converter: undefined,
      options: undefined,
    }),
    ...(isOwnType && { dataType: own.dataType, typedBy: 'annotation' }),
    itemLabel,
    rules,
    each,
    dynamic,
    followsOptions,
    attributes: [...inherited.attributes, ...own.attributes],
    meta: Object.freeze({ ...inherited.meta, ...own.meta }),
  };
}

/** Describes one item of a list, with what `@Each` says of it. */
export function describeItem(list: Property, item: unknown): Property {
  let byShape = itemProperties.get(list);
  if (!byShape) {
    byShape = {};
    itemProperties.set(list, byShape);
  }
  const shape = shapeOf(item);
  return (byShape[shape] ??= Object.freeze(buildItem(list, shape)));
}

/** Describes one value of a dictionary, from the dictionary's `entries`. Its key is its label. */
export function describeEntry(entries: Property, key: string, value: unknown): Property {
  const item = describeItem(entries, value);
  const own = { name: key, label: key, isEntry: true };
  return { ...item, ...own, content: item.content && { ...item.content, ...own } };
}
