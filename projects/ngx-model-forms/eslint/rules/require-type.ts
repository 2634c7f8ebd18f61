import ts from 'typescript';
import { adding, canDecorate, Decorator, inMessage } from '../fixing/decorators';
import { Edit } from '../fixing/imports';
import { hasModifier } from '../reading/classes';
import { Gap, gapIn } from './gaps';
import { createRule } from './rule';

/** The same decorators for a calendar day. Undefined where they have no date. */
function forDays(decorators: readonly Decorator[]): Decorator[] | undefined {
  if (!decorators.some(({ dataType }) => dataType === 'datetime')) return undefined;
  return decorators.map((it) => (it.dataType === 'datetime' ? { ...it, dataType: 'date' } : it));
}

function mendOf({ decorators, advice }: Gap, isInPlace: boolean): string {
  if (!decorators) return advice ?? '';
  const days = forDays(decorators);
  const alternative = advice ?? (days && `${inMessage(days)} for a calendar day`);
  const how = isInPlace ? '' : ' through annotate()';
  return `Add ${inMessage(decorators)}${how}${alternative ? `, or ${alternative}` : ''}`;
}

export const requireType = createRule({
  description: 'Require an annotation for a type that the initial value does not show',
  fixable: 'code',
  hasSuggestions: true,
  messages: {
    value: '{{place}} is {{type}}, but starts as {{start}}, so it is taken for text. {{mend}}.',
    items: '{{place}} is {{type}}, but starts with no items, so they are taken for text. {{mend}}.',
    dictionary:
      '{{place}} is {{type}}, but starts empty, so it is taken for an object with no fields. {{mend}}.',
    key: '{{place}} is {{type}}, but has no initial value to show that, so it gets a whole option in place of the key. {{mend}}.',
    unannotated:
      '{{place}} is {{type}}, and that class has no annotation, so it gets no fields. {{mend}}.',
  },
  mayBeMended: () => true,
  find(subject, models) {
    const {
      start,
      ownMember,
      property: { place, member },
    } = subject;
    // A `declare` only narrows the type. The base class answers for the field.
    if (!member || hasModifier(member, ts.ModifierFlags.Ambient)) return [];
    const gap = gapIn(subject, models);
    if (!gap) return [];
    const { problem, decorators, advice } = gap;
    const editsFor = (added: readonly Decorator[]): Edit[] | undefined =>
      ownMember && adding(models.library, ownMember, added);
    const choices = [
      advice ? decorators : decorators && forDays(decorators),
      advice?.includes('@Ignore()') ? [{ name: 'Ignore' }] : undefined,
    ].filter((it) => !!it);
    const mend = mendOf(gap, !!ownMember && canDecorate(models.library, ownMember));
    return [
      {
        messageId: problem,
        data: { place, type: subject.typeText, start, mend },
        fix: decorators && !advice ? editsFor(decorators) : undefined,
        suggestions: choices.map((it) => ({ text: `Add ${inMessage(it)}.`, edits: editsFor(it) })),
      },
    ];
  },
});
