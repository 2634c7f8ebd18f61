import { isTextType } from '../../private/metadata/data-type';
import { Decorator } from '../fixing/decorators';
import { settingOf } from '../reading/annotations';
import {
  Class,
  classesOf,
  hasSource,
  instanceTypeOf,
  isPlainData,
  isService,
} from '../reading/classes';
import { startsUnset } from '../reading/initial-values';
import { isScalar, Kind } from '../reading/kinds';
import { Models } from '../reading/models';
import { Subject } from '../reading/subject';

/** What the library is not told about a property, and how to tell it. */
export interface Gap {
  readonly problem: 'value' | 'items' | 'dictionary' | 'key' | 'unannotated';
  /** The decorators that close the gap, where they can be named. */
  readonly decorators?: readonly Decorator[];
  /** What else might be meant. With this, only the author can decide. */
  readonly advice?: string;
}

const DATA_TYPES: Partial<Record<Kind, string>> = {
  text: 'text',
  number: 'number',
  boolean: 'boolean',
  // It is what the library takes a `Date` for, and it drops nothing.
  date: 'datetime',
  file: 'file',
};

const BY_BRANCHES = 'Name its types with @AnyOf';

/** The one class that an object has. */
function classOf({ alternatives }: Subject): Class | undefined {
  const classes = alternatives.flatMap(({ kind, type }) =>
    kind === 'object' ? classesOf(type) : [],
  );
  return alternatives.length === 1 && classes.length === 1 ? classes[0] : undefined;
}

/** Whether the class of an object also holds the owner, as an order does its line. */
function mayLeadBack({ checker, property }: Subject, held: Class, models: Models): boolean {
  const owner = instanceTypeOf(checker, property.owner);
  return models
    .subjectsOf(held)
    .filter((it) => it.property.member !== property.member && !it.find('Ignore'))
    .flatMap(({ levels }) => levels.flatMap(({ alternatives }) => alternatives))
    .some(({ type }) => classesOf(type).length && checker.isTypeAssignableTo(owner, type));
}

/** Why `@Nested` may not be what is meant for an object of this class. */
function doubtAbout(subject: Subject, held: Class, models: Models): string | undefined {
  const { checker } = subject;
  if (isService(checker, held)) return '@Ignore() if it is no data';
  const writesOwnJson = instanceTypeOf(checker, held).getProperty('toJSON');
  if (!hasSource(held) || (writesOwnJson && !models.hasAnnotations(held))) {
    return '@Convert if it is one value, or @Ignore() if it is no data';
  }
  const isBackReference = !subject.container && mayLeadBack(subject, held, models);
  return isBackReference ? '@Ignore() if it refers back to what holds it' : undefined;
}

function objectGap(subject: Subject, models: Models): Gap | undefined {
  const { checker, alternatives } = subject;
  if (subject.hasClass || subject.find('Options') || subject.dataType) return undefined;
  const held = classOf(subject);
  const decorators = held && [{ name: 'Nested', class: held }];
  if (subject.start === 'value') {
    // A class that is to get a `@DataType` is mended by that.
    const hasNoFields =
      held &&
      !models.hasAnnotations(held) &&
      isPlainData(checker, held) &&
      !models.subjectsOf(held).some((it) => it.kinds.length && scalarGap(it)?.decorators);
    const advice = '@Ignore() if it is to have none';
    return hasNoFields ? { problem: 'unannotated', decorators, advice } : undefined;
  }
  if (!startsUnset(subject.start)) return undefined;
  if (held) return { problem: 'value', decorators, advice: doubtAbout(subject, held, models) };
  // An editor of the app's own may take a plain object whole.
  if (subject.hint !== undefined) return undefined;
  if (alternatives.some(({ type }) => /^(Readonly)?(Set|Map)$/.test(type.symbol?.name))) {
    return { problem: 'value', advice: 'Use an array or a Record, or add @Convert or @Ignore()' };
  }
  const advice = alternatives.every(({ type }) => classesOf(type).length)
    ? 'Name its classes with @OneOf'
    : 'Make the type a class and name that, or add @Value() or @Ignore()';
  return { problem: 'value', advice };
}

function scalarGap(subject: Subject): Gap | undefined {
  const { checker, kinds, hint } = subject;
  if (subject.dataType || !startsUnset(subject.start)) return undefined;
  const stating = (problem: Gap['problem'], kind: Kind): Gap => {
    const dataType = kind === 'date' && hint === 'date' ? hint : DATA_TYPES[kind];
    if (dataType) return { problem, decorators: [{ name: 'DataType', dataType }] };
    return { problem, advice: kind === 'bigint' ? 'Start it as 0n, or add @Convert' : BY_BRANCHES };
  };
  const options = subject.find('Options');
  if (kinds.includes('file')) return hint === 'file' ? undefined : stating('value', 'file');
  if (settingOf(checker, options?.call.arguments[1], 'key') && kinds.every(isScalar)) {
    return stating('key', kinds[0]);
  }
  if (kinds.includes('text')) return undefined;
  // JSON has numbers and booleans as they are, so for those it is enough that the editor gives them.
  const hasFittingEditor = options || (hint !== undefined && !isTextType(hint));
  if (hasFittingEditor && !kinds.includes('date')) return undefined;
  return kinds.length > 1 ? { problem: 'value', advice: BY_BRANCHES } : stating('value', kinds[0]);
}

/** The argument of the `@List` or `@Dictionary` for some items. Undefined where no one type fits them. */
function argumentFor(items: Subject): Pick<Decorator, 'dataType' | 'class'> | undefined {
  const { kinds } = items;
  const kind = kinds.includes('file') ? 'file' : kinds.length === 1 && kinds[0];
  const dataType = items.dataType?.name ?? (kind && DATA_TYPES[kind]);
  if (dataType && !items.items) return { dataType };
  if (items.find('AnyOf')) return { dataType: 'json' };
  return kind && !isScalar(kind) ? { class: classOf(items) ?? 'Object' } : undefined;
}

function containerGap(subject: Subject, items: Subject, models: Models): Gap | undefined {
  const { declaration } = subject;
  const name = subject.kinds[0] === 'list' ? 'List' : 'Dictionary';
  if (declaration && declaration.name !== name) return undefined;
  const isUnset = startsUnset(subject.start);
  const lacksShape =
    !declaration && (isUnset || (name === 'Dictionary' && subject.start === 'empty'));
  const inner = gapIn(items, models);
  if (!lacksShape && !inner) return undefined;

  const ownProblem = isUnset ? 'value' : 'dictionary';
  const itemsProblem =
    inner?.problem === 'key' || inner?.problem === 'unannotated' ? inner.problem : 'items';
  const problem = lacksShape ? ownProblem : itemsProblem;
  if (inner && !inner.decorators) return { problem, advice: inner.advice };
  const argument = argumentFor(items);
  if (!argument && !declaration) {
    return { problem, advice: `Say what it holds with @${name}, or add @Value() or @Ignore()` };
  }
  // The declaration speaks for items that are single values. Lists in a list need their own.
  const isSaidByDeclaration = !declaration && !items.items;
  const decorators = [
    ...(lacksShape || isSaidByDeclaration ? [{ name, ...argument }] : []),
    ...(inner && !isSaidByDeclaration ? [{ name: 'Each', inner: inner.decorators }] : []),
  ];
  return { problem, decorators, advice: inner?.advice };
}

/** Compares a property's type with what the library can tell from its annotations and initial value. */
export function gapIn(subject: Subject, models: Models): Gap | undefined {
  const { kinds, items } = subject;
  if (!kinds.length || subject.find('Value', 'AnyOf')) return undefined;
  if (items) return containerGap(subject, items, models);
  // These are lists of several types, or are nested deeper than the rules look.
  if (kinds.every((kind) => kind === 'list' || kind === 'dictionary')) return undefined;
  if (subject.find('Convert') || subject.declaration) return undefined;
  if (kinds.every((kind) => kind === 'object')) return objectGap(subject, models);
  if (subject.hasClass && !subject.container) return undefined;
  if (kinds.every((kind) => kind === 'function')) {
    return startsUnset(subject.start) ? { problem: 'value', advice: 'Add @Ignore()' } : undefined;
  }
  return scalarGap(subject);
}
