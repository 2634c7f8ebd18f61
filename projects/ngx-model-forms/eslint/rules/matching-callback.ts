import ts from 'typescript';
import { Annotation, settingOf } from '../reading/annotations';
import { Class, classesOf, instanceTypeOf, lineageOf, nameOfClass } from '../reading/classes';
import { alternativesOf, areRelated } from '../reading/kinds';
import { Models } from '../reading/models';
import { Subject } from '../reading/subject';
import { createRule, Mistake } from './rule';

/** What a callback is given. `item` is the value, or for a list each item. */
type Given = 'model' | 'value' | 'item' | undefined;

/** Where a callback stands: which argument it is, or which key of that argument. */
interface Slot {
  readonly argument: number;
  readonly key?: string;
  readonly parameters: readonly Given[];
}

const ofModel = (argument: number, key?: string): Slot => ({
  argument,
  key,
  parameters: ['model'],
});

const SLOTS: Readonly<Record<string, readonly Slot[] | undefined>> = {
  Display: [undefined, 'name', 'description', 'prompt', 'group', 'prefix', 'suffix'].map((key) =>
    ofModel(0, key),
  ),
  DisplayFormat: [
    ofModel(0, 'nullText'),
    { argument: 0, key: 'format', parameters: ['item', 'model'] },
  ],
  UIHint: [ofModel(0), ofModel(1)],
  Hidden: [ofModel(0)],
  ReadOnly: [ofModel(0)],
  Attributes: [ofModel(0)],
  Options: [
    ofModel(0),
    { argument: 1, key: 'search', parameters: [undefined, 'model'] },
    { argument: 1, key: 'find', parameters: ['item', 'model'] },
  ],
  Custom: [{ argument: 1, parameters: ['value', 'model'] }],
  Remote: [{ argument: 1, parameters: ['value', 'model'] }],
  ModelRule: [ofModel(1)],
  Unique: [{ argument: 0, parameters: ['item'] }],
};

/** These take no rule's options, so a `message` in their last argument is the app's own. */
const WITH_OTHER_KEYS = ['UIHint', 'Meta', 'Attributes'];

function slotsOf({ name, call }: Annotation): Slot[] {
  const last = call.arguments.length - 1;
  const ruleOptions = WITH_OTHER_KEYS.includes(name)
    ? []
    : [ofModel(last, 'when'), ofModel(last, 'message')];
  return [...(SLOTS[name] ?? []), ...ruleOptions];
}

/** Whether an instance of a class has all that a parameter's type asks for. */
function isAccepted(checker: ts.TypeChecker, model: Class, parameter: ts.Type): boolean {
  const lineage = lineageOf(checker, model);
  return (
    classesOf(parameter).some((it) => lineage.includes(it)) ||
    checker.isTypeAssignableTo(instanceTypeOf(checker, model), parameter)
  );
}

function fits(subject: Subject, given: Given, parameter: ts.Type, models: Models): boolean {
  const { checker, property } = subject;
  const alternatives = alternativesOf(checker, parameter);
  if (!given || !alternatives.length) return true;
  if (given === 'model') {
    const users = [property.owner, ...models.borrowersOf(property.owner)];
    return users.some((user) => alternatives.some(({ type }) => isAccepted(checker, user, type)));
  }
  // Options and formats go by what `write` gives.
  if (given === 'item' && subject.levels.some((level) => level.find('Convert'))) return true;
  const levels = given === 'item' ? subject.levels : [subject];
  return levels.some((level) => areRelated(checker, level.property.type, parameter));
}

function mistakesIn(
  subject: Subject,
  annotation: Annotation,
  models: Models,
): Mistake<'model' | 'value'>[] {
  const { checker, property } = subject;
  return slotsOf(annotation).flatMap(({ argument, key, parameters }) => {
    const holder: ts.Expression | undefined = annotation.call.arguments[argument];
    const callback = key ? settingOf(checker, holder, key) : holder;
    const [signature, overload] = callback
      ? checker.getTypeAtLocation(callback).getCallSignatures()
      : [];
    if (!callback || !signature || overload) return [];
    return signature.parameters.flatMap((parameter, index) => {
      const given = parameters[index];
      const declaration = parameter.valueDeclaration;
      const type = checker.getTypeOfSymbol(parameter);
      const isRest = declaration && ts.isParameter(declaration) && declaration.dotDotDotToken;
      if (isRest || fits(subject, given, type, models)) return [];
      const value = given === 'item' ? (subject.items ?? subject) : subject;
      const data = {
        place: property.place,
        name: annotation.definition ? annotation.call.expression.getText() : annotation.name,
        expected: checker.typeToString(type),
        actual: given === 'model' ? nameOfClass(property.owner) : value.typeText,
      };
      return {
        messageId: given === 'model' ? 'model' : 'value',
        annotation,
        part: declaration,
        data,
      };
    });
  });
}

export const matchingCallback = createRule({
  description: "Require a callback's parameters to be typed as what the callback is given",
  messages: {
    model:
      'A callback of @{{name}} on {{place}} takes its model as {{expected}}, but gets {{actual}}. Change the type, or reach an object above with parentOf().',
    value:
      'A callback of @{{name}} on {{place}} takes its value as {{expected}}, but gets {{actual}}. Change the type.',
  },
  find: (subject, models) =>
    subject.levels.flatMap((level) =>
      level.annotations.flatMap((annotation) => mistakesIn(level, annotation, models)),
    ),
});
