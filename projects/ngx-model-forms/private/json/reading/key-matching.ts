import { sharedKeyError } from '../../errors';
import { loosely } from '../spelling';

/** What a key can be for. */
interface Named {
  readonly name: string;
  readonly jsonName?: string;
}

/** How well a key fits, best first. `name` is the name of a property that has a `@JsonName`. */
const FITS = ['exact', 'case', 'loose', 'name'] as const;
type Fit = (typeof FITS)[number];

/** Finds the keys of an object that are for each of some names. */
export class KeyMatcher<T extends Named> {
  private readonly exact = new Map<string, T>();
  private readonly byCase = new Map<string, T>();
  private readonly loose = new Map<string, T[]>();
  private readonly byName = new Map<string, T>();

  constructor(
    readonly all: readonly T[],
    owner: { readonly name: string },
  ) {
    for (const named of all) {
      const key = named.jsonName ?? named.name;
      const twin = this.exact.get(key);
      if (twin) throw sharedKeyError(owner, key, [twin.name, named.name]);
      this.exact.set(key, named);
      this.byCase.set(key.toLowerCase(), named);
      this.loose.set(loosely(key), [...(this.loose.get(loosely(key)) ?? []), named]);
      this.byName.set(named.name, named);
    }
  }

  /** Whether a key is for any of the names. */
  knows(key: string): boolean {
    return !!this.fitOf(key);
  }

  /** By key, what it is for. `refuse` hears of each choice that would be a guess. */
  match(keys: readonly string[], refuse: (problem: string, at: string) => void): Map<string, T> {
    const best = new Map<T, { readonly key: string; readonly fit: Fit }>();
    const rivals = new Map<T, string>();
    for (const key of keys) {
      const [fit, named, other] = this.fitOf(key) ?? [];
      if (!fit || !named) continue;
      const held = best.get(named);
      if (other) {
        refuse(`"${key}" could be ${named.name} or ${other.name}. Say which with @JsonName.`, key);
      } else if (held?.key.toLowerCase() === key.toLowerCase()) {
        refuse(`"${held.key}" and "${key}" differ only by case. Send one.`, named.name);
      } else if (held?.fit === fit) {
        rivals.set(named, key);
      } else if (!held || FITS.indexOf(fit) < FITS.indexOf(held.fit)) {
        best.set(named, { key, fit });
        rivals.delete(named);
      }
    }
    for (const [named, key] of rivals) {
      refuse(`"${best.get(named)?.key}" and "${key}" both spell it. Send one.`, named.name);
    }
    return new Map([...best].map(([named, { key }]) => [key, named]));
  }

  private fitOf(key: string): [Fit, ...T[]] | undefined {
    const exact = this.exact.get(key);
    if (exact) return ['exact', exact];
    const byCase = this.byCase.get(key.toLowerCase());
    if (byCase) return ['case', byCase];
    const loose = this.loose.get(loosely(key));
    if (loose) return ['loose', ...loose];
    const byName = this.byName.get(key);
    return byName && ['name', byName];
  }
}
