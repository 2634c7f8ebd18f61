import {
  isObject,
  isPlain,
  partOf,
  sameValue,
  savedKeyOf,
  standsFor,
} from 'ngx-model-forms/private';
import { SignalNode } from '../controls/signal-control';
import { copiesOf, owners } from './copies';
import { publishedOf } from './published';

/** How many rows are searched for one of equal content, which for a long list would take quadratic time. */
const MAX_SEARCHED = 50;

/** The symbol by which Angular knows a row. A spread of the row has it too. */
function identityOf(value: unknown): unknown {
  if (!isObject(value)) return undefined;
  const values = Object.getOwnPropertySymbols(value).map((key) => Reflect.get(value, key));
  return values.find((it) => typeof it === 'symbol');
}

/** A literal that was spread from an instance has its content and not its class. */
function hasSameContent(item: unknown, row: SignalNode): boolean {
  const held = publishedOf(row);
  return sameValue(item, isPlain(item) && isObject(held) ? { ...held } : held);
}

/** Finds which row each item of a written list stands for, so that the row's state stays with it. */
class RowMatching {
  readonly matches: (SignalNode | undefined)[];
  private readonly free: Set<SignalNode>;

  constructor(
    private readonly list: SignalNode,
    private readonly items: readonly unknown[],
  ) {
    this.matches = Array.from(items, () => undefined);
    this.free = new Set(list.children);
    this.matchBy(
      (item) => owners.get(Object(item)),
      (row) => copiesOf(row).slot,
    );
    this.matchBy(identityOf, (row) => identityOf(copiesOf(row).mirror));
    this.matchBy(
      (item) => this.keyOf(item),
      (row) => this.keyOf(publishedOf(row)),
    );
    this.matchByContent();
    this.matchInOrder();
  }

  /** A single value is its own key. */
  private keyOf(item: unknown): unknown {
    if (!isObject(item)) return item;
    if (this.list.children[0].kind !== 'object') return undefined;
    const { conventions } = this.list.context.services.config;
    const property = this.list.children[0].property;
    return savedKeyOf(partOf(standsFor.get(item) ?? item, { property, conventions }));
  }

  private unmatched(): number[] {
    return this.free.size ? this.matches.flatMap((row, index) => (row ? [] : index)) : [];
  }

  private join(index: number, row: SignalNode | undefined): void {
    if (row && this.free.delete(row)) this.matches[index] = row;
  }

  private matchBy(ofItem: (item: unknown) => unknown, ofRow: (row: SignalNode) => unknown): void {
    const unmatched = this.unmatched();
    if (!unmatched.length) return;
    const byMark = new Map<unknown, SignalNode[]>();
    for (const row of [...this.free].reverse()) {
      const mark = ofRow(row);
      if (!byMark.has(mark)) byMark.set(mark, []);
      if (mark !== undefined) byMark.get(mark)?.push(row);
    }
    for (const index of unmatched) this.join(index, byMark.get(ofItem(this.items[index]))?.pop());
  }

  private matchByContent(): void {
    for (const index of this.unmatched()) {
      let searched = 0;
      for (const row of this.free) {
        if (hasSameContent(this.items[index], row)) this.join(index, row);
        if (this.matches[index] || ++searched > MAX_SEARCHED) break;
      }
    }
  }

  /** Where as many rows are left as items, the items are those rows after an edit, unless their keys differ. */
  private matchInOrder(): void {
    const unmatched = this.unmatched();
    if (unmatched.length !== this.free.size) return;
    [...this.free].forEach((row, position) => {
      const item = this.items[unmatched[position]];
      const [old, next] = isObject(item) ? [this.keyOf(publishedOf(row)), this.keyOf(item)] : [];
      if (old === undefined || next === undefined) this.join(unmatched[position], row);
    });
  }
}

/** For each item that is written to a list, the row that it stands for, if any. */
export function matchRows(list: SignalNode, items: readonly unknown[]): (SignalNode | undefined)[] {
  return new RowMatching(list, items).matches;
}
