import {
  ChangeDetectorRef,
  computed,
  ElementRef,
  inject,
  Signal,
  signal,
  untracked,
} from '@angular/core';
import {
  checkRowIndex,
  FieldNode,
  focusedNear,
  focusFirst,
  focusOnceShown,
  takesFocus,
  wrongKindError,
} from 'ngx-model-forms/private/core';
import { Field, libraryField } from '../field';
import { ModelField } from '../model-field';
import { Addition, rowAdditions } from './additions';
import { duplicateOf } from './duplicate';

/**
 * Edits a list as its user. Each edit marks the list dirty, renders at once and moves the focus.
 * While the list is read-only or `locked`, an edit does nothing.
 */
export interface Rows {
  /** What can be added: one for each derived type, or else one. None while read-only. */
  readonly additions: Signal<readonly Addition[]>;
  /** Whether the list itself is disabled. One whose rows were all disabled one by one is not. */
  readonly locked: Signal<boolean>;
  /** The last copy, move or removal in words, for an element with `role="status"`. */
  readonly status: Signal<string>;
  /** Adds a row at the end, and focuses it. */
  add(item: unknown): void;
  /** Puts a copy of a row after it, and focuses that. The copy has no `@Key`, `id` or unseen key, at any depth. */
  duplicate(index: number): void;
  /** Moves a row, and keeps the focus where it was. A move past either end does nothing. */
  move(from: number, to: number): void;
  /** Removes a row, and focuses its neighbour, or failing that the editor's first button. */
  remove(index: number): void;
}

/** All that a list editor does. Call it where the editor's members are initialised. */
export function injectRows<V>(field: () => ModelField<V>): Rows {
  const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  const changeDetector = inject(ChangeDetectorRef);
  const status = signal('');
  const own = (): Field => libraryField('injectRows()', field());
  const locked = computed(() => own().node.locked);

  /** Runs an edit, if the user may change the list now. */
  const editing = (edit: (list: FieldNode) => void): void =>
    untracked(() => {
      const { node } = own();
      if (node.kind !== 'list') throw wrongKindError(node.place(), 'an array');
      if (!locked() && !node.readOnly) edit(node);
    });

  /** Renders at once, so that there is something to focus. */
  const show = (announcement: string): void => {
    status.set(announcement);
    changeDetector.detectChanges();
  };

  const insert = (list: FieldNode, value: unknown, index: number, announcement = ''): void => {
    list.edit({ type: 'addRow', value, index });
    show(announcement);
    const added = list.children.slice(index, index + 1);
    const { injector } = own().scope;
    // The row's editor may still be loading.
    if (!focusFirst(added, injector)) void focusOnceShown(added, injector);
  };

  const add = (item: unknown): void => editing((list) => insert(list, item, list.children.length));

  const duplicate = (index: number): void =>
    editing((list) => {
      const rows = field().children();
      checkRowIndex(list, index, rows.length - 1);
      const announcement = rows[index].text('rowDuplicated', '{label} duplicated.');
      insert(list, duplicateOf(list.children[index]), index + 1, announcement);
    });

  const move = (from: number, to: number): void =>
    editing((list) => {
      const rows = field().children();
      checkRowIndex(list, from, rows.length - 1);
      if (to === from || to < 0 || to >= rows.length) return;
      checkRowIndex(list, to, rows.length - 1);
      const announcement = rows[from].text('moved', '{label} moved to position {number}.', {
        number: to + 1,
      });
      // An element loses the focus when it is moved in the page.
      const focused = focusedNear(host);
      list.edit({ type: 'moveRow', from, to });
      show(announcement);
      if (focused && takesFocus(focused)) focused.focus();
    });

  const remove = (index: number): void =>
    editing((list) => {
      const rows = field().children();
      checkRowIndex(list, index, rows.length - 1);
      const announcement = rows[index].text('removed', '{label} removed.');
      list.edit({ type: 'removeRow', index });
      show(announcement);
      const neighbour = list.children[index] ?? list.children.at(-1);
      if (neighbour) focusFirst([neighbour], own().scope.injector);
      else host.querySelector('button')?.focus();
    });

  const additions = computed(() => rowAdditions(own()));

  return { additions, locked, status: status.asReadonly(), add, duplicate, move, remove };
}
