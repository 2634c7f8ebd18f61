import { sameItems } from '../values/equality';
import { Versions } from './row-matching';

function inOrderOf(side: keyof Versions, rows: readonly Versions[]): Versions[] {
  const positionOf = (row: Versions): number => Number(row[side]?.key);
  return rows.filter((row) => row[side]).sort((a, b) => positionOf(a) - positionOf(b));
}

/**
 * `leading`, with the rows that only `other` has. Each follows the row that it follows in `other`,
 * and those that end `other` come last.
 */
function interleave(leading: readonly Versions[], other: readonly Versions[]): Versions[] {
  const isLeading = new Set(leading);
  const followers = new Map<Versions | undefined, Versions[]>();
  let previous: Versions | undefined;
  let run: Versions[] = [];
  for (const row of other) {
    if (!isLeading.has(row)) {
      run.push(row);
      continue;
    }
    followers.set(previous, run);
    previous = row;
    run = [];
  }
  const middle = leading.flatMap((row) => [row, ...(followers.get(row) ?? [])]);
  return [...(followers.get(undefined) ?? []), ...middle, ...run];
}

export interface RowOrder {
  /** The rows that I or they have. */
  readonly rows: readonly Versions[];
  /** Whether both have moved rows, to different orders. Mine is then kept. */
  readonly isConflict: boolean;
}

export function mergeOrder(rows: readonly Versions[]): RowOrder {
  const common = rows.filter(({ base, mine, theirs }) => base && mine && theirs);
  const agree = (a: keyof Versions, b: keyof Versions): boolean =>
    sameItems(inOrderOf(a, common), inOrderOf(b, common));
  const [mine, theirs] = [inOrderOf('mine', rows), inOrderOf('theirs', rows)];
  if (agree('base', 'mine')) {
    const haveMoved = !agree('base', 'theirs');
    return {
      rows: haveMoved ? interleave(theirs, mine) : interleave(mine, theirs),
      isConflict: false,
    };
  }
  const isConflict = !agree('base', 'theirs') && !agree('mine', 'theirs');
  return { rows: interleave(mine, theirs), isConflict };
}
