import { ModelClass } from '../../annotations/annotation';
import { derivedTypesOf } from '../../metadata/derived-types';
import { lineageOf } from '../../metadata/merge';
import { isTagged, Original, Place, Tagging } from '../memory';
import { likeliestSpelling } from '../spelling';

const SAFE_INTEGER = /^(0|-?[1-9]\d{0,14})$/;

/** Each discriminator key, with the tag of the class or of its nearest tagged base. */
function tagsOf(type: ModelClass): Map<string, string> {
  const tags = new Map<string, string>();
  const derived = derivedTypesOf(type);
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
  /** The key for a discriminator that has no example. */
  readonly keyFor: (declared: string) => string;
}

/** How an object is to say its class: as it came, or else as it or its neighbours said another. */
export function taggingFor(type: ModelClass, { original, place, keyFor }: Examples): Tagging {
  if (original?.type === type) return original.tagging;
  const example = original && isTagged(original.tagging) ? original.tagging : place?.tagging;
  const own = tagsOf(type);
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
