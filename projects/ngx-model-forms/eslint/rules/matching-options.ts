import ts from 'typescript';
import { Annotation, settingOf } from '../reading/annotations';
import {
  alternativesOf,
  areRelated,
  inWords,
  isScalar,
  isShapeless,
  kindsOf,
  membersOf,
} from '../reading/kinds';
import { Subject } from '../reading/subject';
import { follow, textOf } from '../reading/syntax';
import { createRule, mayBeConverted, Mistake } from './rule';

type Id = 'unknownField' | 'needsKey' | 'otherType' | 'otherValue';

const ONE_VALUE = ts.TypeFlags.Literal | ts.TypeFlags.EnumLiteral;

function resultOf(type: ts.Type | undefined): ts.Type | undefined {
  return type?.getCallSignatures()[0]?.getReturnType();
}

function fieldOf(checker: ts.TypeChecker, type: ts.Type, name: string): ts.Type | undefined {
  const symbol = checker.getApparentType(type).getProperty(name);
  return symbol ? checker.getTypeOfSymbol(symbol) : type.getStringIndexType();
}

/** The types of the options in a list or an enum, or in what a function, a promise or an observable gives. */
function optionsIn(checker: ts.TypeChecker, source: ts.Type, depth = 0): ts.Type[] {
  return membersOf(checker.getAwaitedType(source) ?? source).flatMap((type) => {
    if (type.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)) return [];
    if (type.symbol?.flags & ts.SymbolFlags.Enum) {
      return [checker.getDeclaredTypeOfSymbol(type.symbol)];
    }
    // The result of an observable's `toPromise` names its values.
    const later = resultOf(type) ?? resultOf(fieldOf(checker, type, 'toPromise'));
    if (later && depth < 3) return optionsIn(checker, later, depth + 1);
    const isList = checker.isArrayLikeType(type);
    return (isList && type.getNumberIndexType()) || checker.getUnknownType();
  });
}

/** The options of an annotation, without null. Empty where any may be of an unknown type. */
function optionsOf(checker: ts.TypeChecker, { call }: Annotation): ts.Type[] {
  const [source, settings] = call.arguments;
  const literal = source && follow(checker, source);
  // The type of `['a', 'b']` is only `string[]`, but that of each element is exact.
  const isWrittenOut =
    literal && ts.isArrayLiteralExpression(literal) && !literal.elements.some(ts.isSpreadElement);
  const listed =
    isWrittenOut && literal.elements.every((it) => !ts.isObjectLiteralExpression(it))
      ? literal.elements.map((element) => checker.getTypeAtLocation(element))
      : source && optionsIn(checker, checker.getTypeAtLocation(source));
  const search = settingOf(checker, settings, 'search');
  const types = [
    ...(listed ?? []),
    ...(search ? optionsIn(checker, checker.getTypeAtLocation(search)) : []),
  ]
    .flatMap(membersOf)
    .filter(
      ({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Never)),
    );
  const isKnown = (type: ts.Type): boolean =>
    alternativesOf(checker, type).some((it) => !isShapeless(it));
  return types.every(isKnown) ? types : [];
}

/** The options of one annotation, read as the library reads them. */
class Offer {
  readonly key: ts.Node | undefined;
  readonly label: ts.Node | undefined;
  /** Each option, or for a `{ value, label }` its value. */
  readonly options: readonly ts.Type[];
  /** The value of a pair is held whole, whatever the key. */
  readonly hasPairs: boolean;

  constructor(
    private readonly checker: ts.TypeChecker,
    readonly annotation: Annotation,
  ) {
    const [, settings] = annotation.call.arguments;
    this.key = settingOf(checker, settings, 'key');
    this.label = settingOf(checker, settings, 'label');
    const given = optionsOf(checker, annotation);
    this.options = given.map((option) => this.valueOfPair(option) ?? option);
    this.hasPairs = given.some((option) => this.valueOfPair(option));
  }

  /** Whether the settings are all there to see. */
  get isKnown(): boolean {
    const [, settings] = this.annotation.call.arguments;
    return !settings || ts.isObjectLiteralExpression(follow(this.checker, settings));
  }

  lacks(field: ts.Node | undefined): boolean {
    const name = textOf(this.checker, field);
    const mayHave = (option: ts.Type, key: string): boolean =>
      !alternativesOf(this.checker, option).length ||
      membersOf(option).some((type) => fieldOf(this.checker, type, key));
    return name !== undefined && !this.options.some((option) => mayHave(option, name));
  }

  /** What a property of a simple type holds for each option. */
  get keys(): ts.Type[] {
    const { checker, key } = this;
    const name = textOf(checker, key);
    const computed = key && (resultOf(checker.getTypeAtLocation(key)) ?? checker.getUnknownType());
    return this.options.map((option) => {
      if (!computed || kindsOf(alternativesOf(checker, option)).every(isScalar)) return option;
      return name === undefined
        ? computed
        : (fieldOf(checker, option, name) ?? checker.getUnknownType());
    });
  }

  private valueOfPair(option: ts.Type): ts.Type | undefined {
    const key = textOf(this.checker, this.key);
    if (this.label || (key && option.getProperty(key)) || !option.getProperty('label'))
      return undefined;
    return option.getProperty('value') && fieldOf(this.checker, option, 'value');
  }
}

function unknownFields({ checker, property }: Subject, offer: Offer): Mistake<Id>[] {
  const { annotation, options } = offer;
  const fields = options
    .filter((option) => !kindsOf(alternativesOf(checker, option)).every(isScalar))
    .flatMap((option) => option.getProperties().map(({ name }) => name));
  const known = fields.length ? `Use one of: ${[...new Set(fields)].join(', ')}` : 'Remove it';
  return (['key', 'label'] as const)
    .filter((setting) => offer.lacks(offer[setting]))
    .map((setting) => {
      const part = offer[setting];
      const data = { place: property.place, setting, field: textOf(checker, part) ?? '', known };
      return { messageId: 'unknownField', annotation, part, data };
    });
}

function unfitValues(subject: Subject, offer: Offer): Mistake<Id>[] {
  const { checker, kinds, alternatives, property } = subject;
  if (!kinds.length || subject.find('Convert')) return [];
  const { annotation } = offer;
  const about = { place: property.place, type: subject.typeText };
  const holdsKey = kinds.every(isScalar);
  // A property of a simple type may name the very values that it takes, as an enum does.
  const isListed = alternatives.every(({ type }) => type.flags & ONE_VALUE);
  for (const value of holdsKey && !offer.hasPairs ? offer.keys : offer.options) {
    const offered = kindsOf(alternativesOf(checker, value));
    const data = { ...about, offered: inWords(offered), value: checker.typeToString(value) };
    // Blank text only stands for no choice.
    if (!offered.length || (value.isStringLiteral() && !value.value)) continue;
    if (!offered.some(isScalar) && !holdsKey) {
      if (areRelated(checker, value, property.type)) continue;
      return [{ messageId: 'otherValue', annotation, data }];
    }
    if (!offered.some((kind) => kinds.includes(kind))) {
      const needsKey = holdsKey && !offer.key && !offer.hasPairs && offered.includes('object');
      return [{ messageId: needsKey ? 'needsKey' : 'otherType', annotation, data }];
    }
    if (isListed && value.flags & ONE_VALUE && !isAmong(checker, value, property.type)) {
      return [{ messageId: 'otherValue', annotation, data }];
    }
  }
  return [];
}

/** The text `'red'` is as good as the member of an enum that has that value. */
function isAmong(checker: ts.TypeChecker, value: ts.Type, type: ts.Type): boolean {
  const isSame = (member: ts.Type): boolean =>
    !(value.flags & member.flags & ts.TypeFlags.EnumLiteral) &&
    member.isLiteral() &&
    value.isLiteral() &&
    member.value === value.value;
  return checker.isTypeAssignableTo(value, type) || membersOf(type).some(isSame);
}

export const matchingOptions = createRule<Id>({
  description: 'Require options to fit the type of their property, and to have their key and label',
  messages: {
    unknownField:
      "The options of {{place}} have no property '{{field}}' for their {{setting}}. {{known}}.",
    needsKey:
      '{{place}} is {{type}}, but its options are objects, and it would get a whole one. Say what it holds with { key }.',
    otherType:
      '{{place}} is {{type}}, but an option gives it {{offered}}. Change the options or the type.',
    otherValue:
      '{{place}} is {{type}}, but an option gives it {{value}}. Change the options or the type.',
  },
  mayBeMended: mayBeConverted,
  find: (subject) =>
    subject.levels.flatMap((level) => {
      const annotation = level.annotations.findLast(({ name }) => name === 'Options');
      const offer = annotation && new Offer(level.checker, annotation);
      if (!offer?.options.length || !offer.isKnown) return [];
      const unknown = unknownFields(level, offer);
      if (unknown.length) return unknown;
      // A list holds several options, unless each option is a whole list.
      const mistakes = level.levels.map((it) => unfitValues(it, offer));
      return mistakes.every(({ length }) => length) ? mistakes[mistakes.length - 1] : [];
    }),
});
