import { ModelClass } from '../../annotations/annotation';
import { DerivedType, derivedTypesOf, isA, lacksRequiredTag } from '../../metadata/derived-types';
import { defaultsOf } from '../../values/construct';
import { classOf, isInstance, isPlain, Values } from '../../values/shape';
import { Tagging } from '../memory';
import { loosely } from '../spelling';
import { KeyMatcher } from './key-matching';
import { quote } from './quote';

/** What is known of an object before its data is read. */
export interface Expected {
  readonly type: ModelClass;
  /** False where `type` is only the class of an initial value, so that a tag may name a sibling. */
  readonly isBound: boolean;
  readonly initial?: unknown;
  /** The classes of `@OneOf`, one of which it must be. */
  readonly union?: readonly DerivedType[];
}

/** The class that an object's data is read as, and what said so. */
export interface Identified {
  readonly type: ModelClass;
  /** The object, without any wrapper. */
  readonly source: Values;
  readonly tagging: Tagging;
  /** The keys for tags, also those that hold null. */
  readonly tagKeys: readonly string[];
}

interface Inquiry {
  readonly refuse: (problem: string, at: string) => undefined;
  readonly isProperty: (type: ModelClass, key: string) => boolean;
}

const UNTAGGED: Tagging = { tags: new Map() };

const tagMatchers = /* @__PURE__ */ new WeakMap<object, KeyMatcher<{ name: string }>>();

function tagMatcherOf(
  tagged: readonly DerivedType[],
  type: ModelClass,
): KeyMatcher<{ name: string }> {
  let matcher = tagMatchers.get(tagged);
  if (!matcher) {
    const keys = [...new Set(tagged.map(({ key }) => key))];
    matcher = new KeyMatcher(
      keys.map((name) => ({ name })),
      type,
    );
    tagMatchers.set(tagged, matcher);
  }
  return matcher;
}

function candidatesFor(type: ModelClass, { isBound, union }: Expected): DerivedType[] {
  return (union ?? derivedTypesOf(type)).filter(
    (it) => !isBound || isA(it.type, type) || isA(type, it.type),
  );
}

function unknownTag(tag: unknown, known: readonly DerivedType[]): string {
  return `${quote(tag)} is not a known type. Use one of: ${known.map((it) => it.tag).join(', ')}.`;
}

/** A tag may name a base of the class that is already known. */
function narrowed(type: ModelClass, tagged: ModelClass): ModelClass {
  return isA(type, tagged) ? type : tagged;
}

/** Reads `{ "card": { … } }`, and leaves any other object as it is. */
function unwrap(found: Identified, expected: Expected, inquiry: Inquiry): Identified | undefined {
  const { type, source } = found;
  const [key, ...others] = Object.keys(source);
  const inner = source[key];
  if (others.length || !isPlain(inner) || inquiry.isProperty(type, key)) return found;
  const known = candidatesFor(type, expected);
  const match =
    known.find(({ tag }) => tag === key) ?? known.find(({ tag }) => loosely(tag) === loosely(key));
  if (match) {
    const tagging = { ...UNTAGGED, wrapper: { key, tag: match.tag } };
    return { type: narrowed(type, match.type), source: inner, tagging, tagKeys: [] };
  }
  // Taken for an unknown key, it would leave a blank object in place of its content.
  const wrapsProperties = Object.keys(inner).some((name) => inquiry.isProperty(type, name));
  return wrapsProperties ? inquiry.refuse(unknownTag(key, known), key) : found;
}

function identifyByTags(
  source: Values,
  expected: Expected,
  inquiry: Inquiry,
): Identified | undefined {
  const { type: declared, union } = expected;
  let type = source instanceof declared && isInstance(source) ? classOf(source) : declared;
  const tagged = union ?? derivedTypesOf(type);
  if (!tagged.length) return { type, source, tagging: UNTAGGED, tagKeys: [] };

  const matched = tagMatcherOf(tagged, type).match(Object.keys(source), inquiry.refuse);
  const tags = new Map<string, { key: string; data: unknown }>();
  for (const [key, { name }] of matched) {
    const data = source[key];
    if (data == null) continue;
    const known = candidatesFor(type, expected).filter((it) => it.key === name);
    const match = typeof data !== 'object' && known.find(({ tag }) => tag === String(data));
    // A property such as `_type` is only spelled like the discriminator `type`.
    const isOtherProperty = key.toLowerCase() !== name.toLowerCase() && key in defaultsOf(type);
    if (!match && isOtherProperty) continue;
    if (!match) return inquiry.refuse(unknownTag(data, known), name);
    type = narrowed(type, match.type);
    tags.set(name, { key, data });
  }
  const found = { type, source, tagging: { tags }, tagKeys: [...matched.keys()] };
  return matched.size ? found : unwrap(found, expected, inquiry);
}

/** Undefined for an object that has been refused. */
export function identify(
  source: Values,
  expected: Expected,
  inquiry: Inquiry,
): Identified | undefined {
  const found = identifyByTags(source, expected, inquiry);
  if (!found) return undefined;
  const { union } = expected;
  // A union has no base class to fall back on.
  const isMissing = union
    ? !union.some(({ type }) => isA(found.type, type))
    : lacksRequiredTag(found.type);
  const known = isMissing ? (union ?? candidatesFor(found.type, expected)) : [];
  if (!known.length) return found;
  const { key } = known[0];
  const tags = known.filter((it) => it.key === key).map(({ tag }) => tag);
  return inquiry.refuse(`The type is missing. Use one of: ${tags.join(', ')}.`, key);
}
