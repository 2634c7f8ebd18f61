import ts from 'typescript';
import { Annotation, settingOf } from '../reading/annotations';
import { alternativesOf, inWords, isScalar, Kind, kindsOf } from '../reading/kinds';
import { rangeTypeOf, Subject } from '../reading/subject';
import { textOf } from '../reading/syntax';
import { createRule, mayBeConverted, Mistake } from './rule';

type Id = 'unfit' | 'forItems' | 'notAList' | 'uniqueInEach' | 'unknownKey';

// Text may spell a number or a date, and a length rule counts the keys of a plain object.
const NUMBERS: readonly Kind[] = ['number', 'bigint', 'text'];
const SIZED: readonly Kind[] = ['text', 'list', 'dictionary'];
const FILES: readonly Kind[] = ['file', 'text', 'object'];

/** What each built-in rule can judge. */
const JUDGED: Readonly<Record<string, readonly Kind[] | undefined>> = {
  Email: ['text'],
  Phone: ['text'],
  Url: ['text'],
  Uuid: ['text'],
  CreditCard: ['text'],
  Pattern: ['text', 'number', 'bigint'],
  MinLength: SIZED,
  MaxLength: SIZED,
  StringLength: SIZED,
  MultipleOf: NUMBERS,
  RequiredTrue: ['boolean'],
  Unique: ['list', 'dictionary'],
  FileExtensions: FILES,
  MaxFileSize: FILES,
};

/** On a list, these judge each item. */
const ITEM_BY_ITEM = ['FileExtensions', 'MaxFileSize', 'AllowedValues', 'DeniedValues'];

function kindsIn(checker: ts.TypeChecker, type: ts.Type | undefined): Kind[] | undefined {
  const kinds = type ? kindsOf(alternativesOf(checker, type)) : [];
  return kinds.length ? kinds : undefined;
}

/** Undefined for a rule that can judge anything, and for what is no rule. */
function kindsJudgedBy(checker: ts.TypeChecker, rule: Annotation): readonly Kind[] | undefined {
  const { name, call, definition } = rule;
  if (name === 'Range') {
    const type = rangeTypeOf(checker, rule);
    if (!type) return undefined;
    return type === 'number' ? NUMBERS : ['date', 'text'];
  }
  if ((name === 'AllowedValues' || name === 'DeniedValues') && call.arguments[0]) {
    const kinds = kindsIn(
      checker,
      checker.getTypeAtLocation(call.arguments[0]).getNumberIndexType(),
    );
    // A calendar day is compared as a day, be it text or a `Date`.
    if (kinds?.includes('date')) return [...kinds, 'text'];
    return kinds?.every(isScalar) ? kinds : undefined;
  }
  const test = settingOf(checker, definition, 'test');
  const [value] =
    (test && checker.getTypeAtLocation(test).getCallSignatures()[0]?.parameters) ?? [];
  if (!value) return JUDGED[name];
  const kinds = kindsIn(checker, checker.getTypeOfSymbol(value));
  // Text and lists both fit a type such as `{ length: number }`.
  return kinds?.includes('object') ? undefined : kinds;
}

function canJudge(subject: Subject, rule: Annotation, judged: readonly Kind[]): boolean {
  const { kinds, items, declaration } = subject;
  if (!kinds.length || kinds.some((kind) => judged.includes(kind))) return true;
  if (ITEM_BY_ITEM.includes(rule.name)) {
    if (items) return canJudge(items, rule, judged);
    if (kinds.includes('list') || (kinds.includes('date') && subject.dataType?.name === 'date'))
      return true;
  }
  const isPlainObject = subject.find('Value') || declaration?.name === 'Dictionary';
  if (kinds.includes('object') && isPlainObject && judged.includes('dictionary')) return true;
  // A built-in rule judges what `write` gives.
  return !items && rule.name !== 'defineRule' && !!subject.find('Convert');
}

function unfitRule(subject: Subject, rule: Annotation): Mistake<Id>[] {
  const { checker, items, property } = subject;
  const judged = kindsJudgedBy(checker, rule);
  if (!judged || canJudge(subject, rule, judged)) return [];
  const name = rule.definition ? rule.call.expression.getText() : rule.name;
  const data = { place: property.place, type: subject.typeText, name, judged: inWords(judged) };
  const fitsItems = items && canJudge(items, rule, judged);
  const isMisplaced = rule.name === 'Unique' && subject.container;
  const messageId = isMisplaced ? 'uniqueInEach' : fitsItems ? 'forItems' : 'unfit';
  return [{ messageId, annotation: rule, data }];
}

/** The key of `@Unique('sku')` must be a property of the items. A subclass alone may have it. */
function unknownKey({ checker, items, property }: Subject, rule: Annotation): Mistake<Id>[] {
  const [part] = rule.call.arguments;
  const key = textOf(checker, part);
  if (!items?.kinds.length || key === undefined || items.find('OneOf')) return [];
  const mayHaveKey = items.alternatives.some(
    ({ kind, type }) => kind === 'dictionary' || type.getProperty(key),
  );
  if (mayHaveKey) return [];
  const data = { place: property.place, type: items.typeText, key };
  return [{ messageId: 'unknownKey', annotation: rule, part, data }];
}

function misplacedEach(subject: Subject, annotation: Annotation): Mistake<Id>[] {
  const { kinds, declaration, property } = subject;
  const hasItems =
    kinds.includes('list') || kinds.includes('dictionary') || declaration?.name === 'Dictionary';
  if (hasItems || !kinds.length) return [];
  return [
    { messageId: 'notAList', annotation, data: { place: property.place, type: subject.typeText } },
  ];
}

export const matchingRule = createRule<Id>({
  description: 'Require each validation rule to fit the type of its property',
  messages: {
    unfit:
      '{{place}} is {{type}}, but @{{name}} judges {{judged}}. Remove the rule, or change the type.',
    forItems:
      '{{place}} is {{type}}, but @{{name}} judges {{judged}}. To judge each item, put it in @Each().',
    notAList:
      '{{place}} is {{type}}, which has no items for @Each. Put the annotations on the property itself.',
    uniqueInEach:
      '{{place}} is one item, so @Unique has nothing to compare. Put it on the list itself.',
    unknownKey:
      "The items of {{place}} are {{type}}, which has no property '{{key}}'. Check the spelling.",
  },
  mayBeMended: mayBeConverted,
  find: (subject, models) =>
    subject.levels.flatMap((level) =>
      level.annotations.flatMap((annotation) => {
        if (annotation.name === 'Each') return misplacedEach(level, annotation);
        const judgesKey =
          annotation.name === 'Unique' && !!level.items && !models.hasSubclasses(level.items);
        return judgesKey ? unknownKey(level, annotation) : unfitRule(level, annotation);
      }),
    ),
});
