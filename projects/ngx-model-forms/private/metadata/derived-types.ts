import { ModelClass, ModelText } from '../annotations/annotation';
import { CLASS_ITSELF } from '../annotations/store';
import { Discriminators } from '../annotations/structure';
import { asInstance, defaultsOf } from '../values/construct';
import { isPlain, Values } from '../values/shape';
import { lineageOf, mergedEntries, perClass, resolveClass, valuesIn } from './merge';

export interface DerivedType {
  /** The JSON key that holds the tag. */
  readonly key: string;
  readonly tag: string;
  readonly type: ModelClass;
}

export function isA(type: ModelClass, base: ModelClass): boolean {
  return type === base || type.prototype instanceof base;
}

function discriminatorsOf(type: ModelClass): Discriminators[] {
  return valuesIn(mergedEntries(type, CLASS_ITSELF), 'derivedTypes');
}

/** Every tagged class in the hierarchy that `type` belongs to, at any level. */
export const derivedTypesOf = /* @__PURE__ */ perClass((type): readonly DerivedType[] => {
  const found: DerivedType[] = [];
  const seen = new Set<Discriminators>();
  const search = (level: ModelClass): void => {
    for (const each of discriminatorsOf(level)) {
      if (seen.has(each)) continue;
      seen.add(each);
      const types = Object.entries(each.types());
      found.push(...types.map(([tag, derived]) => ({ key: each.key, tag, type: derived })));
      types.forEach(([, derived]) => search(derived));
    }
  };
  lineageOf(type).reverse().forEach(search);
  return found;
});

/** Cached, as the label of every row asks. */
const classLabelsOf = /* @__PURE__ */ perClass((type) =>
  valuesIn<ModelText>(mergedEntries(type, CLASS_ITSELF), 'label'),
);

/** The name that `@Display` on the class, or on a base, gives it. */
export function classLabelOf(type: ModelClass): ModelText | undefined {
  return classLabelsOf(type).at(-1);
}

export function discriminatorKeysOf(type: ModelClass): string[] {
  return discriminatorsOf(type).map(({ key }) => key);
}

/** Whether `requireTag` rules a class out, as neither it nor a base of it has a tag. */
export function lacksRequiredTag(type: ModelClass): boolean {
  const tagged = derivedTypesOf(type);
  if (!tagged.length || tagged.some((it) => isA(type, it.type))) return false;
  return discriminatorsOf(type).some(({ requireTag }) => requireTag);
}

/** The classes that `@OneOf` lists, then those that their own `@DerivedTypes` add below them. */
export function membersOfUnion({ key, types }: Discriminators, place: string): DerivedType[] {
  const listed = Object.entries(resolveClass(types, place)).map(([tag, type]) => ({
    key,
    tag,
    type: resolveClass(() => type, place),
  }));
  const below = listed.flatMap(({ type }) =>
    derivedTypesOf(type).filter((it) => isA(it.type, type)),
  );
  return [...listed, ...below];
}

/** What a property says about the class of its value. */
export interface Holder {
  readonly fallbackType?: ModelClass;
  readonly union?: readonly DerivedType[];
}

/** The member of a union that a literal's tag names. */
export function memberTaggedIn(
  holder: Holder | undefined,
  value: unknown,
): DerivedType | undefined {
  if (!holder?.union || !isPlain(value)) return undefined;
  return holder.union.find(({ key, tag }) => value[key] != null && String(value[key]) === tag);
}

/** A property's object as an instance. A literal takes the class of its tag, or the declared one. */
export function instanceIn(holder: Holder | undefined, value: object): Values {
  const member = memberTaggedIn(holder, value);
  const instance = asInstance(value, member?.type ?? holder?.fallbackType);
  if (member && !(member.key in defaultsOf(member.type))) delete instance[member.key];
  return instance;
}
