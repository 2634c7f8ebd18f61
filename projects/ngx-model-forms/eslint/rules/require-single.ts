import ts from 'typescript';
import { Edit, Imports, insertion } from '../fixing/imports';
import { Annotation } from '../reading/annotations';
import { Member } from '../reading/classes';
import { isShapeless, isSingle } from '../reading/kinds';
import { Library } from '../reading/library';
import { Subject } from '../reading/subject';
import { createRule } from './rule';

/** The annotation that gives a value one control, whatever is in it. */
function makingSingle(subject: Subject): Annotation | undefined {
  const whole = subject.find('Value', 'AnyOf');
  // On a list or a dictionary, `@Convert` is about the items.
  const hasItems = subject.items || subject.declaration?.name === 'Dictionary';
  return whole ?? (hasItems ? undefined : subject.find('Convert'));
}

/** Whether the compiler takes the control for a group or an array, as `ModelControl` does. */
function isTypedAsGroup({ alternatives, kinds }: Subject): boolean {
  const hasParts = kinds.every(
    (kind) => kind === 'object' || kind === 'list' || kind === 'dictionary',
  );
  // A `Single<object>` would refuse every literal that has a key.
  if (alternatives.some(isShapeless)) return false;
  return hasParts && !alternatives.every(({ type }) => isSingle(type));
}

function withoutParentheses(node: ts.TypeNode): ts.TypeNode {
  return ts.isParenthesizedTypeNode(node) ? withoutParentheses(node.type) : node;
}

/** The members of a written type, without null and undefined. */
function membersIn(node: ts.TypeNode): ts.TypeNode[] {
  const type = withoutParentheses(node);
  if (ts.isUnionTypeNode(type)) return type.types.flatMap(membersIn);
  return /^(null|undefined)$/.test(type.getText()) ? [] : [type];
}

/** The written type of the items of a list or a dictionary. */
function itemsIn(node: ts.TypeNode): ts.TypeNode | undefined {
  if (ts.isTypeOperatorNode(node)) return itemsIn(node.type);
  if (ts.isArrayTypeNode(node)) return node.elementType;
  const isContainer =
    ts.isTypeReferenceNode(node) && /^(Array|ReadonlyArray|Record)$/.test(node.typeName.getText());
  return isContainer ? node.typeArguments?.at(-1) : undefined;
}

/** The parts of a member's written type that are the subject's. */
function writtenTypesOf({ container, property }: Subject): ts.TypeNode[] {
  const written = container ? writtenTypesOf(container).map(itemsIn) : [property.member?.type];
  return written.flatMap((node) => (node ? membersIn(node) : []));
}

function wrapping(library: Library, subject: Subject, member: Member): Edit[] | undefined {
  const { checker } = subject;
  const imports = new Imports(library, member);
  const single = imports.nameFor('Single', 'type');
  const unmarked = writtenTypesOf(subject).filter(
    (it) => !isSingle(checker.getTypeFromTypeNode(it)),
  );
  if (unmarked.length) {
    const marks = unmarked.flatMap((it) => [
      insertion(it.getStart(), `${single}<`),
      insertion(it.end, '>'),
    ]);
    return [...imports.edits, ...marks];
  }
  // With no written type, `new Decimal(0)` still names one.
  const initializer =
    !member.type && !subject.container && !ts.isGetAccessor(member) && member.initializer;
  if (!initializer || !ts.isNewExpression(initializer) || member.questionToken) return undefined;
  const type = initializer.expression.getText();
  return type === subject.typeText
    ? [...imports.edits, insertion(member.name.end, `: ${single}<${type}>`)]
    : undefined;
}

export const requireSingle = createRule({
  description: 'Require Single on an object or a list that has one control',
  fixable: 'code',
  messages: {
    group:
      '{{place}} has one control because of @{{name}}, but as {{type}} that control is typed as a group or an array. Declare it as Single<…>.',
  },
  find(subject, models) {
    const {
      ownMember: member,
      property: { owner },
    } = subject;
    const level = subject.levels.find(makingSingle);
    const annotation = level && makingSingle(level);
    // No form is made of a companion, and `annotate` is for classes that cannot be edited.
    const isOwnChoice =
      annotation && ts.isDecorator(annotation.site) && !models.borrowersOf(owner).length;
    if (!member || !isOwnChoice || !isTypedAsGroup(level)) return [];
    const data = { place: level.property.place, type: level.typeText, name: annotation.name };
    return [{ messageId: 'group', data, fix: wrapping(models.library, level, member) }];
  },
});
