import { sameValue } from '../../values/equality';
import { isEmpty, isPlain, Values } from '../../values/shape';

/** The JSON of a whole record, before and after the changes. */
interface Documents {
  readonly before: unknown;
  readonly after: unknown;
}

/**
 * Makes the JSON of `changes()` a JSON Merge Patch (RFC 7396). A server merges every object in such a
 * patch with the one that it has, so an object that was replaced needs a null for each key that it
 * has lost. With `hasOmissions`, a key that `patch` lacks may have been left out on purpose.
 */
export function asMergePatch(patch: Values, documents: Documents, hasOmissions: boolean): Values {
  const { before, after } = documents;
  if (!isPlain(after)) return patch;
  const old = new Map(isPlain(before) ? Object.entries(before) : []);
  const now = new Map(Object.entries(after));
  const result = new Map(Object.entries(patch));
  for (const [key, value] of now) {
    const given = result.get(key);
    if (isPlain(given)) {
      result.set(key, asMergePatch(given, { before: old.get(key), after: value }, hasOmissions));
    } else if (result.has(key) || sameValue(old.get(key) ?? null, value)) {
      continue;
    } else if (!old.has(key)) {
      // Another class may have the same value under another key.
      if (!hasOmissions) result.set(key, value);
    } else if (Array.isArray(value) ? !value.length : isEmpty(value)) {
      // `omit: ['empty']` has left it out of an object that replaces another.
      result.set(key, null);
    }
  }
  for (const key of old.keys()) if (!now.has(key)) result.set(key, null);
  return Object.fromEntries(result);
}
