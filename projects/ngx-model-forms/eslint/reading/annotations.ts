import ts from 'typescript';
import { Library } from './library';
import { entriesOf, follow, isName, resultOf, symbolOf } from './syntax';

/** One call of a decorator of the library. */
export interface Annotation {
  /** The library's name for the decorator. A rule of the app's own has `defineRule`. */
  readonly name: string;
  readonly call: ts.CallExpression;
  /** The decorator, or the call of `annotate`, that puts it on a class. */
  readonly site: ts.Node;
  /** Set where `@SameAs` has taken it from another property. */
  readonly isBorrowed?: boolean;
  /** For `@Each`: the annotations of the items. */
  readonly inner?: readonly Annotation[];
  /** For a rule of the app's own: what `defineRule` was given. */
  readonly definition?: ts.Expression;
}

/** What is known of the annotations of one property or class. Each list has the weakest first. */
export interface Layer {
  readonly certain: readonly Annotation[];
  /** Those that depend on a condition, or that come through code which cannot be followed. */
  readonly possible: readonly Annotation[];
  /** Whether there may be any others, as from a compiled package. */
  readonly isOpen: boolean;
}

export const EMPTY: Layer = { certain: [], possible: [], isOpen: false };
export const OPEN: Layer = { ...EMPTY, isOpen: true };

export function joined(layers: readonly Layer[]): Layer {
  return {
    certain: layers.flatMap(({ certain }) => certain),
    possible: layers.flatMap(({ possible }) => possible),
    isOpen: layers.some(({ isOpen }) => isOpen),
  };
}

export function asPossible({ certain, possible, isOpen }: Layer): Layer {
  return { certain: [], possible: [...certain, ...possible], isOpen };
}

export function isBlank({ certain, possible, isOpen }: Layer): boolean {
  return !certain.length && !possible.length && !isOpen;
}

/** Reads the annotations that one decorator, or one call of `annotate`, gives. */
export class AnnotationReader {
  private readonly checker: ts.TypeChecker;
  private readonly underWay = new Set<ts.Node>();
  private readonly searched = new Set<ts.Node>();

  /** `canRun` lets a search pass over a branch that is known not to be taken. */
  constructor(
    private readonly library: Library,
    private readonly site: ts.Node,
    private readonly canRun: (node: ts.Node) => boolean = () => true,
  ) {
    this.checker = library.checker;
  }

  /** Reads a decorator, or a list of them. Other people's decorators give nothing. */
  read(given: ts.Expression): Layer {
    const expression = follow(this.checker, ts.isSpreadElement(given) ? given.expression : given);
    if (this.underWay.has(expression)) return EMPTY;
    this.underWay.add(expression);
    const layer = this.readKnownForm(expression) ?? this.search(expression);
    this.underWay.delete(expression);
    return layer;
  }

  /** Finds every annotation that some code names, itself or through the code that it names. */
  search(node: ts.Node): Layer {
    if (this.searched.has(node) || ts.isTypeNode(node) || !this.canRun(node)) return EMPTY;
    this.searched.add(node);
    const called = ts.isCallExpression(node) && this.readLibraryCall(node);
    if (called) return asPossible(called);
    // What `withConventions` and the like are given is not for the class at hand.
    const callee = ts.isCallExpression(node) && this.library.nameOf(node.expression);
    if (callee && callee !== 'annotate') return EMPTY;
    const layers = isName(node) ? [this.searchBehind(node)] : [];
    node.forEachChild((child) => void layers.push(this.search(child)));
    return joined(layers);
  }

  private readKnownForm(expression: ts.Expression): Layer | undefined {
    if (ts.isArrayLiteralExpression(expression)) return this.readAll(expression.elements);
    if (!ts.isCallExpression(expression)) return undefined;
    const called = this.readLibraryCall(expression);
    if (called) return called;
    const result = resultOf(this.checker, expression.expression);
    return result && this.read(result);
  }

  private readAll(expressions: readonly ts.Expression[]): Layer {
    return joined(expressions.map((expression) => this.read(expression)));
  }

  private readLibraryCall(call: ts.CallExpression): Layer | undefined {
    const { site } = this;
    const callee = follow(this.checker, call.expression);
    if (ts.isCallExpression(callee) && this.library.nameOf(callee.expression) === 'defineRule') {
      const [definition] = callee.arguments;
      const isOpen = !definition || !entriesOf(this.checker, definition);
      return { ...EMPTY, certain: [{ name: 'defineRule', call, site, definition }], isOpen };
    }
    const name = this.library.nameOf(callee);
    if (name === 'compose') return this.readAll(call.arguments);
    // Of the library's functions, just the decorators start with a capital.
    if (!name || !/^[A-Z]/.test(name)) return undefined;
    if (name !== 'Each') return { ...EMPTY, certain: [{ name, call, site }] };
    const { certain, possible, isOpen } = this.readAll(call.arguments);
    return {
      certain: [{ name, call, site, inner: certain }],
      possible: possible.length ? [{ name, call, site, inner: possible }] : [],
      isOpen,
    };
  }

  /** Searches the declaration of a name. One without source may give anything that its type allows. */
  private searchBehind(name: ts.Identifier | ts.PropertyAccessExpression): Layer {
    const declaration = symbolOf(this.checker, name)?.valueDeclaration;
    if (!declaration || ts.getNameOfDeclaration(declaration) === name) return EMPTY;
    // The annotations inside a class are its own.
    if (ts.isClassLike(declaration) || ts.isSourceFile(declaration)) return EMPTY;
    const hasSource =
      !this.library.nameOf(name) &&
      !declaration.getSourceFile().isDeclarationFile &&
      !ts.isParameter(declaration) &&
      ('body' in declaration
        ? declaration.body
        : 'initializer' in declaration && declaration.initializer);
    if (hasSource) return this.search(declaration);
    return this.library.givesAnnotations(this.checker.getTypeAtLocation(name)) ? OPEN : EMPTY;
  }
}

/** What the decorators of a class or a member give, in source order. */
export function readDecorators(library: Library, node: ts.Node): Layer {
  const decorators = (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];
  return joined(decorators.map((it) => new AnnotationReader(library, it).read(it.expression)));
}

/** The value of a key in an argument, such as `when` in a rule's options. */
export function settingOf(
  checker: ts.TypeChecker,
  argument: ts.Expression | undefined,
  key: string,
): ts.Expression | ts.MethodDeclaration | undefined {
  return argument && entriesOf(checker, argument)?.get(key);
}
