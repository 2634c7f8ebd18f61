import ts from 'typescript';
import { Class, constructorOf, hasModifier, lineageOf, Member, membersOfClass } from './classes';
import { membersOf } from './kinds';
import { descendantsOf, follow, symbolOf } from './syntax';

/** What a property holds in a new instance. `empty` is `[]` or `{}`. */
export type Start = 'null' | 'undefined' | 'empty' | 'value' | 'unknown';

export function startsUnset(start: Start): boolean {
  return start === 'null' || start === 'undefined';
}

function startOfExpression(checker: ts.TypeChecker, given: ts.Expression): Start {
  const expression = follow(checker, given);
  if (expression.kind === ts.SyntaxKind.NullKeyword) return 'null';
  if (ts.isVoidExpression(expression) || expression.getText() === 'undefined') return 'undefined';
  if (ts.isArrayLiteralExpression(expression) && !expression.elements.length) return 'empty';
  if (ts.isObjectLiteralExpression(expression) && !expression.properties.length) return 'empty';
  if (ts.isNewExpression(expression)) {
    const isEmptyArray =
      expression.expression.getText() === 'Array' && !expression.arguments?.length;
    return isEmptyArray ? 'empty' : 'value';
  }
  // The library calls a constructor with no arguments, so `data?.count ?? null` is null.
  if (
    ts.isBinaryExpression(expression) &&
    ['??', '||'].includes(expression.operatorToken.getText())
  ) {
    const fallback = startOfExpression(checker, expression.right);
    return isFromArguments(checker, expression.left) ? fallback : 'unknown';
  }
  const declaration = symbolOf(checker, expression)?.valueDeclaration;
  if (declaration && ts.isParameter(declaration)) return startOfParameter(checker, declaration);
  const mayBeUnset = membersOf(checker.getTypeAtLocation(expression)).some(
    ({ flags }) => flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Any),
  );
  const isWritten = ts.isLiteralExpression(expression) || ts.isArrayLiteralExpression(expression);
  const isObject = checker.getTypeAtLocation(expression).flags & ts.TypeFlags.Object;
  // A call such as `inject(Cart)` gives an object that is not the model's own.
  return isWritten || (!mayBeUnset && !isObject) ? 'value' : 'unknown';
}

function isFromArguments(checker: ts.TypeChecker, expression: ts.Expression): boolean {
  if (ts.isPropertyAccessExpression(expression))
    return isFromArguments(checker, expression.expression);
  const declaration = symbolOf(checker, expression)?.valueDeclaration;
  return !!declaration && ts.isParameter(declaration);
}

function startOfParameter(
  checker: ts.TypeChecker,
  { initializer, questionToken }: ts.ParameterDeclaration,
): Start {
  if (initializer) return startOfExpression(checker, initializer);
  return questionToken ? 'undefined' : 'unknown';
}

/** What the constructor gives to `this.name`. */
function assignedIn(declaration: Class, name: string): ts.Expression[] {
  const body = constructorOf(declaration)?.body;
  return (body ? descendantsOf(body) : [])
    .filter(ts.isBinaryExpression)
    .filter(({ left, operatorToken }) => {
      const isAssignment = ['=', '??=', '||='].includes(operatorToken.getText());
      return isAssignment && left.getText() === `this.${name}`;
    })
    .map(({ right }) => right);
}

/** Whether a field without an initialiser is set to undefined, as JavaScript's own fields are. */
function definesFields(program: ts.Program): boolean {
  const { useDefineForClassFields, target = ts.ScriptTarget.ES2022 } = program.getCompilerOptions();
  return useDefineForClassFields ?? target >= ts.ScriptTarget.ES2022;
}

/** Undefined where the member keeps what a base gave it. */
function startOfMember(program: ts.Program, owner: Class, member: Member): Start | undefined {
  const checker = program.getTypeChecker();
  if (ts.isParameter(member)) return startOfParameter(checker, member);
  if (ts.isGetAccessor(member)) {
    const name = member.name.getText();
    const hasSetter = owner.members.some(
      (it) => ts.isSetAccessor(it) && it.name.getText() === name,
    );
    const [, field] =
      /^\{\s*return this\.(#?[\w$]+);?\s*\}$/.exec(member.body?.getText() ?? '') ?? [];
    const backing = owner.members
      .filter(ts.isPropertyDeclaration)
      .find((it) => it.name.getText() === field);
    return hasSetter && backing ? startOf(program, owner, field, backing) : 'unknown';
  }
  if (member.initializer) return startOfExpression(checker, member.initializer);
  if (hasModifier(member, ts.ModifierFlags.Abstract)) return 'unknown';
  const isOnlyAType = hasModifier(member, ts.ModifierFlags.Ambient) || !definesFields(program);
  return isOnlyAType ? undefined : 'undefined';
}

/** What a property of a class starts as. `own` is its member, where that is `#private`. */
export function startOf(
  program: ts.Program,
  declaration: Class,
  name: string,
  own?: Member,
): Start {
  const checker = program.getTypeChecker();
  for (const level of lineageOf(checker, declaration).reverse()) {
    const assigned = new Set(assignedIn(level, name).map((it) => startOfExpression(checker, it)));
    if (assigned.size) return assigned.size === 1 ? [...assigned][0] : 'unknown';
    const member = (level === declaration && own) || membersOfClass(level).get(name);
    if (member?.getSourceFile().isDeclarationFile) return 'unknown';
    const start = member && startOfMember(program, level, member);
    if (start) return start;
  }
  return 'undefined';
}
