import fc from 'fast-check';
import { LEAVES } from './leaves';
import { TRAITS } from './traits';

// A blueprint is plain data that describes a class, so that fast-check can print and shrink it.

export type TypeBlueprint =
  | { kind: 'leaf'; leaf: string; hint: number; rule: number }
  | { kind: 'object'; of: ClassBlueprint }
  | { kind: 'union'; base: ClassBlueprint | null; members: ClassBlueprint[]; hint: string | null }
  | {
      kind: 'list';
      of: TypeBlueprint;
      hint: string | null;
      unique: boolean;
      duplicate: boolean;
      pageSize: number | null;
    }
  | { kind: 'dictionary'; of: TypeBlueprint; unique: boolean };

export interface PropertyBlueprint {
  name: string;
  type: TypeBlueprint;
  traits: string[];
  /** Picks the initial value. 0 stands for null, where the type allows that. */
  initial: number;
  /** The property that its conditions read, and in which object. */
  reads: { name: string; from: 'own' | 'parent' | 'root' };
  declaredAs: (typeof DECLARATIONS)[number];
}

export interface ClassBlueprint {
  properties: PropertyBlueprint[];
  getter: (typeof GETTERS)[number];
  /** The property that a `@ModelRule` puts its issue on. */
  ruleOn: string | null;
  /** Whether a `@RequiredAny` names the first two properties, and if it is exclusive. */
  requires: 'any' | 'one' | null;
  /** Whether a `@Key` holds the record's `id`, which otherwise goes unseen. */
  hasKey: boolean;
}

/** So few that the members of a union share some. */
export const NAMES = ['value', 'name', 'size', 'items'];

const DECLARATIONS = ['field', 'accessor', 'composed', 'companion', 'borrowed', 'reduced'] as const;
const GETTERS = [null, 'total', 'private', 'position', 'parent'] as const;

const name = fc.constantFrom(...NAMES);
const seldom = <T>(usual: T, other: fc.Arbitrary<T>) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(usual) }, { weight: 1, arbitrary: other });

const leaf: fc.Arbitrary<TypeBlueprint> = fc.record({
  kind: fc.constant('leaf'),
  leaf: fc.constantFrom(...Object.keys(LEAVES)),
  hint: fc.nat(3),
  rule: fc.nat(12),
});

function typesTo(depth: number): fc.Arbitrary<TypeBlueprint> {
  if (!depth) return leaf;
  const inner = classesTo(depth - 1, 3);
  const item = typesTo(depth - 1).filter(
    (it) => it.kind !== 'leaf' || !LEAVES[it.leaf].needsInitialValue,
  );
  const unique = seldom(false, fc.constant(true));
  const object = fc.record({ kind: fc.constant('object'), of: inner });
  const union = fc.record({
    kind: fc.constant('union'),
    base: fc.option(classesTo(0, 2), { freq: 2 }),
    members: fc.array(inner, { minLength: 2, maxLength: 3 }),
    hint: fc.constantFrom(null, null, 'radio', 'select', 'classRadio', 'classSelect'),
  });
  const list = fc.record({
    kind: fc.constant('list'),
    of: fc.oneof(item, object, union),
    hint: fc.constantFrom(null, 'list', 'table', 'table', 'tags'),
    unique,
    duplicate: fc.boolean(),
    pageSize: fc.constantFrom(1, 1, 2, null),
  });
  const dictionary = fc.record({ kind: fc.constant('dictionary'), of: item, unique });
  return fc.oneof(
    { weight: 7, arbitrary: leaf },
    { weight: 1, arbitrary: object },
    { weight: 2, arbitrary: union },
    { weight: 2, arbitrary: list },
    { weight: 1, arbitrary: dictionary },
  );
}

function classesTo(depth: number, maxLength: number): fc.Arbitrary<ClassBlueprint> {
  const property = fc.record({
    name,
    type: typesTo(depth),
    traits: fc.uniqueArray(fc.constantFrom(...Object.keys(TRAITS)), { maxLength: 2 }),
    initial: fc.nat(3),
    reads: fc.record({ name, from: seldom('own', fc.constantFrom('parent', 'root')) }),
    declaredAs: seldom('field', fc.constantFrom(...DECLARATIONS)),
  });
  return fc.record({
    properties: fc.uniqueArray(property, { selector: (it) => it.name, minLength: 1, maxLength }),
    getter: fc.oneof(fc.constant(null), fc.constantFrom(...GETTERS)),
    ruleOn: seldom<string | null>(null, name),
    requires: seldom(null, fc.constantFrom(null, 'any' as const, 'one' as const)),
    hasKey: seldom(false, fc.constant(true)),
  });
}

export const blueprints = classesTo(3, NAMES.length);
