import { sameValue } from './equality';
import { isObject } from './shape';

/** Equal values have equal fingerprints, and unequal ones seldom do. */
function fingerprintOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (value instanceof Date) return value.getTime();
  const simple = Object.entries(value).filter(([, part]) => Object(part) !== part);
  return String(simple.map(([key, part]) => `${key}=${String(part)}`).sort());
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
