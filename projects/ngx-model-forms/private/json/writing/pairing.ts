import { isObject } from '../../values/shape';
import { MAX_DEPTH } from '../../values/trail';
import { Received } from '../memory';

/** Equal for equal single values and lists of them. An object has a memory of its own. */
function fingerprintOf(value: unknown, depth = 0): string {
  if (value instanceof Date) return `@${value.getTime()}`;
  if (Array.isArray(value)) {
    return depth > MAX_DEPTH ? '' : `[${value.map((item) => fingerprintOf(item, depth + 1))}]`;
  }
  return isObject(value) || value === undefined ? '{}' : `${typeof value} ${String(value)}`;
}

function valueIn({ value, items }: Received): unknown {
  return items ? items.map(valueIn) : value;
}

/**
 * For each item of a list, the one that it came as. Single values have no identity, so an item is
 * paired with an equal one at its position, or one that has moved, or else what it has replaced.
 */
export function pairItems(
  items: readonly unknown[],
  received: readonly Received[],
): (Received | undefined)[] {
  const now = Array.from(items, (item) => fingerprintOf(item));
  const then = received.map((it) => fingerprintOf(valueIn(it)));
  const displaced = new Map<string, number[]>();
  for (let index = then.length - 1; index >= 0; index--) {
    if (then[index] === now[index]) continue;
    const positions = displaced.get(then[index]) ?? [];
    positions.push(index);
    displaced.set(then[index], positions);
  }
  return now.map((print, index) => {
    const position = print === then[index] ? index : (displaced.get(print)?.pop() ?? index);
    return received.at(position);
  });
}
