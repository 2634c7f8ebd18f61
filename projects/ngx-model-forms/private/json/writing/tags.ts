import { ModelClass } from '../../annotations/annotation';
import { DerivedType, derivedTypesOf, isA } from '../../metadata/derived-types';
import { lineageOf } from '../../metadata/merge';
import { isTagged, Original, Place, Tagging } from '../memory';
import { likeliestSpelling } from '../spelling';

const SAFE_INTEGER = /^(0|-?[1-9]\d{0,14})$/;

/** Each discriminator key, with the tags of the class or of its nearest tagged base. */
export function tagsOf(type: ModelClass, derived: readonly DerivedType[]): Map<string, string[]> {
  const tags = new Map<string, string[]>();
  for (const level of lineageOf(type)) {
    const own = derived.filter((it) => it.type === level);
    for (const { key } of own) {
      const underKey = own.filter((it) => it.key === key).map(({ tag }) => tag);
      if (!tags.has(key)) tags.set(key, [...new Set(underKey)]);
    }
  }
  return tags;
}

/** A tag as JSON has it where there is no example. */
export function tagData(tag: string): string | number {
  return SAFE_INTEGER.test(tag) ? Number(tag) : tag;
}

interface Examples {
  readonly original?: Original;
  readonly place?: Place;
  /** The classes of the `@OneOf` that the object stands in. */
  readonly union?: readonly DerivedType[];
  /** The key for a discriminator that has no example. */
  readonly keyFor: (declared: string) => string;
  /** What the object's own property for a discriminator holds, if it has one. */
  readonly heldFor: (declared: string) => unknown;
}

/** An object may have come in another union, where its class has another tag, or in none. */
function cameWith(
  { wrapper, tags }: Tagging,
  type: ModelClass,
  tagged: readonly DerivedType[],
): boolean {
  const own = tagged.filter((it) => isA(type, it.type));
  if (wrapper) return own.some(({ tag }) => tag === wrapper.tag);
  const isOwn = ([key, { data }]: [string, { data: unknown }]): boolean =>
    own.some((it) => it.key === key && it.tag === String(data));
  return [...tags].every(isOwn);
}

/** Where a class has several tags, the one that the object's own property holds. */
function heldTags(own: ReadonlyMap<string, string[]>, { heldFor }: Examples): Map<string, string> {
  const held = new Map<string, string>();
  for (const [key, tags] of own) {
    const tag = tags.length > 1 && String(heldFor(key));
    if (tag && tags.includes(tag)) held.set(key, tag);
  }
  return held;
}

/** How an object is to say its class: as it came, or else as it or its neighbours said another. */
export function taggingFor(type: ModelClass, examples: Examples): Tagging {
  const { original, place, union, keyFor } = examples;
  const tagged = union ?? derivedTypesOf(type);
  // Most classes have no tag.
  if (!tagged.length) return { tags: new Map() };
  const own = tagsOf(type, tagged);
  const held = heldTags(own, examples);
  if (original?.type === type && cameWith(original.tagging, type, tagged)) {
    const isEdited = [...original.tagging.tags].some(
      ([key, { data }]) => held.has(key) && held.get(key) !== String(data),
    );
    if (!isEdited && (!union || isTagged(original.tagging))) return original.tagging;
  }
  const example = original && isTagged(original.tagging) ? original.tagging : place?.tagging;
  const chosen = new Map([...own].map(([key, [first]]) => [key, held.get(key) ?? first]));
  const [nearest] = chosen.values();
  if (example?.wrapper && nearest !== undefined) {
    const spell = likeliestSpelling([[example.wrapper.tag, example.wrapper.key]]);
    return { tags: new Map(), wrapper: { key: spell(nearest), tag: nearest } };
  }
  const tags = new Map<string, { key: string; data: unknown }>();
  for (const [declared, tag] of chosen) {
    const like = example?.tags.get(declared);
    const data = typeof like?.data === 'string' ? tag : tagData(tag);
    tags.set(declared, { key: like?.key ?? keyFor(declared), data });
  }
  return { tags };
}
