import { isEmpty, isObject } from '../values/shape';
import { editablePartsOf, sameEditable } from './comparing';
import { Part, shownValueOf } from './parts';

// Pairs the rows of two versions of a list where no key says which is which. Each function gives
// its pairs as a map from the first list's rows to the second's, and uses no row twice.

/** Past this many combinations, `pairBySimilarity` goes by order alone. */
const MAX_COMBINATIONS = 40_000;

/** Equal for rows that `sameEditable` finds alike, and mostly not for others. */
function hashOf(row: Part): string {
  const texts = editablePartsOf(row)
    .filter(({ property }) => property?.dataType !== 'date' && !property?.converter)
    .map(shownValueOf)
    .filter((value) => !isObject(value) && !isEmpty(value))
    .map(String);
  return texts.sort().join();
}

/** Pairs the rows that are alike in all that a user can edit. */
export function pairByContent(rows: readonly Part[], others: readonly Part[]): Map<Part, Part> {
  const pairs = new Map<Part, Part>();
  if (!rows.length) return pairs;
  const byHash = new Map<string, Set<Part>>();
  for (const other of others) {
    const hash = hashOf(other);
    byHash.set(hash, (byHash.get(hash) ?? new Set<Part>()).add(other));
  }
  for (const row of rows) {
    const candidates = byHash.get(hashOf(row)) ?? new Set();
    for (const candidate of candidates) {
      if (!sameEditable(row, candidate)) continue;
      pairs.set(row, candidate);
      candidates.delete(candidate);
      break;
    }
  }
  return pairs;
}

function foldedTextOf(part: Part | undefined): string | undefined {
  const value = shownValueOf(part);
  return typeof value === 'string' ? value.replace(/\s/g, '').toLowerCase() : undefined;
}

/** Whether two values are equal but for case and spaces, which a server may correct. */
function isSimilar(part: Part, other: Part | undefined): boolean {
  const text = foldedTextOf(part);
  return (!!text && text === foldedTextOf(other)) || sameEditable(part, other);
}

/** Pairs as many rows as it can: first those with the most similar values, and then in order. */
export function pairBySimilarity(rows: readonly Part[], others: readonly Part[]): Map<Part, Part> {
  if (rows.length * others.length > MAX_COMBINATIONS) {
    return new Map(rows.slice(0, others.length).map((row, index) => [row, others[index]]));
  }
  const combinations = rows.flatMap((row) => {
    const parts = editablePartsOf(row);
    return others.map((other) => {
      const similar = parts.filter((part) => isSimilar(part, other.children.get(part.key)));
      return { row, other, score: similar.length };
    });
  });
  const pairs = new Map<Part, Part>();
  const used = new Set<Part>();
  // The sort is stable, so equal scores stay in order.
  for (const { row, other } of combinations.sort((a, b) => b.score - a.score)) {
    if (pairs.has(row) || used.has(other)) continue;
    pairs.set(row, other);
    used.add(other);
  }
  return pairs;
}
