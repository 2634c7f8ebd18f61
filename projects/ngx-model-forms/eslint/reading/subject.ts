import ts from 'typescript';
import { Annotation, settingOf } from './annotations';
import { Class, Member, thunkResultOf } from './classes';
import { Start, Starts, startsOfItems } from './initial-values';
import { Alternative, alternativesOf, Kind, kindsOf } from './kinds';
import { textOf } from './syntax';

/** What the compiler knows of a property. */
export interface Property {
  /** Such as `Order.lines`. */
  readonly place: string;
  readonly owner: Class;
  /** Undefined for the class itself. */
  readonly member: Member | undefined;
  readonly type: ts.Type;
  readonly starts: Starts;
}

/** The data type that the library takes a value for. `name` is undefined if only run time knows it. */
export interface DataType {
  readonly name: string | undefined;
  readonly by: Annotation;
}

const DECLARATIONS = ['Nested', 'List', 'Dictionary'];

/** On a list or a dictionary, these are about its items. */
const OF_ITEMS = ['Options', 'Convert', 'OneOf'];

/** The data type that each built-in rule gives to a property which declares none. */
const IMPLIED: Readonly<Record<string, string | undefined>> = {
  Email: 'email',
  Phone: 'tel',
  Url: 'url',
  MultipleOf: 'number',
  RequiredTrue: 'boolean',
  FileExtensions: 'file',
  MaxFileSize: 'file',
};

const SINGLE_MARK = / & \{ readonly \[Symbol\.species\][^}]*\}/g;

/** A type such as `Tree = Tree[]` has no last level. */
const MAX_LEVELS = 4;

/** A property, or the items of one, with what its annotations tell the library. Rules judge this. */
export class Subject {
  /** Empty where the type says nothing. */
  readonly alternatives: readonly Alternative[];

  constructor(
    readonly checker: ts.TypeChecker,
    readonly property: Property,
    /** The weakest first. */
    readonly annotations: readonly Annotation[],
    /** For items: their list or dictionary. */
    readonly container?: Subject,
  ) {
    this.alternatives = alternativesOf(checker, property.type);
  }

  get start(): Start {
    return this.property.starts[0];
  }

  get kinds(): Kind[] {
    return kindsOf(this.alternatives);
  }

  /** The declared type, as the compiler writes it, but without the mark of `Single`. */
  get typeText(): string {
    return this.checker.typeToString(this.property.type).replaceAll(SINGLE_MARK, '');
  }

  /** The member, where the class declares it itself. A fix must not change a base for one subclass. */
  get ownMember(): Member | undefined {
    const { member, owner } = this.property;
    return member && ts.findAncestor(member, ts.isClassLike) === owner ? member : undefined;
  }

  /** This, its items, their items, and so on. */
  get levels(): Subject[] {
    return [this, ...(this.items?.levels ?? [])];
  }

  /** The items, where the type is a list or a dictionary and nothing else. */
  get items(): Subject | undefined {
    const [only, other] = this.alternatives;
    if (!only?.item || other || only.item === only.type || this.depth === MAX_LEVELS)
      return undefined;
    const { place, starts } = this.property;
    const property: Property = {
      ...this.property,
      place: `${place}[]`,
      type: only.item,
      starts: startsOfItems(starts),
    };
    const annotations = this.annotations.flatMap(({ inner = [] }) => inner);
    return new Subject(this.checker, property, annotations, this);
  }

  /** `@Nested`, `@List` or `@Dictionary`. */
  get declaration(): Annotation | undefined {
    return this.find(...DECLARATIONS);
  }

  /** Whether an annotation names the class of the object, or that of each item. */
  get hasClass(): boolean {
    const { declaration } = this;
    if (this.find('OneOf') || (declaration && !this.namesDataType(declaration))) return true;
    return !declaration && !!this.container?.hasClass;
  }

  /** For a list or a dictionary, the data type of its items. */
  get dataType(): DataType | undefined {
    const { declaration } = this;
    const stated = this.annotations.findLast(
      ({ name }) => name === 'DataType' || name === 'Convert',
    );
    const by = stated ?? (declaration && this.namesDataType(declaration) ? declaration : undefined);
    if (!by) return this.container?.dataType ?? this.impliedType;
    const [argument] = by.call.arguments;
    const type = argument && thunkResultOf(this.checker, argument);
    const name = type?.isStringLiteral() ? type.value : textOf(this.checker, argument);
    return { name: name?.toLowerCase(), by };
  }

  /** The name in `@UIHint`, or a blank one where a function of the model gives it. */
  get hint(): string | undefined {
    const hint = this.find('UIHint');
    return hint && (textOf(this.checker, hint.call.arguments[0]) ?? '').toLowerCase();
  }

  /** The strongest annotation that has one of these names. */
  find(...names: string[]): Annotation | undefined {
    const own = this.annotations.findLast(({ name }) => names.includes(name));
    return own ?? this.container?.find(...names.filter((name) => OF_ITEMS.includes(name)));
  }

  /** The same property with other annotations. */
  with(annotations: readonly Annotation[]): Subject {
    return new Subject(this.checker, this.property, annotations, this.container);
  }

  private get depth(): number {
    return this.container ? this.container.depth + 1 : 0;
  }

  private get impliedType(): DataType | undefined {
    for (const by of this.annotations) {
      const implied = settingOf(this.checker, by.definition, 'implies');
      if (implied) return { name: textOf(this.checker, implied), by };
      if (by.name === 'Range') return { name: rangeTypeOf(this.checker, by), by };
      if (IMPLIED[by.name]) return { name: IMPLIED[by.name], by };
    }
    return undefined;
  }

  private namesDataType({ call }: Annotation): boolean {
    const [argument] = call.arguments;
    const type = argument && thunkResultOf(this.checker, argument);
    return !!type && kindsOf(alternativesOf(this.checker, type)).includes('text');
  }
}

/** Whether the bounds of a `@Range` are numbers or dates. Undefined where they may be either. */
export function rangeTypeOf(checker: ts.TypeChecker, { call }: Annotation): string | undefined {
  const bounds = call.arguments.slice(0, 2).map((bound) => checker.getTypeAtLocation(bound));
  const [kind, other] = kindsOf(bounds.flatMap((type) => alternativesOf(checker, type)));
  if (!kind || other) return undefined;
  return kind === 'date' ? 'datetime' : 'number';
}
