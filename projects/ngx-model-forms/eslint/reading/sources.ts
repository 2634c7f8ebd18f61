import ts from 'typescript';
import { settingOf } from './annotations';
import { Class } from './classes';
import { Library } from './library';
import { descendantsOf, isName, symbolOf } from './syntax';

/** The places in a program that may annotate a class. */
export interface Sources {
  readonly classes: readonly Class[];
  readonly annotateCalls: readonly ts.CallExpression[];
  /** Expressions and functions that are, or hold, conventions. */
  readonly conventions: readonly ts.Node[];
}

/** An editor makes a new program for each edit, but keeps the files that have not changed. */
const candidatesByFile = new WeakMap<ts.SourceFile, readonly ts.Node[]>();

/** The nodes of a file that are worth asking the type checker about. */
function candidatesIn(file: ts.SourceFile): readonly ts.Node[] {
  const known = candidatesByFile.get(file);
  if (known) return known;
  const imported = new Set(
    file.statements
      .filter(ts.isImportDeclaration)
      .flatMap(descendantsOf)
      .filter(ts.isIdentifier)
      .map(({ text }) => text),
  );
  const isImported = (name: ts.Node): boolean => {
    if (ts.isPropertyAccessExpression(name)) return isImported(name.expression);
    if (ts.isQualifiedName(name)) return isImported(name.left);
    return ts.isIdentifier(name) && imported.has(name.text);
  };
  const candidates = descendantsOf(file).filter(
    (node) =>
      ts.isClassLike(node) ||
      (ts.isCallExpression(node) && !ts.isDecorator(node.parent) && isImported(node.expression)) ||
      (ts.isTypeReferenceNode(node) && isImported(node.typeName)),
  );
  candidatesByFile.set(file, candidates);
  return candidates;
}

/** The conventions that a call is given, or that a variable is declared as. */
function conventionsAt(library: Library, node: ts.Node): readonly ts.Node[] {
  const { checker } = library;
  if (ts.isTypeReferenceNode(node)) {
    if (library.nameOfSymbol(symbolOf(checker, node.typeName)) !== 'Convention') return [];
    const typed = ts.findAncestor(node, (it) => !ts.isTypeNode(it));
    const isValue = typed && (ts.isVariableDeclaration(typed) || ts.isFunctionDeclaration(typed));
    return isValue ? [typed] : [];
  }
  if (!ts.isCallExpression(node)) return [];
  const name = library.nameOf(node.expression);
  if (name === 'withConventions') return node.arguments;
  return name ? node.arguments.flatMap((it) => settingOf(checker, it, 'conventions') ?? []) : [];
}

export function findSources(library: Library): Sources {
  const candidates = library.program
    .getSourceFiles()
    .filter(({ isDeclarationFile }) => library.isUsed && !isDeclarationFile)
    .flatMap(candidatesIn);
  return {
    classes: candidates.filter(ts.isClassLike),
    annotateCalls: candidates
      .filter(ts.isCallExpression)
      .filter(({ expression }) => isName(expression) && library.nameOf(expression) === 'annotate')
      .filter((call) => call.arguments.length > 1),
    conventions: candidates.flatMap((node) => conventionsAt(library, node)),
  };
}
