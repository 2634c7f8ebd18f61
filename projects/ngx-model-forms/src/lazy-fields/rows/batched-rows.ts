import {
  ChangeDetectorRef,
  computed,
  DOCUMENT,
  effect,
  inject,
  PendingTasks,
  Signal,
  signal,
  untracked,
  WritableSignal,
} from '@angular/core';
import { presenceOf, RowRenderer } from 'ngx-model-forms/private/core';
import { Field, libraryField, ModelField } from 'ngx-model-forms/private/fields';

/** The number of rows in the first batch, which is more than a screen shows. */
const BATCH = 50;
const LARGEST_BATCH = 400;

/** Set while a list is rendered whole for printing, so that the lists inside its rows are too. */
let isPrinting = false;

/** Each batch costs a frame, so they double, but only up to a size that does not keep input waiting long. */
function nextCount(rendered: number): number {
  return rendered + Math.min(rendered, LARGEST_BATCH);
}

/** The rows that are on the page so far. */
export interface Batches extends RowRenderer {
  readonly shown: Signal<readonly ModelField[]>;
}

/** Renders the first of some rows at once, and the rest in batches. Needs an injection context. */
export function injectBatches(all: Signal<readonly ModelField[]>): Batches {
  const changeDetector = inject(ChangeDetectorRef);
  const tasks = inject(PendingTasks);
  const window = inject(DOCUMENT).defaultView;
  let earlier: { readonly length: number; readonly limit: WritableSignal<number> } | undefined;
  /** For each new array of rows, a signal of how many are rendered. */
  const limitOfRows = computed(() => {
    const { length } = all();
    const rendered = earlier ? Math.min(untracked(earlier.limit), earlier.length) : 0;
    // There is room for a few more, so that a row which is added shows in the same render.
    earlier = { length, limit: signal(isPrinting ? length : rendered + BATCH) };
    return earlier.limit;
  });
  const limit = (): number => limitOfRows()();

  const renderUpTo = (count: number): void => {
    if (count <= limit()) return;
    limitOfRows().set(count);
    changeDetector.detectChanges();
  };

  const renderForPrinting = (): void => {
    isPrinting = true;
    try {
      renderUpTo(all().length);
    } finally {
      isPrinting = false;
    }
  };

  effect((onCleanup) => {
    if (limit() >= all().length) return;
    // A server, and a test's `whenStable`, wait for every row.
    const done = tasks.add();
    const timer = setTimeout(() => limitOfRows().update(nextCount));
    window?.addEventListener('beforeprint', renderForPrinting);
    onCleanup(() => {
      window?.removeEventListener('beforeprint', renderForPrinting);
      clearTimeout(timer);
      done();
    });
  });

  return {
    shown: computed(() => all().slice(0, limit())),
    hasRendered: (index) => index < limit(),
    render: (index) => renderUpTo(index + 1),
  };
}

/** Lets whatever focuses a field have a list's editor render its row. Needs an injection context. */
export function offerRows(list: () => Field, rows: RowRenderer): void {
  effect((onCleanup) => {
    const presence = presenceOf(list().node);
    presence.rows = rows;
    onCleanup(() => {
      // The list may be shown in another place too.
      if (presence.rows === rows) presence.rows = undefined;
    });
  });
}

/**
 * A list's `children()`, for an editor that may have very many: the first 50 at once, and the rest
 * in batches, between which the browser paints and takes input. A row that is to get the focus comes
 * at once, and all do before the page is printed. Call it where the editor's members are initialised.
 */
export function injectBatchedRows<V>(field: () => ModelField<V>): Signal<readonly ModelField[]> {
  const batches = injectBatches(computed(() => field().children()));
  offerRows(() => libraryField('injectBatchedRows()', field()), batches);
  return batches.shown;
}
