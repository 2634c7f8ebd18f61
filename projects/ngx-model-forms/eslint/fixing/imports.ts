import ts from 'typescript';
import { Class, classesOf, instancesOf, Member, nameOfClass } from '../reading/classes';
import { isEntryPoint, Library } from '../reading/library';
import { descendantsOf, withoutAlias } from '../reading/syntax';

/** Replaces a range of a file's text. */
export interface Edit {
  readonly range: readonly [number, number];
  readonly text: string;
}

/** It needs no Angular, so an import of it is right in any file. */
const DEFAULT_ENTRY_POINT = 'ngx-model-forms/model';
const EXPORTING_ANNOTATIONS = /^ngx-model-forms(\/model|\/reactive)?$/;
const ANY_MEANING = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace;

export function insertion(position: number, text: string): Edit {
  return { range: [position, position], text };
}

export function replacement(node: ts.Node, text: string): Edit {
  return { range: [node.getStart(), node.end], text };
}

/** What separates a node from the one before it: a line break with its indentation, or a space. */
export function spaceBefore(node: ts.Node): string {
  const before = node.getSourceFile().text.slice(0, node.getStart());
  return /\r?\n[ \t]*$/.exec(before.slice(-200))?.[0] ?? ' ';
}

/** Gives the names that a fix may write at one member, and collects the imports that those need. */
export class Imports {
  /** The quotation mark that the file uses. */
  readonly quote: string;
  private readonly checker: ts.TypeChecker;
  private readonly file: ts.SourceFile;
  private readonly declarations: readonly ts.ImportDeclaration[];
  private readonly added = new Set<string>();
  private readonly neededAsValues = new Set<ts.Declaration>();

  constructor(
    private readonly library: Library,
    private readonly member: Member,
  ) {
    this.checker = library.checker;
    this.file = member.getSourceFile();
    this.declarations = this.file.statements.filter(ts.isImportDeclaration);
    this.quote = this.declarations[0]?.moduleSpecifier.getText()[0] ?? "'";
  }

  get edits(): Edit[] {
    return [...this.addition(), ...this.declarations.flatMap((it) => this.conversionOf(it))];
  }

  /** How to write one of the library's exports. */
  nameFor(exported: string, meaning: 'value' | 'type' = 'value'): string {
    for (const { importClause, moduleSpecifier } of this.declarations) {
      const bindings = importClause?.namedBindings;
      if (bindings && ts.isNamespaceImport(bindings) && this.hasAnnotations(moduleSpecifier)) {
        if (meaning === 'type' || !importClause.isTypeOnly)
          return `${bindings.name.text}.${exported}`;
      }
      const named = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
      const specifier = named.find(
        ({ name }) => this.library.nameOfSymbol(this.symbolNamed(name.text)) === exported,
      );
      if (!specifier) continue;
      if (meaning === 'value') this.neededAsValues.add(specifier);
      return specifier.name.text;
    }
    // The file may have a `List` or a `Dictionary` of its own.
    let local = exported;
    while (this.symbolNamed(local)) local = `Model${local}`;
    const specifier = local === exported ? local : `${exported} as ${local}`;
    this.added.add(meaning === 'type' ? `type ${specifier}` : specifier);
    return local;
  }

  /** How to write a class, as the member's type or the file names it. Undefined if neither does. */
  nameForClass(declaration: Class): string | undefined {
    const written = (this.member.type ? descendantsOf(this.member.type) : [])
      .filter(ts.isTypeReferenceNode)
      .map(({ typeName }) => typeName.getText());
    for (const name of [...written, nameOfClass(declaration)]) {
      const [first, ...rest] = name.split('.');
      const root = this.symbolNamed(first);
      const type = rest.reduce(
        (outer, key) => this.valueOf(outer?.getProperty(key)),
        this.valueOf(root),
      );
      const instances = type && instancesOf(this.checker, type);
      if (!instances || !classesOf(instances).includes(declaration)) continue;
      const [imported] = root?.declarations ?? [];
      if (imported && this.isExportedAsType(root)) continue;
      if (imported) this.neededAsValues.add(imported);
      return name;
    }
    return undefined;
  }

  private hasAnnotations(specifier: ts.Expression): boolean {
    return isEntryPoint(specifier) && EXPORTING_ANNOTATIONS.test(specifier.text);
  }

  private symbolNamed(name: string): ts.Symbol | undefined {
    return this.checker.resolveName(name, this.member, ANY_MEANING, false);
  }

  private valueOf(symbol: ts.Symbol | undefined): ts.Type | undefined {
    return symbol && this.checker.getTypeOfSymbol(withoutAlias(this.checker, symbol));
  }

  /** Whether an `export type` on the way makes an import useless as a value. */
  private isExportedAsType(symbol: ts.Symbol | undefined): boolean {
    if (!symbol || !(symbol.flags & ts.SymbolFlags.Alias)) return false;
    const [declaration] = symbol.declarations ?? [];
    if (declaration && ts.isTypeOnlyExportDeclaration(declaration)) return true;
    return this.isExportedAsType(this.checker.getImmediateAliasedSymbol(symbol));
  }

  private addition(): Edit[] {
    if (!this.added.size) return [];
    const specifiers = [...this.added].sort();
    const ours = this.declarations.filter((it) => this.hasAnnotations(it.moduleSpecifier));
    for (const { importClause } of ours) {
      const bindings = importClause?.namedBindings;
      if (importClause?.isTypeOnly || !bindings || !ts.isNamedImports(bindings)) continue;
      const { elements } = bindings;
      if (elements.length) return specifiers.map((it) => insertionAmong(elements, it));
    }
    const from =
      ours[0]?.moduleSpecifier.getText() ?? this.quote + DEFAULT_ENTRY_POINT + this.quote;
    const statement = `import { ${specifiers.join(', ')} } from ${from};`;
    const lineBreak = this.file.text.includes('\r\n') ? '\r\n' : '\n';
    const [first] = this.declarations;
    if (first) return [insertion(first.getStart(), statement + lineBreak)];
    // A doc comment belongs to its statement, and any other comment at the top to the file.
    const start = this.file.statements[0].getStart(this.file, true);
    return [insertion(start, statement + lineBreak + lineBreak)];
  }

  /** Makes what is needed of an `import type` a value, and leaves the rest types. */
  private conversionOf({ importClause }: ts.ImportDeclaration): Edit[] {
    const bindings = importClause?.namedBindings;
    const specifiers = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
    const isNeeded = (node: ts.Declaration | undefined): boolean =>
      !!node && this.neededAsValues.has(node);
    if (!importClause?.isTypeOnly) {
      return specifiers.filter((it) => it.isTypeOnly && isNeeded(it)).map(withoutTypeKeyword);
    }
    const isNamespaceNeeded = !!bindings && ts.isNamespaceImport(bindings) && isNeeded(bindings);
    if (!isNeeded(importClause) && !isNamespaceNeeded && !specifiers.some(isNeeded)) return [];
    const types = specifiers.filter((it) => !isNeeded(it));
    return [
      withoutTypeKeyword(importClause),
      ...types.map((it) => insertion(it.getStart(), 'type ')),
    ];
  }
}

function withoutTypeKeyword(node: ts.Node): Edit {
  const { length } = /^type\s*/.exec(node.getText())?.[0] ?? '';
  return { range: [node.getStart(), node.getStart() + length], text: '' };
}

/** Puts a specifier in its alphabetical place. */
function insertionAmong(elements: readonly ts.ImportSpecifier[], specifier: string): Edit {
  const name = specifier.replace(/^type /, '');
  const next = elements.find((it) => (it.propertyName ?? it.name).text.localeCompare(name) > 0);
  const last = elements[elements.length - 1];
  const separator = `,${spaceBefore(next ?? last)}`;
  return next
    ? insertion(next.getStart(), specifier + separator)
    : insertion(last.end, separator + specifier);
}
