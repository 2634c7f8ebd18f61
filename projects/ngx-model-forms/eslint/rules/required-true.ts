import ts from 'typescript';
import { Imports, replacement } from '../fixing/imports';
import { settingOf } from '../reading/annotations';
import { Subject } from '../reading/subject';
import { descendantsOf, isInside } from '../reading/syntax';
import { createRule } from './rule';

/** Whether a property is always true or false. Without `strictNullChecks`, only its text says so. */
function isAlwaysAnswered({ property, start }: Subject): boolean {
  const { type, member } = property;
  const namesNull = (member?.type ? descendantsOf(member.type) : []).some(
    ({ kind }) => kind === ts.SyntaxKind.NullKeyword || kind === ts.SyntaxKind.UndefinedKeyword,
  );
  const isOptional = namesNull || !!member?.questionToken;
  return !!(type.flags & ts.TypeFlags.Boolean) && !isOptional && start === 'value';
}

export const requiredTrue = createRule({
  description: 'Disallow @Required on a boolean that cannot be null',
  hasSuggestions: true,
  messages: {
    alwaysPasses:
      '{{place}} is always true or false, and @Required passes both. For a box that must be checked, use @RequiredTrue(). For a question that must be answered, start it as null.',
  },
  find(subject, { checker, library }) {
    const { place, member } = subject.property;
    const annotation = subject.find('Required');
    if (!annotation || !member || !isAlwaysAnswered(subject)) return [];
    const { call } = annotation;
    // With `allowEmpty`, the rule is there to refuse a null in JSON.
    if (settingOf(checker, call.arguments[0], 'allowEmpty') || subject.find('RequiredTrue'))
      return [];
    const imports = new Imports(library, member);
    const renaming = replacement(call.expression, imports.nameFor('RequiredTrue'));
    const edits = isInside(call, member) ? [...imports.edits, renaming] : undefined;
    const suggestions = [{ text: 'Use @RequiredTrue.', edits }];
    return [{ messageId: 'alwaysPasses', annotation, data: { place }, suggestions }];
  },
});
