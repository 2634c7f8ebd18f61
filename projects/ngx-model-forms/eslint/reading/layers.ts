import ts from 'typescript';
import {
  Annotation,
  AnnotationReader,
  asPossible,
  EMPTY,
  isBlank,
  joined,
  Layer,
  OPEN,
  readDecorators,
} from './annotations';
import {
  baseTypesOf,
  Class,
  classesOf,
  hasSource,
  instancesNamedBy,
  instancesOf,
  instanceTypeOf,
  nameOfMember,
} from './classes';
import { readConventions } from './conventions';
import { Library } from './library';
import { Sources } from './sources';
import { entriesOf, textOf } from './syntax';

/** Stands for the class itself among the names of its properties. */
export const CLASS_ITSELF = null;
export type Name = string | typeof CLASS_ITSELF;

/** The annotations of which a property may have several, from different layers. */
const ADDING = ['Each', 'Attributes', 'Custom', 'Remote', 'ModelRule', 'defineRule'];

/** One call of `annotate`. */
export interface AnnotateCall {
  readonly call: ts.CallExpression;
  /** Undefined where the class is known only at run time. */
  readonly target: Class | undefined;
  readonly byName: ReadonlyMap<Name, Layer>;
  /** What any property may get, as the names are known only at run time. */
  readonly forAny: Layer;
}

function readAnnotateCall(library: Library, call: ts.CallExpression): AnnotateCall {
  const { checker } = library;
  const [type, properties, classDecorators] = call.arguments;
  const instances = instancesOf(checker, checker.getTypeAtLocation(type));
  const entries = entriesOf(checker, properties);
  const read = (node: ts.Node): Layer =>
    ts.isExpression(node) ? new AnnotationReader(library, call).read(node) : EMPTY;
  const byName = new Map<Name, Layer>([...(entries ?? [])].map(([name, it]) => [name, read(it)]));
  if (classDecorators) byName.set(CLASS_ITSELF, read(classDecorators));
  return {
    call,
    target: instances && classesOf(instances)[0],
    byName,
    forAny: entries ? EMPTY : new AnnotationReader(library, call).search(properties),
  };
}

/** Merges a property's annotations as the engine does: bases, companions, `@SameAs`, its own, `annotate`. */
export class Layers {
  readonly annotateCalls: readonly AnnotateCall[];
  private readonly checker: ts.TypeChecker;
  private readonly decorated = new Map<ts.Node, Layer>();
  private readonly conventional = new Map<string, Layer>();
  /** Companions and `@SameAs` may lead in a circle, which the engine refuses. */
  private readonly underWay: { readonly declaration: Class; readonly name: Name }[] = [];

  constructor(
    private readonly library: Library,
    private readonly sources: Sources,
  ) {
    this.checker = library.checker;
    this.annotateCalls = sources.annotateCalls.map((call) => readAnnotateCall(library, call));
  }

  /** Whether a class has annotations of its own, or gets them from `annotate`. */
  isAnnotated(declaration: Class): boolean {
    return (
      this.decoratorsOf(declaration).certain.length > 0 ||
      declaration.members.some((member) => !isBlank(this.decoratorsOf(member))) ||
      this.annotateCalls.some(({ target }) => target === declaration)
    );
  }

  /** The classes that a class's `@MetadataType` names. */
  companionsOf(declaration: Class): (Class | undefined)[] {
    return this.own(declaration, CLASS_ITSELF)
      .flatMap(({ certain, possible }) => [...certain, ...possible])
      .filter(({ name }) => name === 'MetadataType')
      .flatMap(({ call }) => call.arguments.map((thunk) => this.classIn(thunk)));
  }

  /** All that a property has, or may have. */
  of(declaration: Class, name: Name): Layer {
    const anywhere = this.annotateCalls
      .filter(({ target }) => !target)
      .map(({ byName, forAny }) => asPossible(byName.get(name) ?? forAny));
    return joined([this.conventionsFor(name), ...anywhere, this.merged(declaration, name)]);
  }

  /** What a property has from its class and the bases of that. */
  merged(declaration: Class, name: Name): Layer {
    if (this.underWay.some((it) => it.declaration === declaration && it.name === name)) return OPEN;
    this.underWay.push({ declaration, name });
    const own = this.own(declaration, name);
    const layers = [
      ...baseTypesOf(this.checker, declaration).map((base) => this.inherited(base, name)),
      ...this.companionsOf(declaration).map((it) => (it ? this.merged(it, name) : OPEN)),
      ...own.flatMap(({ certain }) => certain.map((it) => this.borrowedBy(it, name))),
      ...own,
    ];
    this.underWay.pop();
    return layers.reduce((weak, strong) => this.layOver(weak, strong), EMPTY);
  }

  private conventionsFor(name: Name): Layer {
    if (name === CLASS_ITSELF) return EMPTY;
    const layer =
      this.conventional.get(name) ?? readConventions(this.library, this.sources.conventions, name);
    this.conventional.set(name, layer);
    return layer;
  }

  /** What the decorators give that stand on a class, or on its members of one name. */
  private decoratorsOn(declaration: Class, name: Name): Layer {
    const members = declaration.members.filter((it) => nameOfMember(it) === name);
    const nodes = name === CLASS_ITSELF ? [declaration] : members;
    return joined(nodes.map((node) => this.decoratorsOf(node)));
  }

  private decoratorsOf(node: ts.Node): Layer {
    const layer = this.decorated.get(node) ?? readDecorators(this.library, node);
    this.decorated.set(node, layer);
    return layer;
  }

  /** The class's decorators, then each call of `annotate`. */
  private own(declaration: Class, name: Name): Layer[] {
    const isHidden =
      !hasSource(declaration) &&
      name !== CLASS_ITSELF &&
      instanceTypeOf(this.checker, declaration).getProperty(name);
    return [
      isHidden ? OPEN : this.decoratorsOn(declaration, name),
      ...this.annotateCalls
        .filter(({ target }) => target === declaration)
        .map(({ byName, forAny }) => byName.get(name) ?? forAny),
    ];
  }

  private inherited(base: ts.Type, name: Name): Layer {
    const [declaration] = classesOf(base);
    if (declaration) return this.merged(declaration, name);
    // A base that a function has made may have any annotation.
    const mayHaveIt =
      name !== CLASS_ITSELF && (base.flags & ts.TypeFlags.Any || base.getProperty(name));
    return mayHaveIt ? OPEN : EMPTY;
  }

  private borrowedBy({ name: decorator, call, site }: Annotation, name: Name): Layer {
    if (decorator !== 'SameAs') return EMPTY;
    const [thunk, property] = call.arguments;
    const source = thunk && this.classIn(thunk);
    const sourceName = property ? textOf(this.checker, property) : name;
    if (!source || sourceName === undefined) return OPEN;
    const layer = this.merged(source, sourceName);
    const moved = (it: Annotation): Annotation => ({
      ...it,
      site,
      isBorrowed: true,
      inner: it.inner?.map(moved),
    });
    return { ...layer, certain: layer.certain.map(moved) };
  }

  private classIn(thunk: ts.Expression): Class | undefined {
    return instancesNamedBy(this.checker, thunk).flatMap(classesOf)[0];
  }

  /** A stronger annotation replaces a weaker one of its name, and `@Without` drops those it names. */
  private layOver(weak: Layer, strong: Layer): Layer {
    const dropped = strong.certain
      .filter(({ name }) => name === 'Without')
      .flatMap(({ call }) => call.arguments.map((it) => this.library.nameOf(it)));
    const replaced = strong.certain.map(({ name }) => name).filter((it) => !ADDING.includes(it));
    const kept = weak.certain.filter(({ name }) => ![...dropped, ...replaced].includes(name));
    // What `@Without` names by a key, or by the app's own decorator, cannot be told from here.
    const rest = { ...weak, certain: kept };
    return joined([dropped.includes(undefined) ? asPossible(rest) : rest, strong]);
  }
}
