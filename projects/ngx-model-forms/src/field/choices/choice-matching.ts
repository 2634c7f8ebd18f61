import { isObject, sameValue } from 'ngx-model-forms/private';
import { Choice } from './option-loading';

/** Equal values have equal fingerprints, and unequal ones seldom do. */
function fingerprintOf(value: unknown): unknown {
  if (!isObject(value)) return value ?? null;
  if (value instanceof Date) return value.getTime();
  const simple = Object.entries(value).filter(([, part]) => Object(part) !== part);
  return String(simple.map(([key, part]) => `${key}=${String(part)}`).sort());
}

/** Makes a function that finds a value's choice without comparing it with every one. */
export function choiceFinder(choices: readonly Choice[]): (value: unknown) => Choice | undefined {
  const byFingerprint = new Map<unknown, Choice[]>();
  for (const choice of choices) {
    const fingerprint = fingerprintOf(choice.value);
    const alike = byFingerprint.get(fingerprint);
    if (alike) alike.push(choice);
    else byFingerprint.set(fingerprint, [choice]);
  }
  return (value) =>
    byFingerprint.get(fingerprintOf(value))?.find((it) => sameValue(it.value ?? null, value));
}

function followsOrder(choices: readonly Choice[], all: readonly Choice[]): boolean {
  const positions = new Map(all.map((choice, index) => [choice, index]));
  const ranks = choices.map((choice) => positions.get(choice) ?? -1);
  return ranks.every((rank, index) => index === 0 || ranks[index - 1] < rank);
}

/**
 * Boxes say which choices are ticked, and nothing of their order. Where the list came in an order
 * of its own, `original`, its items keep that, and new ones follow. Another order is the editor's.
 */
export function inOriginalOrder(
  chosen: readonly Choice[],
  original: readonly Choice[],
  all: readonly Choice[],
): readonly Choice[] {
  if (!followsOrder(chosen, all) || followsOrder(original, all)) return chosen;
  const ticked = new Set(chosen);
  return [...new Set([...original.filter((choice) => ticked.has(choice)), ...chosen])];
}
