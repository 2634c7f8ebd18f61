import ts from 'typescript';
import { partsOf } from './kinds';
import { isName, symbolOf, withoutCasts } from './syntax';

export type Class = ts.ClassLikeDeclaration;

/** A field, a getter, or a constructor's parameter that is a field too. */
export type Member = ts.PropertyDeclaration | ts.GetAccessorDeclaration | ts.ParameterDeclaration;

/** Angular's class decorators. An instance of such a class is no data. */
const ANGULAR_DECORATORS = ['Injectable', 'Service', 'Component', 'Directive', 'Pipe'];

export function hasModifier(node: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return !!(ts.getCombinedModifierFlags(node) & flags);
}

/** False for a class of a compiled package, whose decorators and initial values cannot be seen. */
export function hasSource(declaration: Class): boolean {
  const isAmbient = hasModifier(declaration, ts.ModifierFlags.Ambient);
  return !isAmbient && !declaration.getSourceFile().isDeclarationFile;
}

export function nameOfClass(declaration: Class): string {
  return ts.getNameOfDeclaration(declaration)?.getText() ?? '(anonymous class)';
}

export function instanceTypeOf(checker: ts.TypeChecker, declaration: Class): ts.Type {
  return checker.getDeclaredTypeOfSymbol(checker.getTypeAtLocation(declaration).symbol);
}

/** The classes of an instance's type: one, or for a mixin several. */
export function classesOf(type: ts.Type): Class[] {
  return partsOf(type).flatMap(({ symbol }) => symbol?.declarations?.find(ts.isClassLike) ?? []);
}

/** The instances of a constructor's type. Undefined for `Object`, and for what is no class. */
export function instancesOf(checker: ts.TypeChecker, constructor: ts.Type): ts.Type | undefined {
  const prototype = constructor.getProperty('prototype');
  const type = prototype && checker.getTypeOfSymbol(prototype);
  return type && classesOf(type).length ? type : undefined;
}

/** What a function such as `() => Address` gives. For any other argument, its own type. */
export function thunkResultOf(checker: ts.TypeChecker, thunk: ts.Expression): ts.Type {
  const type = checker.getTypeAtLocation(thunk);
  return type.getCallSignatures()[0]?.getReturnType() ?? type;
}

/** The instances of the class in `() => Address`, or of each in `() => ({ card: Card })`. */
export function instancesNamedBy(checker: ts.TypeChecker, thunk: ts.Expression): ts.Type[] {
  const result = thunkResultOf(checker, thunk);
  const isLiteral = result.symbol?.flags & ts.SymbolFlags.ObjectLiteral;
  const constructors = isLiteral
    ? result.getProperties().map((tag) => checker.getTypeOfSymbol(tag))
    : [result];
  return constructors.flatMap((constructor) => instancesOf(checker, constructor) ?? []);
}

/** What a class extends, with a mixin after the class that it is applied to. */
export function baseTypesOf(checker: ts.TypeChecker, declaration: Class): ts.Type[] {
  const bases = instanceTypeOf(checker, declaration).getBaseTypes() ?? [];
  return bases.flatMap((base) => [...partsOf(base)].reverse());
}

/** A class and its bases, the class last. */
export function lineageOf(checker: ts.TypeChecker, declaration: Class): Class[] {
  if (!declaration.heritageClauses) return [declaration];
  const bases = baseTypesOf(checker, declaration).flatMap(classesOf);
  return [...bases.flatMap((base) => lineageOf(checker, base)), declaration];
}

export function constructorOf({ members }: Class): ts.ConstructorDeclaration | undefined {
  return members.filter(ts.isConstructorDeclaration).find(({ body }) => body);
}

/** The name of a member that an annotation can go on. */
export function nameOfMember(member: ts.NamedDeclaration): string | undefined {
  const { name } = member;
  const isPlainName = name && (ts.isIdentifier(name) || ts.isStringLiteral(name));
  return isPlainName && !hasModifier(member, ts.ModifierFlags.Static) ? name.text : undefined;
}

const membersByClass = new WeakMap<Class, ReadonlyMap<string, Member>>();

/** The members that a class declares itself, by name. */
export function membersOfClass(declaration: Class): ReadonlyMap<string, Member> {
  const members = membersByClass.get(declaration) ?? findMembers(declaration);
  membersByClass.set(declaration, members);
  return members;
}

function findMembers(declaration: Class): Map<string, Member> {
  const parameters = constructorOf(declaration)?.parameters ?? [];
  const members = [
    ...declaration.members.filter((it) => ts.isPropertyDeclaration(it) || ts.isGetAccessor(it)),
    ...parameters.filter((it) => ts.isParameterPropertyDeclaration(it, it.parent)),
  ];
  return new Map(
    members.flatMap((member) => {
      const name = nameOfMember(member);
      return name === undefined ? [] : [[name, member] as const];
    }),
  );
}

export function isAccessor(member: Member): boolean {
  return ts.isGetAccessor(member) || hasModifier(member, ts.ModifierFlags.Accessor);
}

export function isService(checker: ts.TypeChecker, declaration: Class): boolean {
  return (ts.getDecorators(declaration) ?? []).some(({ expression }) => {
    const callee = ts.isCallExpression(expression)
      ? withoutCasts(expression.expression)
      : expression;
    return isName(callee) && ANGULAR_DECORATORS.includes(symbolOf(checker, callee)?.name ?? '');
  });
}

/** Whether a class has public fields and no behaviour, and so can only be meant as data. */
export function isPlainData(checker: ts.TypeChecker, declaration: Class): boolean {
  const lineage = lineageOf(checker, declaration);
  const members = lineage.flatMap((level) => [...membersOfClass(level).values()]);
  const hasMethods = lineage.some((level) => level.members.some(ts.isMethodDeclaration));
  const isOpenData = (member: Member): boolean =>
    !hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !checker.getTypeAtLocation(member).getCallSignatures().length;
  return (
    lineage.every(hasSource) &&
    !isService(checker, declaration) &&
    !hasMethods &&
    members.length > 0 &&
    members.every(isOpenData)
  );
}
