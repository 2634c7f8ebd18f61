import ts from 'typescript';
import { Annotation, isBlank, Layer } from './annotations';
import {
  Class,
  classesOf,
  hasModifier,
  hasSource,
  instancesNamedBy,
  instanceTypeOf,
  isAccessor,
  isPlainData,
  isService,
  lineageOf,
  Member,
  membersOfClass,
  nameOfClass,
} from './classes';
import { Starts, startsOf } from './initial-values';
import { alternativesOf } from './kinds';
import { CLASS_ITSELF, Layers, Name } from './layers';
import { Library } from './library';
import { findSources } from './sources';
import { Property, Subject } from './subject';

/** A subject, with the code that answers for it. */
export interface Entry {
  readonly subject: Subject;
  readonly layer: Layer;
  /** The member, the class, or the call of `annotate`, where a mistake is reported. */
  readonly home: Member | Class | ts.CallExpression;
}

const NAMING_CLASSES = ['Nested', 'List', 'Dictionary', 'OneOf', 'DerivedTypes'];

/** With one of these, the library does not look inside a value. */
const TAKING_WHOLE = ['Ignore', 'Value', 'Convert', 'Options', 'DataType'];

const byProgram = new WeakMap<ts.Program, Models>();

export function modelsOf(program: ts.Program): Models {
  const models = byProgram.get(program) ?? new Models(new Library(program));
  byProgram.set(program, models);
  return models;
}

/** The model classes of a program: those with annotations, their subclasses, and what they hold. */
export class Models {
  readonly checker: ts.TypeChecker;
  private readonly layers: Layers;
  private readonly classes: readonly Class[];
  private readonly subclasses = new Map<Class, Class[]>();
  /** For each companion class, the classes that take its annotations. */
  private readonly borrowers = new Map<Class | undefined, Class[]>();
  /** Finding these takes the type of every property, so it waits until a file needs it. */
  private reached?: ReadonlySet<Class>;
  private readonly entries = new Map<ts.SourceFile, Entry[]>();

  constructor(readonly library: Library) {
    this.checker = library.checker;
    const sources = findSources(library);
    this.layers = new Layers(library, sources);
    this.classes = sources.classes;
    for (const declaration of this.classes) {
      for (const base of lineageOf(this.checker, declaration).slice(0, -1)) {
        this.subclasses.set(base, [...(this.subclasses.get(base) ?? []), declaration]);
      }
      for (const companion of this.layers.companionsOf(declaration)) {
        this.borrowers.set(companion, [...this.borrowersOf(companion), declaration]);
      }
    }
  }

  /** Whether the library finds an annotation on a class or on one of its bases. */
  hasAnnotations(declaration: Class): boolean {
    return lineageOf(this.checker, declaration).some((level) => this.layers.isAnnotated(level));
  }

  /** Whether a value may be of a subclass that its type does not name. */
  hasSubclasses({ alternatives }: Subject): boolean {
    return alternatives
      .flatMap(({ type }) => classesOf(type))
      .some((it) => this.subclasses.has(it));
  }

  borrowersOf(companion: Class | undefined): readonly Class[] {
    return this.borrowers.get(companion) ?? [];
  }

  /** The properties that a class has, with those of its bases. */
  subjectsOf(declaration: Class): Subject[] {
    const levels = lineageOf(this.checker, declaration).filter(hasSource);
    const names = new Set(levels.flatMap((level) => [...membersOfClass(level).keys()]));
    return [...names].flatMap(
      (name) => this.entryOf(declaration, name, declaration)?.subject ?? [],
    );
  }

  /** All that is to be judged in a file. */
  entriesIn(file: ts.SourceFile): readonly Entry[] {
    const entries = this.entries.get(file) ?? [
      ...this.classes
        .filter((it) => it.getSourceFile() === file)
        .flatMap((it) => this.declaredIn(it)),
      ...this.layers.annotateCalls
        .filter(({ call }) => call.getSourceFile() === file)
        .flatMap(({ call, target, byName }) =>
          [...byName.keys()].flatMap((name) => (target && this.entryOf(target, name, call)) ?? []),
        ),
    ];
    this.entries.set(file, entries);
    return entries;
  }

  private isModel(declaration: Class): boolean {
    if (this.hasAnnotations(declaration)) return true;
    if (isService(this.checker, declaration)) return false;
    return (this.reached ??= this.findAll()).has(declaration);
  }

  private findAll(): Set<Class> {
    const models = new Set(this.classes.filter((it) => this.hasAnnotations(it)));
    // A set's loop also reaches what is added meanwhile.
    for (const model of models) {
      const related = [...this.heldBy(model), ...(this.subclasses.get(model) ?? [])];
      for (const declaration of related) models.add(declaration);
    }
    return models;
  }

  private declaredIn(declaration: Class): Entry[] {
    const isModel = this.isModel(declaration);
    const heirs = (this.subclasses.get(declaration) ?? []).filter(
      (it) => this.isModel(it) && !hasModifier(it, ts.ModifierFlags.Abstract),
    );
    // A base that is never used by itself may leave an annotation to its subclasses.
    const isOnlyABase =
      !isModel || (heirs.length && hasModifier(declaration, ts.ModifierFlags.Abstract));
    if (!hasSource(declaration) || (!isModel && !heirs.length)) return [];
    const users = isOnlyABase ? heirs : [declaration];
    const own = membersOfClass(declaration);
    const properties = [...own.keys(), ...this.specialisedIn(declaration)].flatMap((name) =>
      users.flatMap(
        (user) => this.entryOf(declaration, name, own.get(name) ?? declaration, user) ?? [],
      ),
    );
    return [...properties, this.entryOf(declaration, CLASS_ITSELF, declaration) ?? []].flat();
  }

  /** The inherited properties that only this class gives a type, as `Entity<number>` does its `id`. */
  private specialisedIn(declaration: Class): string[] {
    const { checker } = this;
    const base = lineageOf(checker, declaration).at(-2);
    const properties = base?.typeParameters ? instanceTypeOf(checker, base).getProperties() : [];
    const isGeneric = (type: ts.Type, depth = 0): boolean => {
      const [first] = alternativesOf(checker, type);
      return !first || (!!first.item && depth < 2 && isGeneric(first.item, depth + 1));
    };
    return properties
      .filter(
        (it) => !membersOfClass(declaration).has(it.name) && isGeneric(checker.getTypeOfSymbol(it)),
      )
      .map(({ name }) => name);
  }

  /** A property of `owner`, as it is in `user`, which may be a subclass. Undefined if it has no field. */
  private entryOf(owner: Class, name: Name, home: Entry['home'], user = owner): Entry | undefined {
    const { checker } = this;
    const layer = this.layers.of(user, name);
    const className = nameOfClass(owner);
    if (name === CLASS_ITSELF) {
      const type = checker.getAnyType();
      const property: Property = {
        place: className,
        owner,
        member: undefined,
        type,
        starts: ['unknown'],
      };
      return { subject: new Subject(checker, property, layer.certain), layer, home };
    }
    const member = this.memberOf(owner, name);
    const symbol = instanceTypeOf(checker, owner).getProperty(name);
    if (!member || !symbol || !this.counts(user, name, member)) return undefined;
    // The initial values of a companion are never used, and a subclass answers for its own.
    const latest = this.memberOf(user, name) ?? member;
    const isReplaced = latest !== member && !hasModifier(latest, ts.ModifierFlags.Ambient);
    const isUnused = isReplaced || this.borrowersOf(owner).length > 0;
    const starts: Starts = isUnused ? ['unknown'] : startsOf(this.library.program, user, name);
    const type = checker.getTypeOfSymbol(symbol);
    const property = { place: `${className}.${name}`, owner, member, type, starts };
    return { subject: new Subject(checker, property, layer.certain), layer, home };
  }

  private memberOf(declaration: Class, name: string): Member | undefined {
    const levels = lineageOf(this.checker, declaration);
    return levels.map((level) => membersOfClass(level).get(name)).findLast(Boolean);
  }

  /** An accessor counts only with an annotation, and then the field behind it does not. */
  private counts(declaration: Class, name: string, member: Member): boolean {
    const isAnnotated = (key: string): boolean => !isBlank(this.layers.merged(declaration, key));
    if (isAccessor(member)) return isAnnotated(name);
    const accessor = name.startsWith('_') && this.memberOf(declaration, name.slice(1));
    return !accessor || !isAccessor(accessor) || !isAnnotated(name.slice(1)) || isAnnotated(name);
  }

  /** The classes whose fields a model's form has. */
  private heldBy(model: Class): Class[] {
    const { checker } = this;
    const namedBy = ({ name, call }: Annotation): Class[] =>
      NAMING_CLASSES.includes(name) && call.arguments[0]
        ? instancesNamedBy(checker, call.arguments[0]).flatMap(classesOf)
        : [];
    const heldIn = (subject: Subject | undefined): Class[] => {
      if (!subject || TAKING_WHOLE.some((name) => subject.find(name))) return [];
      const { start } = subject;
      // An instance of a class with behaviour, such as a helper, is carried through as it is.
      const typed = subject.alternatives
        .filter(({ kind }) => kind === 'object')
        .flatMap(({ type }) => classesOf(type))
        .filter((it) => (start !== 'unknown' && start !== 'value') || isPlainData(checker, it));
      return [...subject.annotations.flatMap(namedBy), ...typed, ...heldIn(subject.items)];
    };
    return [
      ...this.layers.merged(model, CLASS_ITSELF).certain.flatMap(namedBy),
      ...this.subjectsOf(model).flatMap(heldIn),
    ].filter((it) => hasSource(it) && !isService(checker, it));
  }
}
