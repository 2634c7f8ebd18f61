import {
  annotate,
  ClassAnnotation,
  compose,
  DataType,
  DerivedTypes,
  Dictionary,
  Each,
  Hidden,
  JsonName,
  Key,
  List,
  MetadataType,
  ModelRule,
  Nested,
  OneOf,
  parentOf,
  RequiredAny,
  rootOf,
  SameAs,
  UIHint,
  Unique,
  Without,
} from 'ngx-model-forms/model';
import { ClassBlueprint, NAMES, PropertyBlueprint, TypeBlueprint } from './blueprints';
import { injecting } from './injection';
import { Decorator, Leaf } from './leaf';
import { LEAVES } from './leaves';
import { Site, TRAITS } from './traits';
import { isOdd, weightOf } from './weight';

/** The base of every generated class. Accessors keep their values in its private field. */
export class Model {
  readonly #stored = new Map<string, unknown>();

  stored(name: string) {
    return this.#stored.get(name);
  }

  store(name: string, value: unknown) {
    this.#stored.set(name, value);
  }
}

/** A generated class, and what the test knows of it without asking the library. */
export interface Built {
  type: new () => Model;
  /** With the inherited ones. */
  properties: BuiltProperty[];
  hasGetter: boolean;
}

export interface BuiltProperty {
  name: string;
  jsonKey: string;
  type: BuiltType;
  startsNull: boolean;
}

export type BuiltType =
  | { kind: 'leaf'; leaf: Leaf }
  | { kind: 'object'; members: Built[]; isTagged: boolean }
  | { kind: 'list' | 'dictionary'; of: BuiltType };

export const TAG_KEY = 'kind';
export const GETTER = 'result';
export const tagOf = (index: number) => `member${index}`;

const dataOf = (model: object) => NAMES.map((name) => model[name]);

const GETTERS = {
  total(this: Model) {
    return weightOf(this);
  },
  private(this: Model) {
    return weightOf(NAMES.map((name) => this.stored(name)));
  },
  position(this: Model) {
    const lists = dataOf(parentOf<object>(this) ?? {}).filter(Array.isArray);
    return Math.max(-1, ...lists.map((rows) => rows.indexOf(this)));
  },
  parent(this: Model) {
    return weightOf(dataOf(parentOf<object>(this) ?? {})[0]);
  },
};

function conditionOn({ name, from }: PropertyBlueprint['reads']): Site['isOdd'] {
  const subjectOf = {
    own: (model: object) => model,
    parent: parentOf<object>,
    root: rootOf<object>,
  };
  return injecting((model) => isOdd(subjectOf[from](model)?.[name]));
}

interface Declared {
  type: BuiltType;
  annotations: Decorator[];
}

function declareUnion({ base, members, hint }: TypeBlueprint & { kind: 'union' }): Declared {
  const common = base ? buildClass(base) : undefined;
  const built = members.map((member) => buildClass(member, common));
  const byTag = () => Object.fromEntries(built.map(({ type }, index) => [tagOf(index), type]));
  const type: BuiltType = { kind: 'object', members: built, isTagged: true };
  const picker = hint ? [UIHint(hint)] : [];
  if (!common || members.length === 2) {
    return {
      type,
      annotations: [
        Nested(() => common?.type ?? Object),
        OneOf(byTag, { key: TAG_KEY }),
        ...picker,
      ],
    };
  }
  annotate(common.type, {}, [DerivedTypes(byTag, { key: TAG_KEY })]);
  return { type, annotations: [Nested(() => common.type), ...picker] };
}

function declare(blueprint: TypeBlueprint, condition: Site['isOdd']): Declared {
  if (blueprint.kind === 'union') return declareUnion(blueprint);
  if (blueprint.kind === 'object') {
    const built = buildClass(blueprint.of);
    const type: BuiltType = { kind: 'object', members: [built], isTagged: false };
    return { type, annotations: [Nested(() => built.type)] };
  }
  if (blueprint.kind === 'leaf') {
    const leaf = LEAVES[blueprint.leaf];
    const [hint, rule] = [leaf.hints[blueprint.hint], leaf.rules?.[blueprint.rule]];
    const extras = [hint && UIHint(hint), rule?.()].filter((it) => !!it) as Decorator[];
    return {
      type: { kind: 'leaf', leaf },
      annotations: [...leaf.annotations(condition), ...extras],
    };
  }
  const item = declare(blueprint.of, condition);
  const isList = blueprint.kind === 'list';
  const itemsAre = item.type.kind === 'object' ? () => Object : 'text';
  const hint = isList ? blueprint.hint : 'dictionary';
  return {
    type: { kind: blueprint.kind, of: item.type },
    annotations: [
      (isList ? List : Dictionary)(itemsAre),
      Each(...(item.annotations as never[])),
      ...(hint
        ? [
            UIHint(
              hint,
              injecting(() => ({
                ...(isList && hint !== 'tags' && { duplicate: blueprint.duplicate }),
                ...(isList && hint === 'table' && { pageSize: blueprint.pageSize }),
              })),
            ),
          ]
        : []),
      ...(blueprint.unique ? [Unique()] : []),
    ],
  };
}

export function initialValueOf(type: BuiltType, choice: number): unknown {
  if (type.kind === 'object') return new type.members[choice % type.members.length].type();
  if (type.kind !== 'leaf') return type.kind === 'list' ? [] : {};
  const { samples, read = structuredClone } = type.leaf;
  return read(samples[(choice - 1 + samples.length) % samples.length] as never);
}

/** Puts annotations on a property, in one of the ways that a class can come by them. */
function attach(type: Built['type'], { name, declaredAs }: PropertyBlueprint, all: Decorator[]) {
  const other = () => annotate(class {}, { [name]: all as never[] });
  if (declaredAs === 'companion') {
    const companion = other();
    annotate(type, {}, [MetadataType(() => companion)]);
  } else if (declaredAs === 'borrowed') {
    const source = other();
    put(type, name, [SameAs(() => source)]);
  } else if (declaredAs === 'reduced') {
    put(type, name, all);
    put(type, name, [Without('required')]);
  } else {
    put(type, name, declaredAs === 'composed' ? [compose(...(all as never[]))] : all);
  }
}

function put(type: Built['type'], name: string, annotations: Decorator[]) {
  annotate(type as new () => object, { [name]: annotations as never[] });
}

function modelRuleOn(path: string): ClassAnnotation {
  return ModelRule(
    'whole',
    injecting((model: object) =>
      weightOf(dataOf(model)) % 7 === 3 ? [{ path, message: 'This does not add up.' }] : [],
    ),
  ) as ClassAnnotation;
}

/** Makes the class that a blueprint describes. It overrides no property of `base`. */
export function buildClass(blueprint: ClassBlueprint, base?: Built): Built {
  const properties = [...(base?.properties ?? [])];
  const own = blueprint.properties.filter(({ name }) => !properties.some((it) => it.name === name));
  const initialValues = new Map<string, () => unknown>();
  class Generated extends (base?.type ?? Model) {
    constructor() {
      super();
      initialValues.forEach((initialValue, name) => (this[name] = initialValue()));
    }
  }

  for (const property of own) {
    const { name, initial, traits } = property;
    const condition = conditionOn(property.reads);
    const { type, annotations } = declare(property.type, condition);
    const startsNull = !initial && !(type.kind === 'leaf' && type.leaf.needsInitialValue);
    const sibling = own.find((it) => it !== property)?.name;
    const site = { name, isOdd: condition, sibling, startsNull };
    const all = [...annotations, ...traits.flatMap((trait) => TRAITS[trait](site) ?? [])];
    // Only an annotated accessor is a field.
    if (property.declaredAs === 'accessor' && all.length) defineAccessor(Generated, name);
    attach(Generated, property, all);
    initialValues.set(name, () => (startsNull ? null : initialValueOf(type, initial)));
    const jsonKey = traits.includes('renamed') ? `${name}_key` : name;
    properties.push({ name, jsonKey, type, startsNull });
  }

  if (blueprint.hasKey) {
    initialValues.set('serial', () => 0);
    put(Generated, 'serial', [Key(), Hidden(), JsonName('id')]);
  }
  if (blueprint.getter) {
    Object.defineProperty(Generated.prototype, GETTER, { get: GETTERS[blueprint.getter] });
    put(Generated, GETTER, [DataType('integer')]);
  }
  if (own.some(({ name }) => name === blueprint.ruleOn)) {
    annotate(Generated, {}, [modelRuleOn(blueprint.ruleOn ?? '')]);
  }
  if (blueprint.requires && own.length > 1) {
    const exclusive = blueprint.requires === 'one';
    const rule = RequiredAny<Record<string, unknown>>([own[0].name, own[1].name], { exclusive });
    annotate(Generated, {}, [rule as ClassAnnotation]);
  }
  return { type: Generated, properties, hasGetter: !!blueprint.getter || !!base?.hasGetter };
}

function defineAccessor({ prototype }: Built['type'], name: string) {
  Object.defineProperty(prototype, name, {
    get(this: Model) {
      return this.stored(name);
    },
    set(this: Model, value: unknown) {
      this.store(name, value);
    },
  });
}
