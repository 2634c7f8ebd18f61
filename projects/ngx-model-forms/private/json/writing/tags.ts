import { ModelClass } from '../../annotations/annotation';
import { DerivedType, derivedTypesOf, isA } from '../../metadata/derived-types';
import { lineageOf } from '../../metadata/merge';
import { isTagged, Original, Place, Tagging } from '../memory';
import { likeliestSpelling } from '../spelling';

const SAFE_INTEGER = /^(0|-?[1-9]\d{0,14})$/;

/** Each discriminator key, with the tag of the class or of its nearest tagged base. */
function tagsOf(type: ModelClass, derived: readonly DerivedType[]): Map<string, string> {
  const tags = new Map<string, string>();
  for (const level of derived.length ? lineageOf(type) : []) {
    for (const { key, tag } of derived.filter((it) => it.type === level)) {
      if (!tags.has(key)) tags.set(key, tag);
    }
  }
  return tags;
}

interface Examples {
  readonly original?: Original;
  readonly place?: Place;
  /** The classes of the `@OneOf` that the object stands in. */
  readonly union?: readonly DerivedType[];
  /** The key for a discriminator that has no example. */
  readonly keyFor: (declared: string) => string;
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

/** How an object is to say its class: as it came, or else as it or its neighbours said another. */
export function taggingFor(
  type: ModelClass,
  { original, place, union, keyFor }: Examples,
): Tagging {
  const tagged = union ?? derivedTypesOf(type);
  if (original?.type === type && cameWith(original.tagging, type, tagged)) {
    if (!union || isTagged(original.tagging)) return original.tagging;
  }
  const example = original && isTagged(original.tagging) ? original.tagging : place?.tagging;
  const own = tagsOf(type, tagged);
  const [nearest] = own.values();
  if (example?.wrapper && nearest !== undefined) {
    const spell = likeliestSpelling([[example.wrapper.tag, example.wrapper.key]]);
    return { tags: new Map(), wrapper: { key: spell(nearest), tag: nearest } };
  }
  const tags = new Map<string, { key: string; data: unknown }>();
  for (const [declared, tag] of own) {
    const like = example?.tags.get(declared);
    const isNumber = SAFE_INTEGER.test(tag) && typeof like?.data !== 'string';
    tags.set(declared, { key: like?.key ?? keyFor(declared), data: isNumber ? Number(tag) : tag });
  }
  return { tags };
}
