import {
  choiceFinder,
  choicesOf,
  classOf,
  Convention,
  dataOf,
  describe,
  describeItem,
  fromData,
  holdsList,
  isA,
  isAtHand,
  isEmpty,
  isNumericType,
  isObject,
  isPlain,
  isScalarType,
  isTextType,
  Property,
  sameValue,
  Values,
} from 'ngx-model-forms/private';

// Two classes may give one name to different things, such as an amount and a percentage. Types are
// gone at run time, so a property is known by its annotations and by its initial value.

/** What a class says of one property, or of that property's items. */
interface Declared {
  readonly property: Property;
  readonly initial: unknown;
}

/** A blank instance of the class that a value comes from, and one of the class that it would go to. */
export interface Blanks {
  readonly from: Values;
  readonly to: Values;
  readonly conventions: readonly Convention[] | undefined;
}

/** Whether a value of the property `name` would mean the same in the other class. */
export function meansTheSame(value: unknown, name: string, blanks: Blanks): boolean {
  const { conventions } = blanks;
  const [from, to] = [blanks.from, blanks.to].map((blank) => {
    const property = describe(blank, conventions).property(name);
    return property && !property.derived ? { property, initial: blank[name] } : undefined;
  });
  return from && to ? fits(value, from, to, conventions) : from === to;
}

/** Whether text that waits in one property's search or tags box would name the same in the other's. */
export function readsTextAlike(from: Property, to: Property): boolean {
  const readingOf = (property: Property): unknown[] => {
    const items = holdsList(property) ? describeItem(property.content ?? property, null) : property;
    return [property.hint, sourceOf(property), items.kind, items.dataType];
  };
  return sameValue(readingOf(from), readingOf(to));
}

function fits(
  value: unknown,
  from: Declared,
  to: Declared,
  conventions: Blanks['conventions'],
): boolean {
  const { kind, entries, union } = to.property;
  if (kind !== from.property.kind || !entries !== !from.property.entries) return false;
  if (!sameValue(freedomOf(from.property), freedomOf(to.property))) return false;
  if (kind === 'value') return isSameUnit(from.property, to.property) && fitsField(value, from, to);
  if (!isObject(value)) return to.initial == null || from.initial != null;
  if (kind === 'list' || entries) {
    return Object.values(value).every((item) => fits(item, itemOf(from), itemOf(to), conventions));
  }
  if (union) return union.some(({ type }) => isA(classOf(value), type));
  const type = declaredClassOf(to);
  const isLiteral = type === Object && (isPlain(value) || isPlain(to.initial));
  if (!isLiteral) {
    return isA(classOf(value), type) || (type === declaredClassOf(from) && !from.property.union);
  }
  const blanks = { from: Object(from.initial), to: Object(to.initial), conventions };
  return Object.keys({ ...blanks.to, ...value }).every((key) =>
    meansTheSame(value[key], key, blanks),
  );
}

/** For a property whose user picks the type too: which types there are to pick. */
function freedomOf({ branches, hint, content }: Property): unknown {
  return branches?.outline() ?? (hint === 'json' && [content?.kind]);
}

function itemOf({ property, initial }: Declared): Declared {
  const [item = null] = Object.values(initial ?? []);
  return { property: describeItem(property.entries ?? property, item), initial: item };
}

function declaredClassOf({ property, initial }: Declared): ReturnType<typeof classOf> {
  return property.fallbackType ?? classOf(Object(initial));
}

/** The data type, or the one that the hint names, as that decides what an editor makes of the value. */
function typeOf({ hint, dataType }: Property): string {
  const name = typeof hint === 'string' ? hint.toLowerCase() : '';
  if (name === 'checkbox') return 'boolean';
  return dataType !== 'integer' && (isScalarType(name) || name === 'file') ? name : dataType;
}

/** An email address is also a text, and an integer also a number. A password is neither. */
function generalTypeOf(type: string): string {
  if (type === 'integer') return 'number';
  return isTextType(type) && type !== 'password' ? 'text' : type;
}

function isSameUnit(from: Property, to: Property): boolean {
  const unitsOf = (property: Property): unknown[] => {
    const type = typeOf(property);
    const { format, hintParams, prefix, suffix } = property;
    const isGeneral = type === 'multiline' || type === generalTypeOf(type);
    const { currency = Object(format).currency, trueValue = true } = Object(hintParams);
    return [generalTypeOf(type), isGeneral ? undefined : type, currency, trueValue, prefix, suffix];
  };
  const units = unitsOf(to);
  // A unit that only one of the two classes states does not contradict the other class.
  return unitsOf(from).every((unit, index) => !unit || !units[index] || unit === units[index]);
}

/** What `typeof` gives for the data of a property. */
function representationOf({ property, initial }: Declared): string {
  const { converter, dataType, typedBy } = property;
  const sample = converter ? converter.sample() : initial;
  if (sample != null) return typeof sample;
  if (isNumericType(dataType)) return 'number';
  if (dataType === 'date' || dataType === 'datetime') return 'object';
  if (dataType === 'boolean') return dataType;
  return typedBy ? 'string' : 'unknown';
}

function fitsField(value: unknown, from: Declared, to: Declared): boolean {
  const data = dataOf(from.property, value);
  const representation = representationOf(to);
  const isTextForUntyped = representation === 'unknown' && typeof data === 'string';
  if (
    representation !== representationOf(from) &&
    representation !== typeof data &&
    !isTextForUntyped
  )
    return false;
  if (isEmpty(value)) return true;
  const isOwnType =
    Object(fromData(to.property, data)).constructor === Object(value).constructor &&
    sameValue(dataOf(to.property, value), data);
  const type = typeOf(to.property);
  const isNarrowed = type !== typeOf(from.property);
  // A box for one line would not show a line break, and a box for an integer would not take
  // decimals.
  const isShownWhole =
    !isNarrowed ||
    (type === 'integer' ? !(Number(data) % 1) : type === 'multiline' || !/\n/.test(String(data)));
  return isOwnType && isShownWhole && isSameChoice(data, from.property, to.property);
}

function sourceOf({ options, optionSettings }: Property): unknown {
  return [options, optionSettings?.search];
}

/**
 * Whether a value stands for the same choice in both properties. The id 1 may be a card in one list
 * of options, and a bank in another.
 */
function isSameChoice(data: unknown, from: Property, to: Property): boolean {
  if (sameValue(sourceOf(from), sourceOf(to))) return true;
  if (!to.options) return typeof data === 'string';
  const [before, after] = [from, to].map((property) => {
    const { options } = property;
    const choices = options && isAtHand(options) ? choicesOf(options, property) : [];
    return choiceFinder(choices, property)(data);
  });
  return !!after && (!from.options || before?.label === after.label);
}
