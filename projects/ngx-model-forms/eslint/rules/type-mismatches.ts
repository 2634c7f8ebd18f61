import { isNumericType, isTemporalType, isTextType } from '../../private/metadata/data-type';
import { Annotation, settingOf } from '../reading/annotations';
import { instancesNamedBy } from '../reading/classes';
import { startsUnset } from '../reading/initial-values';
import { areRelated, inWords, isScalar, Kind } from '../reading/kinds';
import { DataType, Subject } from '../reading/subject';

/** An annotation that has the library take a value for something which its type is not. */
export interface TypeMismatch {
  readonly messageId: 'shape' | 'class' | 'dataType' | 'unconverted' | 'start' | 'conversion';
  readonly annotation: Annotation;
  readonly data: Readonly<Record<string, string>>;
}

/** What an editor gives for a data type, and what else it keeps to if the property starts as that. */
interface Result {
  readonly gives: Kind;
  readonly keeps: readonly Kind[];
}

const SHAPES: Readonly<Record<string, { declares: Kind; fits: readonly Kind[] }>> = {
  Nested: { declares: 'object', fits: ['object', 'dictionary'] },
  List: { declares: 'list', fits: ['list'] },
  // `Partial<Record<Colour, number>>` is an object to the compiler.
  Dictionary: { declares: 'dictionary', fits: ['dictionary', 'object'] },
};

const DECORATOR_FOR: Partial<Record<Kind, string>> = {
  list: '@List',
  dictionary: '@Dictionary',
  object: '@Nested',
};

const INITIAL_VALUES: Partial<Record<Kind, string>> = { text: "''", bigint: '0n', date: 'a Date' };

/** Undefined for a data type of the app's own. */
function resultOf(dataType = ''): Result | undefined {
  if (isTextType(dataType)) return { gives: 'text', keeps: ['bigint'] };
  if (isNumericType(dataType)) return { gives: 'number', keeps: ['text', 'bigint'] };
  if (dataType === 'boolean') return { gives: 'boolean', keeps: ['text'] };
  if (dataType === 'date' || dataType === 'datetime') return { gives: 'date', keeps: ['text'] };
  if (dataType === 'time') return { gives: 'text', keeps: ['date'] };
  return dataType === 'file' ? { gives: 'file', keeps: [] } : undefined;
}

function shapeMismatch(subject: Subject): TypeMismatch | undefined {
  const { declaration: annotation, kinds } = subject;
  if (!annotation) return undefined;
  const { declares, fits } = SHAPES[annotation.name];
  const isUnionOfItems = annotation.name === 'Nested' && subject.find('OneOf');
  if (isUnionOfItems || kinds.some((kind) => fits.includes(kind))) return undefined;
  const data = { declared: inWords([declares]), decorator: DECORATOR_FOR[kinds[0]] ?? '@DataType' };
  return { messageId: 'shape', annotation, data };
}

/** The annotations that name the class of this value. Those of a list name that of its items. */
function namingClasses(subject: Subject): Annotation[] {
  const { declaration, container } = subject;
  const fromList = container?.declaration?.name === 'Nested' ? undefined : container?.declaration;
  const declared = declaration ? declaration.name === 'Nested' && declaration : fromList;
  return [declared, subject.find('OneOf')].filter((it) => !!it);
}

function classMismatch(subject: Subject): TypeMismatch | undefined {
  const { checker, property, declaration } = subject;
  if (declaration?.name === 'Dictionary' || subject.kinds.includes('list')) return undefined;
  if (subject.kinds.includes('dictionary')) return undefined;
  for (const annotation of namingClasses(subject)) {
    const [thunk] = annotation.call.arguments;
    const named = thunk ? instancesNamedBy(checker, thunk) : [];
    const isObject = subject.kinds.includes('object');
    const other = named.find((type) => !isObject || !areRelated(checker, type, property.type));
    if (other)
      return { messageId: 'class', annotation, data: { class: checker.typeToString(other) } };
  }
  return undefined;
}

/** The hints `number`, `date` and their like pick the editor of the data type of that name. */
function dataTypeOfHint(subject: Subject): DataType | undefined {
  const { hint: name } = subject;
  const by = subject.find('UIHint');
  const converts = isNumericType(name) || isTemporalType(name);
  return by && converts && !subject.find('Options') ? { name, by } : undefined;
}

function dataTypeMismatch(subject: Subject): TypeMismatch | undefined {
  const { kinds } = subject;
  const dataType = subject.dataType ?? dataTypeOfHint(subject);
  const result = resultOf(dataType?.name);
  const isContainer = kinds.includes('list') || kinds.includes('dictionary');
  if (!dataType || !result || isContainer || subject.declaration?.name === 'Dictionary')
    return undefined;
  const { gives, keeps } = result;
  if (kinds.includes(gives)) return undefined;
  const annotation = dataType.by;
  const data = { dataType: dataType.name ?? '', gives: inWords([gives]) };
  const kept = kinds.find((kind) => keeps.includes(kind));
  if (kept) {
    const initial = INITIAL_VALUES[kept] ?? '';
    const start = subject.container ? `a list that has ${initial}` : initial;
    const isLost = startsUnset(subject.start);
    return isLost ? { messageId: 'start', annotation, data: { ...data, start } } : undefined;
  }
  // What a rule implies is for `matching-rule` to judge, and an app may take a hint over.
  if (!['DataType', 'List', 'Dictionary'].includes(annotation.name)) return undefined;
  // A stored file is its name, its address, or an object of the server's.
  if (gives === 'file' && (kinds.includes('text') || kinds.includes('object'))) return undefined;
  if (kinds.every(isScalar)) return { messageId: 'dataType', annotation, data };
  const hasOwnEditor = subject.find('Options', 'Value') || subject.hint !== undefined;
  return hasOwnEditor ? undefined : { messageId: 'unconverted', annotation, data };
}

function conversionMismatch(subject: Subject, annotation: Annotation): TypeMismatch | undefined {
  const { checker } = subject;
  const read = settingOf(checker, annotation.call.arguments[1], 'read');
  const result = read && checker.getTypeAtLocation(read).getCallSignatures()[0]?.getReturnType();
  const fits = ({ property }: Subject): boolean =>
    !result || areRelated(checker, result, property.type);
  if (!result || subject.levels.some(fits)) return undefined;
  return { messageId: 'conversion', annotation, data: { result: checker.typeToString(result) } };
}

function mismatchOf(subject: Subject): TypeMismatch | undefined {
  // `@SameAs` may take a label and rules from an object for a text, whose value then decides.
  const isOverruled = subject.declaration?.isBorrowed && subject.start === 'value';
  if (isOverruled) return undefined;
  const conversion = subject.find('Convert');
  if (!conversion)
    return shapeMismatch(subject) ?? classMismatch(subject) ?? dataTypeMismatch(subject);
  const isOwn = subject.annotations.includes(conversion);
  return shapeMismatch(subject) ?? (isOwn ? conversionMismatch(subject, conversion) : undefined);
}

/** The first mismatch in a property or its items. Those below it would only follow from it. */
export function typeMismatchesIn(subject: Subject): TypeMismatch[] {
  for (const level of subject.levels) {
    if (!level.kinds.length || level.find('AnyOf')) break;
    const mismatch = mismatchOf(level);
    if (!mismatch) continue;
    const about = {
      place: level.property.place,
      type: level.typeText,
      name: mismatch.annotation.name,
    };
    return [{ ...mismatch, data: { ...about, ...mismatch.data } }];
  }
  return [];
}
