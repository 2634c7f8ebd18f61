import ts from 'typescript';
import { follow, symbolOf, withoutAlias } from './syntax';

const ENTRY_POINT = /^ngx-model-forms(\/|$)/;
const ANNOTATION_TYPES = ['Annotation', 'ClassAnnotation', 'Convention'];

export function isEntryPoint(specifier: ts.Expression | undefined): specifier is ts.StringLiteral {
  return !!specifier && ts.isStringLiteral(specifier) && ENTRY_POINT.test(specifier.text);
}

/** Knows the library's exports by their symbols, so under any name that an app gives them. */
export class Library {
  readonly checker: ts.TypeChecker;
  private readonly names = new Map<ts.Symbol | undefined, string>();

  constructor(readonly program: ts.Program) {
    const checker = (this.checker = program.getTypeChecker());
    const entryPoints = program
      .getSourceFiles()
      .flatMap(({ statements }) => [...statements])
      .filter((it) => ts.isImportDeclaration(it) || ts.isExportDeclaration(it))
      .map(({ moduleSpecifier }) => moduleSpecifier)
      .filter(isEntryPoint)
      .flatMap((specifier) => checker.getSymbolAtLocation(specifier) ?? []);
    for (const entryPoint of new Set(entryPoints)) {
      for (const exported of checker.getExportsOfModule(entryPoint)) {
        this.names.set(withoutAlias(checker, exported), exported.name);
      }
    }
  }

  get isUsed(): boolean {
    return this.names.size > 0;
  }

  /** The name under which the library exports a symbol. */
  nameOfSymbol(symbol: ts.Symbol | undefined): string | undefined {
    return this.names.get(symbol && withoutAlias(this.checker, symbol));
  }

  /** The name of the export that an expression refers to. */
  nameOf(expression: ts.Expression): string | undefined {
    const symbol = symbolOf(this.checker, follow(this.checker, expression));
    const declaration = symbol?.valueDeclaration;
    // In `const { Required } = forms`, only the type tells what the name is.
    const isDestructured = declaration && ts.isBindingElement(declaration);
    return this.names.get(isDestructured ? this.checker.getTypeOfSymbol(symbol).symbol : symbol);
  }

  /** Whether a value of this type is, holds or gives an annotation. */
  givesAnnotations(type: ts.Type, depth = 0): boolean {
    if (ANNOTATION_TYPES.includes(this.names.get(type.aliasSymbol) ?? '')) return true;
    const parts = [
      ...(type.isUnion() ? type.types : []),
      ...type.getCallSignatures().map((signature) => signature.getReturnType()),
      type.getNumberIndexType() ?? [],
      type.getStringIndexType() ?? [],
    ].flat();
    return depth < 4 && parts.some((part) => this.givesAnnotations(part, depth + 1));
  }
}
