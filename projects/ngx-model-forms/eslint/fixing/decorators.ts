import ts from 'typescript';
import { Class, hasModifier, Member, nameOfClass } from '../reading/classes';
import { Library } from '../reading/library';
import { Edit, Imports, insertion, spaceBefore } from './imports';

/** A decorator to add. It takes a data type, a class, other decorators, or nothing. */
export interface Decorator {
  readonly name: string;
  readonly dataType?: string;
  readonly class?: Class | 'Object';
  readonly inner?: readonly Decorator[];
}

/** How names are written. */
interface Names {
  readonly quote: string;
  nameFor(exported: string): string;
  nameForClass(declaration: Class): string | undefined;
}

const PLAIN_NAMES: Names = { quote: "'", nameFor: (name) => name, nameForClass: nameOfClass };

function callOf({ name, dataType, class: type, inner = [] }: Decorator, names: Names): string {
  const className = type === 'Object' ? type : type && names.nameForClass(type);
  const args = [
    ...(dataType ? [names.quote + dataType + names.quote] : []),
    ...(className ? [`() => ${className}`] : []),
    ...inner.map((decorator) => callOf(decorator, names)),
  ];
  return `${names.nameFor(name)}(${args.join(', ')})`;
}

/** Decorators as a message shows them. */
export function inMessage(decorators: readonly Decorator[]): string {
  return decorators.map((decorator) => `@${callOf(decorator, PLAIN_NAMES)}`).join(' ');
}

function classesIn({ class: type, inner = [] }: Decorator): Class[] {
  return [...(type && type !== 'Object' ? [type] : []), ...inner.flatMap(classesIn)];
}

/** Whether the compiler takes a decorator on this member. */
export function canDecorate({ program }: Library, member: Member): boolean {
  if (ts.isParameter(member) || hasModifier(member, ts.ModifierFlags.Abstract)) return false;
  return program.getCompilerOptions().experimentalDecorators
    ? ts.isClassDeclaration(member.parent)
    : !hasModifier(member, ts.ModifierFlags.Ambient);
}

/**
 * With `emitDecoratorMetadata`, a decorator makes the compiler refer to the member's class at once,
 * which throws if that class is defined further down.
 */
function wouldBeUsedTooEarly({ program }: Library, member: Member, declaration: Class): boolean {
  const isLater =
    declaration.getSourceFile() === member.getSourceFile() && declaration.pos > member.pos;
  return isLater && !!program.getCompilerOptions().emitDecoratorMetadata;
}

/** Adds decorators after those that a member has, with their imports. Undefined where it cannot. */
export function adding(
  library: Library,
  member: Member,
  decorators: readonly Decorator[],
): Edit[] | undefined {
  const imports = new Imports(library, member);
  const isUsable = (declaration: Class): boolean =>
    !!imports.nameForClass(declaration) && !wouldBeUsedTooEarly(library, member, declaration);
  if (!canDecorate(library, member) || !decorators.flatMap(classesIn).every(isUsable))
    return undefined;
  const rest =
    member.modifiers?.find(ts.isModifier) ??
    member.getChildren().find((it) => it.kind === ts.SyntaxKind.GetKeyword) ??
    member.name;
  const space = ts.getDecorators(member) ? spaceBefore(rest) : ' ';
  const text = decorators.map((decorator) => `@${callOf(decorator, imports)}${space}`).join('');
  return [...imports.edits, insertion(rest.getStart(), text)];
}
