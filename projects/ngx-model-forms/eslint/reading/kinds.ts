import ts from 'typescript';

/** The kinds of value that the library treats differently. */
export type Kind =
  | 'text'
  | 'number'
  | 'bigint'
  | 'boolean'
  | 'date'
  | 'file'
  | 'list'
  | 'dictionary'
  | 'object'
  | 'function';

/** One member of a declared type. */
export interface Alternative {
  readonly kind: Kind;
  readonly type: ts.Type;
  /** The type of a list's items, or of a dictionary's values. */
  readonly item?: ts.Type;
}

const IN_WORDS: Readonly<Record<Kind, string>> = {
  text: 'text',
  number: 'a number',
  bigint: 'a bigint',
  boolean: 'a boolean',
  date: 'a Date',
  file: 'a file',
  list: 'a list',
  dictionary: 'a dictionary',
  object: 'an object',
  function: 'a function',
};

const PRIMITIVES: readonly (readonly [ts.TypeFlags, Kind])[] = [
  [ts.TypeFlags.StringLike, 'text'],
  [ts.TypeFlags.NumberLike, 'number'],
  [ts.TypeFlags.BigIntLike, 'bigint'],
  [ts.TypeFlags.BooleanLike, 'boolean'],
];

const GLOBAL_CLASSES: ReadonlyMap<string, Kind> = new Map([
  ['Date', 'date'],
  ['File', 'file'],
  ['Blob', 'file'],
]);

const NO_VALUE =
  ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void | ts.TypeFlags.Never;

export function inWords(kinds: readonly Kind[]): string {
  return [...new Set(kinds)].map((kind) => IN_WORDS[kind]).join(' or ');
}

export function kindsOf(alternatives: readonly Alternative[]): Kind[] {
  return [...new Set(alternatives.map(({ kind }) => kind))];
}

export function membersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** The parts of an intersection, such as a branded number, a mixin or a `Single`. */
export function partsOf(type: ts.Type): readonly ts.Type[] {
  return type.isIntersection() ? type.types : [type];
}

/** Whether a type has the mark of `Single`, which is the key `Symbol.species`. */
export function isSingle(type: ts.Type): boolean {
  return type.getProperties().some(isSingleMark);
}

function isSingleMark({ escapedName }: ts.Symbol): boolean {
  return String(escapedName).startsWith('__@species');
}

/** Whether a type is `object` or `{}`, which say nothing of what is inside. */
export function isShapeless({ kind, type }: Alternative): boolean {
  return kind === 'object' && !type.getProperties().length && !type.isClass();
}

export function isScalar(kind: Kind): boolean {
  return kind === 'date' || PRIMITIVES.some(([, primitive]) => primitive === kind);
}

function kindOfPart({ flags, symbol }: ts.Type): Kind | undefined {
  const primitive = PRIMITIVES.find(([mask]) => flags & mask)?.[1];
  // The app may have a class of its own called `File`.
  const isGlobal =
    symbol && !(symbol.flags & ts.SymbolFlags.Class) && symbol.flags & ts.SymbolFlags.Variable;
  return primitive ?? (isGlobal ? GLOBAL_CLASSES.get(symbol.name) : undefined);
}

function alternativeOf(checker: ts.TypeChecker, type: ts.Type): Alternative | undefined {
  const simple = partsOf(type).map(kindOfPart).find(Boolean);
  if (simple) return { kind: simple, type };
  const isObject = ({ flags }: ts.Type): boolean =>
    !!(flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive));
  if (!partsOf(type).every(isObject)) return undefined;
  if (checker.isArrayLikeType(type)) return { kind: 'list', type, item: type.getNumberIndexType() };
  if (type.getCallSignatures().length || type.getConstructSignatures().length) {
    return { kind: 'function', type };
  }
  const [index] = checker.getIndexInfosOfType(type);
  const isDictionary = index && type.getProperties().every(isSingleMark);
  return isDictionary ? { kind: 'dictionary', type, item: index.type } : { kind: 'object', type };
}

/** What a type may be besides null and undefined. Empty where it may be anything, as `unknown` may. */
export function alternativesOf(checker: ts.TypeChecker, type: ts.Type): Alternative[] {
  const alternatives = membersOf(checker.getBaseConstraintOfType(type) ?? type)
    .filter(({ flags }) => !(flags & NO_VALUE))
    .map((member) => alternativeOf(checker, member));
  return alternatives.every((it) => !!it) ? alternatives : [];
}

/** Whether a value of one type could be of the other, as one of a base class could be of a subclass. */
export function areRelated(checker: ts.TypeChecker, a: ts.Type, b: ts.Type): boolean {
  const [first, second] = [a, b].map((type) => alternativesOf(checker, type));
  const fits = (from: ts.Type, to: ts.Type): boolean => checker.isTypeAssignableTo(from, to);
  if (!first.length || !second.length) return true;
  return first.some((x) => second.some((y) => fits(x.type, y.type) || fits(y.type, x.type)));
}
