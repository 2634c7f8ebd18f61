import { sameValue } from './equality';
import { isObject, isPlain } from './shape';

// Options may differ only inside, as `{ id: { value } }` do. They may also share a large parent,
// which must not be read for each of them.
const LEVELS = 3;
const PARTS_INSIDE = 16;

function summaryOf(value: unknown, level: number): string {
  if (!isObject(value)) return typeof value === 'function' ? '' : String(value);
  if (value instanceof Date) return String(value.getTime());
  if (level === LEVELS || (level > 0 && Array.isArray(value) && value.length > PARTS_INSIDE))
    return '';
  const keys = Object.keys(value);
  if (level > 0 && keys.length > PARTS_INSIDE) return '';
  return String(keys.sort().map((key) => `${key}=${summaryOf(value[key], level + 1)}`));
}

/** Equal values have equal fingerprints, and unequal ones seldom do. */
function fingerprintOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  // A File has no keys, and so equals only itself.
  const hasContent =
    Object.keys(value).length > 0 ||
    value instanceof Date ||
    Array.isArray(value) ||
    isPlain(value);
  return hasContent ? summaryOf(value, 0) : value;
}

/** A map whose keys compare by content. Of two equal keys, the first one counts. */
export class ValueMap<T> {
  private readonly byFingerprint = new Map<unknown, { key: unknown; value: T }[]>();

  add(key: unknown, value: T): void {
    const fingerprint = fingerprintOf(key);
    const alike = this.byFingerprint.get(fingerprint);
    if (alike) alike.push({ key, value });
    else this.byFingerprint.set(fingerprint, [{ key, value }]);
  }

  get(key: unknown): T | undefined {
    return this.byFingerprint.get(fingerprintOf(key))?.find((it) => sameValue(it.key, key))?.value;
  }
}
