import { unknownKeysOf } from '../json/memory';
import { loosely } from '../json/spelling';
import { Property } from '../metadata/property';
import { construct, defaultsOf } from '../values/construct';
import { dataOf } from '../values/data';
import { asValues, classOf, isEmpty, isObject } from '../values/shape';
import { Part, rowsOf } from './parts';

/** What identifies a row or a nested object. */
export interface ObjectKey {
  /** The same for 7 and '7'. */
  readonly text: string;
  /** Whether it is the class's initial value, as 0 may be, and so may stand for no key yet. */
  readonly isInitial: boolean;
}

function isId(name: string): boolean {
  return loosely(name) === 'id';
}

/** The properties that have `@Key`, or else the `id`. */
export function keyPartsOf(object: Part): Part[] {
  const parts = object.kind === 'object' ? rowsOf(object) : [];
  const marked = parts.filter(({ property }) => property?.isKey);
  if (marked.length) return marked;
  const id = object.children.get('id') ?? parts.find(({ key }) => isId(String(key)));
  return id && object.kind === 'object' ? [id] : [];
}

function textOf(value: unknown, property?: Property): string {
  const data = dataOf(property, value);
  if (!isObject(data)) return String(data);
  return JSON.stringify(data, (_, it: unknown) => (typeof it === 'bigint' ? String(it) : it));
}

/** The `id` that came with `roundTrip`, where the class has no property for it. */
function unseenKeyOf(object: object): ObjectKey | undefined {
  const unseen = asValues(unknownKeysOf(object));
  const id = unseen['id'] ?? unseen[Object.keys(unseen).find(isId) ?? 'id'];
  return isEmpty(id) ? undefined : { text: textOf(id), isInitial: false };
}

/** Undefined for an object that has no key, or whose key is blank. */
export function keyOf(object: Part): ObjectKey | undefined {
  if (object.kind !== 'object' || !isObject(object.value)) return undefined;
  const parts = keyPartsOf(object);
  if (!parts.length) return unseenKeyOf(object.value);
  if (parts.every(({ value }) => isEmpty(value))) return undefined;
  const type = classOf(object.value);
  const texts = parts.map(({ value, property }) => textOf(value, property));
  // A literal has no class to give it an initial value.
  const initialOf = (key: Part['key']): unknown => (type === Object ? 0 : defaultsOf(type)[key]);
  return {
    text: texts.length > 1 ? JSON.stringify(texts) : texts[0],
    isInitial: parts.every(
      ({ key, property }, at) => textOf(initialOf(key), property) === texts[at],
    ),
  };
}

/** The key of an object that a server knows. */
export function savedKeyOf(object: Part): string | undefined {
  const key = keyOf(object);
  return key && !key.isInitial ? key.text : undefined;
}

/**
 * The key that tells a whole record from another. A class that makes up a key for each new
 * instance, as with `crypto.randomUUID()`, has none: two blank forms are the same record.
 */
export function recordKeyOf(record: Part): string | undefined {
  const type = classOf(Object(record.value));
  const isMadeUp = ({ key, property }: Part): boolean =>
    textOf(construct(type)[key], property) !== textOf(defaultsOf(type)[key], property);
  return keyPartsOf(record).some(isMadeUp) ? undefined : savedKeyOf(record);
}
