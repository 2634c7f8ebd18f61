import ts from 'typescript';
import { Class, constructorOf, hasModifier, lineageOf, Member, membersOfClass } from './classes';
import { membersOf } from './kinds';
import { descendantsOf, follow, symbolOf } from './syntax';

/** What a property holds in a new instance. `empty` is `[]` or `{}`. */
export type Start = 'null' | 'undefined' | 'empty' | 'value' | 'unknown';

/** What a property starts as, then its first item, the first item of that, and so on. */
export type Starts = readonly [Start, ...Start[]];

const MAY_BE_UNSET = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Any;

/** A list that holds itself compiles. */
const MAX_DEPTH = 8;

export function startsUnset(start: Start): boolean {
  return start === 'null' || start === 'undefined';
}

/** The library types a new row by the initial rows. Without any, it is as good as null. */
export function startsOfItems([start, first, ...rest]: Starts): Starts {
  if (first) return [first, ...rest];
  return [startsUnset(start) || start === 'empty' ? 'null' : 'unknown'];
}

function startsOfExpression(checker: ts.TypeChecker, given: ts.Expression, depth = 0): Starts {
  if (depth > MAX_DEPTH) return ['unknown'];
  const expression = follow(checker, given);
  if (expression.kind === ts.SyntaxKind.NullKeyword) return ['null'];
  if (ts.isVoidExpression(expression) || expression.getText() === 'undefined') return ['undefined'];
  if (ts.isArrayLiteralExpression(expression)) {
    const { elements } = expression;
    if (!elements.length) return ['empty'];
    if (elements.some(ts.isSpreadElement)) return ['value'];
    const items = elements.map((element) => startsOfExpression(checker, element, depth + 1));
    return ['value', ...(items.find(([start]) => !startsUnset(start)) ?? items[0])];
  }
  if (ts.isObjectLiteralExpression(expression)) {
    return [expression.properties.length ? 'value' : 'empty'];
  }
  if (ts.isNewExpression(expression)) {
    const isEmptyArray =
      expression.expression.getText() === 'Array' && !expression.arguments?.length;
    return [isEmptyArray ? 'empty' : 'value'];
  }
  // The library calls a constructor with no arguments, so `data?.count ?? null` is null.
  const isFallback =
    ts.isBinaryExpression(expression) && ['??', '||'].includes(expression.operatorToken.getText());
  if (isFallback && isFromArguments(checker, expression.left)) {
    return startsOfExpression(checker, expression.right, depth + 1);
  }
  const declaration = symbolOf(checker, expression)?.valueDeclaration;
  if (declaration && ts.isParameter(declaration))
    return startsOfParameter(checker, declaration, depth);
  // An object from a call, such as `inject(Cart)`, may not be the model's own.
  const isInDoubt = membersOf(checker.getTypeAtLocation(expression)).some(
    ({ flags }) => flags & (MAY_BE_UNSET | ts.TypeFlags.Object),
  );
  return [isInDoubt ? 'unknown' : 'value'];
}

function isFromArguments(checker: ts.TypeChecker, expression: ts.Expression): boolean {
  if (ts.isPropertyAccessExpression(expression)) {
    return isFromArguments(checker, expression.expression);
  }
  const declaration = symbolOf(checker, expression)?.valueDeclaration;
  return !!declaration && ts.isParameter(declaration);
}

function startsOfParameter(
  checker: ts.TypeChecker,
  { initializer, questionToken }: ts.ParameterDeclaration,
  depth = 0,
): Starts {
  if (initializer) return startsOfExpression(checker, initializer, depth + 1);
  return [questionToken ? 'undefined' : 'unknown'];
}

/** What the constructor gives to `this.name`. Undefined where it gives nothing. */
function startsInConstructor(
  checker: ts.TypeChecker,
  owner: Class,
  name: string,
): Starts | undefined {
  const body = constructorOf(owner)?.body;
  const [first, ...others] = (body ? descendantsOf(body) : [])
    .filter(ts.isBinaryExpression)
    .filter(({ operatorToken }) => ['=', '??=', '||='].includes(operatorToken.getText()))
    .filter(({ left }) => left.getText() === `this.${name}`)
    .map(({ right }) => startsOfExpression(checker, right));
  return others.some(([start]) => start !== first[0]) ? ['unknown'] : first;
}

/** Whether a field without an initialiser is set to undefined, as JavaScript's own fields are. */
function definesFields(program: ts.Program): boolean {
  const { useDefineForClassFields, target = ts.ScriptTarget.ES2022 } = program.getCompilerOptions();
  return useDefineForClassFields ?? target >= ts.ScriptTarget.ES2022;
}

/** The field that a getter only returns, where it has a setter too. */
function fieldBehind(
  owner: Class,
  getter: ts.GetAccessorDeclaration,
): ts.PropertyDeclaration | undefined {
  const hasName = (member: ts.ClassElement, name: string | undefined): boolean =>
    member.name?.getText() === name;
  if (!owner.members.some((it) => ts.isSetAccessor(it) && hasName(it, getter.name.getText()))) {
    return undefined;
  }
  const [, name] = /^\{\s*return this\.(#?[\w$]+);?\s*\}$/.exec(getter.body?.getText() ?? '') ?? [];
  return owner.members.filter(ts.isPropertyDeclaration).find((it) => hasName(it, name));
}

/** Undefined where the member keeps what a base gave it. */
function startsOfMember(program: ts.Program, owner: Class, member: Member): Starts | undefined {
  const checker = program.getTypeChecker();
  if (member.getSourceFile().isDeclarationFile) return ['unknown'];
  if (ts.isParameter(member)) return startsOfParameter(checker, member);
  if (ts.isGetAccessor(member)) {
    const field = fieldBehind(owner, member);
    if (!field) return ['unknown'];
    return (
      startsInConstructor(checker, owner, field.name.getText()) ??
      startsOfMember(program, owner, field)
    );
  }
  if (member.initializer) return startsOfExpression(checker, member.initializer);
  if (hasModifier(member, ts.ModifierFlags.Abstract)) return ['unknown'];
  const isOnlyAType = hasModifier(member, ts.ModifierFlags.Ambient) || !definesFields(program);
  return isOnlyAType ? undefined : ['undefined'];
}

export function startsOf(program: ts.Program, declaration: Class, name: string): Starts {
  const checker = program.getTypeChecker();
  for (const level of lineageOf(checker, declaration).reverse()) {
    const member = membersOfClass(level).get(name);
    const starts =
      startsInConstructor(checker, level, name) ??
      (member && startsOfMember(program, level, member));
    if (starts) return starts;
  }
  return ['undefined'];
}
