import {
  ChangeDetectorRef,
  computed,
  DOCUMENT,
  inject,
  Signal,
  signal,
  untracked,
  WritableSignal,
} from '@angular/core';
import { isError, sameItems } from 'ngx-model-forms/private';
import { FieldNode, focusedNear, keepFocus, readAfresh } from 'ngx-model-forms/private/core';
import { Field, libraryField, ModelField, showsNow } from 'ngx-model-forms/private/fields';
import { pageSizeError } from '../errors';
import { injectBatches, offerRows } from './batched-rows';

/** A list's rows, in pages of the hint's `pageSize`. Without one, there is one page. Indexes start at 0. */
export interface Pages {
  /** The number of pages, which is at least 1. */
  readonly count: Signal<number>;
  /** The page that is shown. */
  readonly current: Signal<number>;
  /** The number of rows on all pages. */
  readonly rowCount: Signal<number>;
  /** The index in the list of the current page's first row. */
  readonly offset: Signal<number>;
  /** The rows of the current page. */
  readonly rows: Signal<readonly ModelField[]>;
  /** Those of `rows` to render now. A long page comes in batches. */
  readonly shown: Signal<readonly ModelField[]>;
  /** The pages that would show an error. */
  readonly withErrors: Signal<readonly number[]>;
  /** Renders a page at once. For a page that is not there, it does nothing. */
  turnTo(page: number): void;
  /** Turns to a page, and focuses its first error. */
  focusErrorOn(page: number): void;
}

/** The current page, and the rows and the size that it is a page of. */
interface Paging {
  readonly nodes: readonly FieldNode[];
  readonly size: number;
  readonly page: WritableSignal<number>;
}

function pageSizeOf(list: Field): number {
  const size = list.params()['pageSize'] ?? Number.MAX_SAFE_INTEGER;
  if (typeof size === 'number' && Number.isInteger(size) && size > 0) return size;
  throw pageSizeError(list.node.place(), size);
}

function mayHaveErrors({ status }: FieldNode): boolean {
  return status === 'INVALID' || status === 'PENDING';
}

function showsError(row: FieldNode, { scope }: Field): boolean {
  return (
    mayHaveErrors(row) &&
    row.findings('all').some((it) => isError(it.finding) && showsNow(it, scope))
  );
}

/**
 * Shows a list a page at a time. Only the rows of the current page get a `ModelField`. `rowElements`
 * gives an element for each rendered row: when the list changes, the page follows the one that has
 * the focus. Call it where the editor's members are initialised.
 */
export function injectPages<V>(
  field: () => ModelField<V>,
  rowElements: () => readonly Element[] = () => [],
): Pages {
  const changeDetector = inject(ChangeDetectorRef);
  const document = inject(DOCUMENT);
  const list = (): Field => libraryField('injectPages()', field());
  const size = computed(() => pageSizeOf(list()));
  const nodes = computed(() => list().node.children, { equal: sameItems });
  const count = computed(() => Math.max(1, Math.ceil(nodes().length / size())));
  const pageOf = (index: number): number => Math.floor(index / size());
  const nodesOn = (page: number): FieldNode[] => nodes().slice(page * size(), (page + 1) * size());

  let earlier: Paging | undefined;
  /** The page of the row that has the focus, or else the one that was shown. */
  const pageAfter = ({ nodes: oldNodes, size: oldSize, page }: Paging): number => {
    // A server's document has no focus.
    const elements = document.activeElement ? rowElements() : [];
    const position = elements.findIndex((it) => it.contains(focusedNear(it)));
    const index = position < 0 ? -1 : nodes().indexOf(oldNodes[page() * oldSize + position]);
    if (index < 0) return pageOf(page() * oldSize);
    keepFocus(list().node.setup);
    return pageOf(index);
  };
  /** For each new array of rows, a signal of the current page. */
  const currentOfRows = computed(() => {
    const before = earlier;
    const last = count() - 1;
    const page = before && last ? untracked(() => pageAfter(before)) : 0;
    earlier = { nodes: nodes(), size: size(), page: signal(Math.min(page, last)) };
    return earlier.page;
  });
  const current = computed(() => currentOfRows()());
  const offset = computed(() => current() * size());
  const rows = computed(() => nodesOn(current()).map((node) => list().childFor(node)), {
    equal: sameItems,
  });
  const batches = injectBatches(rows);

  const turnTo = (page: number): void => {
    if (!Number.isInteger(page) || page < 0 || page >= count() || page === current()) return;
    currentOfRows().set(page);
    changeDetector.detectChanges();
  };

  offerRows(list, {
    hasRendered: (index) => pageOf(index) === current() && batches.hasRendered(index - offset()),
    render: (index) => {
      turnTo(pageOf(index));
      batches.render(index - offset());
    },
  });

  /** A signal for each page, so that an edit has only its own page searched again. */
  const errorSignals = computed(() =>
    Array.from({ length: count() }, (_, page) => {
      const pageNodes = nodesOn(page);
      return computed(() => pageNodes.some((row) => showsError(row, list())));
    }),
  );
  const withErrors = computed(
    () => {
      if (!mayHaveErrors(list().node)) return [];
      const signals = errorSignals();
      return readAfresh(() => signals.flatMap((hasError, page) => (hasError() ? [page] : [])));
    },
    { equal: sameItems },
  );

  const focusErrorOn = (page: number): void => {
    turnTo(page);
    const node = nodesOn(page).find((it) => showsError(it, list()));
    const row = node && list().childFor(node);
    const issue = row?.allIssues().find(({ severity }) => severity === 'error');
    (issue?.fields.at(-1) ?? row)?.focus();
  };

  return {
    count,
    current,
    rowCount: computed(() => nodes().length),
    offset,
    rows,
    shown: batches.shown,
    withErrors,
    turnTo,
    focusErrorOn,
  };
}
