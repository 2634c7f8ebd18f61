import { sameEditable, sameUnknownKeys } from './comparing';
import { Origin, origins } from './origins';
import { Part, rowsOf } from './parts';
import { keyOf } from './row-keys';
import { pairByContent, pairBySimilarity } from './row-pairing';

/** One value in the three versions of a record. A version that lacks the value has no part. */
export interface Versions {
  base?: Part;
  mine?: Part;
  theirs?: Part;
}

type Side = keyof Versions;

const SIDES: readonly Side[] = ['base', 'mine', 'theirs'];

function originOf({ value }: Part): Origin | undefined {
  const origin = origins.get(Object(value));
  return origin?.isReplaced ? undefined : origin;
}

/** Whether a row is a form's copy of one that was added since the form was loaded. */
function isAdded(row: Part): boolean {
  const origin = originOf(row);
  return !!origin && origin.position === undefined;
}

/**
 * Finds which rows of the three versions of a list are the same row. Keys decide first. A row of
 * mine that has no key is found in the base by its `Origin`. A row that the server has given a key
 * is found among their rows by its content.
 */
class RowMatcher {
  private readonly rows: Record<Side, readonly Part[]>;
  private readonly keys = new Map<Part, string | undefined>();
  private readonly matches = new Map<Part, Versions>();

  constructor(
    private readonly lists: Versions,
    /** Whether the base is what was sent, and theirs the server's answer to it. */
    private readonly isAnswer: boolean,
  ) {
    this.rows = {
      base: rowsOf(lists.base),
      mine: rowsOf(lists.mine),
      theirs: rowsOf(lists.theirs),
    };
    // An initial value such as 0 stands for no key, unless the server really has such a row.
    const theirInitials = this.rows.theirs.filter((row) => keyOf(row)?.isInitial && !isAdded(row));
    for (const side of SIDES) this.readKeys(side, theirInitials.length === 1);
  }

  /** Undefined where a row lacks a key that it needs, or two rows have the same key. */
  byKey(): Versions[] | undefined {
    const { base, theirs } = this.rows;
    if (theirs.some((row) => this.hasNoKey(row) && !isAdded(row))) return undefined;
    if (!this.joinEqualKeys()) return undefined;
    this.joinMineToBase();
    this.joinSavedRows();
    const isLost = (row: Part): boolean => this.hasNoKey(row) && !this.matches.get(row)?.theirs;
    return base.some(isLost) && !this.isAnswer ? undefined : this.result();
  }

  /** For a list that they have left as it was. Undefined for any other. */
  byPosition(): Versions[] | undefined {
    const { base, theirs } = this.rows;
    const isAlike = (row: Part, index: number): boolean => sameEditable(row, theirs[index]);
    if (base.length !== theirs.length || !base.every(isAlike)) return undefined;
    this.matches.clear();
    base.forEach((row, index) => {
      this.join('base', row, {});
      this.join('theirs', theirs[index], this.matchOf('base', row));
    });
    this.joinMineToBase();
    return this.result();
  }

  private readKeys(side: Side, mayBeInitial: boolean): void {
    let isInitialFree = mayBeInitial;
    for (const row of this.rows[side]) {
      const key = keyOf(row);
      const counts = !key?.isInitial || (isInitialFree && !isAdded(row));
      if (counts && key?.isInitial) isInitialFree = false;
      this.keys.set(row, counts ? key?.text : undefined);
    }
  }

  private hasNoKey(row: Part): boolean {
    return this.keys.get(row) === undefined;
  }

  private join(side: Side, row: Part, match: Versions): Versions {
    match[side] = row;
    this.matches.set(row, match);
    return match;
  }

  private matchOf(side: Side, row: Part): Versions {
    return this.matches.get(row) ?? this.join(side, row, {});
  }

  /** The rows of one side that have no match on another. */
  private lacking(side: Side, other: Side): Part[] {
    return this.rows[side].filter((row) => !this.matchOf(side, row)[other]);
  }

  private joinEqualKeys(): boolean {
    const byKey = new Map<string, Versions>();
    for (const side of SIDES) {
      for (const row of this.rows[side]) {
        const key = this.keys.get(row);
        if (key === undefined) continue;
        const match = byKey.get(key) ?? {};
        if (match[side]) return false;
        byKey.set(key, this.join(side, row, match));
      }
    }
    return true;
  }

  private joinMineToBase(): void {
    // In an object that both sides have added, my version stands for the base too.
    if (this.lists.base === this.lists.mine) {
      return this.rows.mine.forEach((row) => this.join('mine', row, this.matchOf('base', row)));
    }
    const unmatched = this.lacking('base', 'mine');
    const markOf = (row: Part): unknown => (this.isAnswer ? originOf(row) : row.key);
    const byMark = new Map(unmatched.map((row) => [markOf(row), row]));
    for (const row of this.myOwnRows()) {
      const mark = this.isAnswer ? originOf(row) : originOf(row)?.position;
      const old = mark === undefined ? undefined : byMark.get(mark);
      // `setValue` reuses a control for whichever row comes to its position.
      const isSameRow =
        old && this.keys.get(old) === this.keys.get(row) && sameUnknownKeys(old, row);
      if (!isSameRow) continue;
      byMark.delete(mark);
      this.join('mine', row, this.matchOf('base', old));
    }
    if (!this.isAnswer) return;
    // What was sent may be a copy that the app has made, whose rows have no origin.
    for (const pair of [pairByContent, pairBySimilarity]) {
      const copied = this.lacking('base', 'mine').filter(
        (it) => this.hasNoKey(it) && !originOf(it),
      );
      const own = this.myOwnRows().filter((row) => this.hasNoKey(row));
      pair(copied, own).forEach((row, old) => this.join('mine', row, this.matchOf('base', old)));
    }
  }

  private myOwnRows(): Part[] {
    return this.lacking('mine', 'base').filter((row) => !this.matchOf('mine', row).theirs);
  }

  /** Finds the rows that the server has given a key, so that they are not doubled. */
  private joinSavedRows(): void {
    const unsaved = (): Part[] => this.lacking('base', 'theirs');
    if (this.isAnswer) {
      // Some servers make every row anew, and a new row may have been sent with a made-up key.
      this.joinTheirs('base', unsaved(), pairByContent);
      const added = unsaved().filter((row) => this.hasNoKey(row) || isAdded(row));
      this.joinTheirs('base', added, pairBySimilarity);
    } else {
      // The answer to an earlier save may never have come.
      const hasNoKey = (row: Part): boolean => this.hasNoKey(row);
      this.joinTheirs('base', unsaved().filter(hasNoKey), pairByContent);
      this.joinTheirs('mine', this.myOwnRows().filter(hasNoKey), pairByContent);
    }
  }

  private joinTheirs(side: Side, rows: readonly Part[], pair: typeof pairByContent): void {
    const unknown = this.lacking('theirs', 'base').filter((it) => !this.matchOf('theirs', it).mine);
    pair(rows, unknown).forEach((saved, row) =>
      this.join('theirs', saved, this.matchOf(side, row)),
    );
  }

  private result(): Versions[] {
    const all = SIDES.flatMap((side) => this.rows[side].map((row) => this.matchOf(side, row)));
    return [...new Set(all)];
  }
}

/** Each row of a list, with its versions. Undefined for a list whose rows cannot be matched. */
export function matchRows(lists: Versions, isAnswer: boolean): Versions[] | undefined {
  const rows = SIDES.flatMap((side) => rowsOf(lists[side]));
  if (rows.some(({ kind }) => kind !== 'object')) return undefined;
  const matcher = new RowMatcher(lists, isAnswer);
  return matcher.byKey() ?? matcher.byPosition();
}
