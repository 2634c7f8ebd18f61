import { ANY_OF } from '../metadata/branches';
import { toDay } from './dates';
import { classOf, isObject, isPlain } from './shape';

/** Compares by content: dates by time, arrays and objects key by key, to 64 levels. */
export function sameValue(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || depth > 64) return false;
  if (a instanceof Date || b instanceof Date) {
    return a instanceof Date && b instanceof Date && Object.is(+a, +b);
  }
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  if (keys.length !== Object.keys(b).length) return false;
  // A File or a Map has no keys to tell it from another.
  if (!keys.length) return Array.isArray(a) || (isPlain(a) && isPlain(b));
  return keys.every((key) => key in b && sameValue(a[key], b[key], depth + 1));
}

/** For two values with the same content. A class may be all that tells one branch from another. */
function sameClasses(a: unknown, b: unknown): boolean {
  if (a === b || !isObject(a) || !isObject(b)) return true;
  return classOf(a) === classOf(b) && Object.keys(a).every((key) => sameClasses(a[key], b[key]));
}

/** `sameValue` for values of a data type. Many moments, and many texts, stand for one `date`. */
export function sameAs(dataType: string | undefined, a: unknown, b: unknown): boolean {
  if (dataType === ANY_OF) return sameValue(a, b) && sameClasses(a, b);
  if (dataType !== 'date') return sameValue(a, b);
  return sameValue(toDay(a) ?? a, toDay(b) ?? b);
}

/** Whether two lists hold the very same items, in the same order. */
export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}
