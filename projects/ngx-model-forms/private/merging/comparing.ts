import { unknownKeysOf } from '../json/memory';
import { accessorsOf } from '../values/construct';
import { dataOf } from '../values/data';
import { sameAs } from '../values/equality';
import { PathSegment } from '../values/path';
import { classOf, isEmpty, isInstance, isObject, isPlain, writesOwnJson } from '../values/shape';
import { MAX_DEPTH } from '../values/trail';
import { Part, rowsOf } from './parts';
import { keyPartsOf } from './row-keys';

/** An object's own keys, and its class's accessors, which may stand for `#private` fields. */
function dataKeysOf(object: object): string[] {
  const accessors = isInstance(object) ? [...accessorsOf(classOf(object))] : [];
  const stored = accessors.filter(([, { get, set }]) => get && set).map(([name]) => name);
  return [...Object.keys(object), ...stored];
}

/** `sameValue` for data that may have accessors, a `toJSON`, or cycles, as an ignored property may. */
function sameDeep(a: unknown, b: unknown, open = new Map<unknown, unknown>(), depth = 0): boolean {
  if (a === b) return true;
  // An accessor may give a new object each time, without end.
  if (depth > MAX_DEPTH) return false;
  const sameInside = (first: unknown, second: unknown): boolean =>
    sameDeep(first, second, open, depth + 1);
  if (writesOwnJson(a) && writesOwnJson(b)) return sameInside(a.toJSON(), b.toJSON());
  if (a instanceof Map && b instanceof Map) return sameInside([...a], [...b]);
  if (a instanceof Set && b instanceof Set) return sameInside([...a], [...b]);
  const keys = isObject(a) ? dataKeysOf(a) : [];
  if (!isObject(a) || !isObject(b) || !keys.length) return sameAs(undefined, a, b);
  if (open.get(a) === b) return true;
  open.set(a, b);
  if (Array.isArray(a) !== Array.isArray(b) || keys.length !== dataKeysOf(b).length) return false;
  return keys.every((key) => key in b && sameInside(a[key], b[key]));
}

function sameSingleValue(a: Part, b: Part): boolean {
  const [first, second] = [a, b].map(({ property, value }) => dataOf(property, value ?? null));
  return a.property?.dataType === 'date' && !Array.isArray(first) && !isPlain(first)
    ? sameAs('date', first, second)
    : sameDeep(first, second);
}

function holdsNothing(part: Part | undefined): boolean {
  return !part || (part.kind === 'list' ? !part.children.size : part.value == null);
}

/** The properties of an object that its user can edit, but for its key. */
export function editablePartsOf(object: Part): Part[] {
  const keys = keyPartsOf(object);
  return rowsOf(object).filter((part) => {
    const { ignored, readOnly, hidden, hint } = part.property ?? {};
    const isLocked = ignored || readOnly === true || hidden === true || hint === 'hidden';
    return !isLocked && !keys.includes(part);
  });
}

export function sameUnknownKeys(a: Part, b: Part): boolean {
  return sameDeep(unknownKeysOf(Object(a.value)), unknownKeysOf(Object(b.value)));
}

type Scope = 'all' | 'editable';

function compare(given: Part | undefined, other: Part | undefined, scope: Scope): boolean {
  if (given?.unreadableText !== undefined || other?.unreadableText !== undefined) return false;
  const [a, b] = [given?.entered ?? given, other?.entered ?? other];
  if (scope === 'editable' && isEmpty(a?.value) && isEmpty(b?.value)) return true;
  if (!a || !b || a.kind !== b.kind) return holdsNothing(a) && holdsNothing(b);
  if (a.kind === 'value') return sameSingleValue(a, b);
  const isSameAt = (key: PathSegment): boolean =>
    compare(a.children.get(key), b.children.get(key), scope);
  if (a.kind !== 'object') {
    const keys = [...a.children.keys()];
    return (
      keys.length === b.children.size && keys.every((it) => b.children.has(it) && isSameAt(it))
    );
  }
  if (classOf(Object(a.value)) !== classOf(Object(b.value))) return false;
  if (scope === 'all' && !sameUnknownKeys(a, b)) return false;
  const parts = [a, b].flatMap(scope === 'all' ? rowsOf : editablePartsOf);
  return [...new Set(parts.map(({ key }) => key))].every(isSameAt);
}

/** Whether two parts would be saved alike. A missing part is the same as null. */
export function sameParts(a: Part | undefined, b: Part | undefined): boolean {
  return compare(a, b, 'all');
}

/**
 * Whether two parts are alike in all that a user can edit. A server that stores an object fills in
 * the rest, such as its key and a read-only total, and may store blank text as null.
 */
export function sameEditable(a: Part | undefined, b: Part | undefined): boolean {
  return compare(a, b, 'editable');
}
