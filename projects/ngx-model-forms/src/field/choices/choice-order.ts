import { Choice } from 'ngx-model-forms/private';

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
