import { ChangeDetectorRef, computed, ElementRef, inject, Signal, signal } from '@angular/core';
import { wrongKindError } from '../../forms/errors';
import { ModelNode } from '../../forms/tree/node';
import { addRow, checkRowIndex, moveRow, removeRow } from '../../forms/tree/rows';
import { focusedNear, focusFirst, takesFocus } from '../../page/focus';
import { controlFieldOf } from '../control-field';
import { FieldFacts } from '../field-facts';
import { ModelField } from '../model-field';
import { Addition, rowAdditions } from './additions';

/**
 * Edits a list as its user. Each edit marks the list dirty, renders at once and moves the focus.
 * While the list is read-only or `locked`, an edit does nothing.
 */
export interface Rows {
  /** What can be added: one for each derived type, or else one. None while read-only. */
  readonly additions: Signal<readonly Addition[]>;
  /** Whether the list itself is disabled. One whose rows were all disabled one by one is not. */
  readonly locked: Signal<boolean>;
  /** The last move or removal in words, for an element with `role="status"`. */
  readonly status: Signal<string>;
  /** Adds a row at the end, and focuses it. */
  add(item: unknown): void;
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
  const facts = (): FieldFacts => controlFieldOf('injectRows()', field()).facts;
  const locked = computed(() => facts().state.isLocked);

  /** The list, if the user may change it now. */
  const editableList = (): ModelNode | undefined => {
    const { node } = facts();
    if (node.kind !== 'list') throw wrongKindError(node.place(), 'an array');
    return locked() || field().readOnly() ? undefined : node;
  };

  /** Renders at once, so that there is something to focus. */
  const show = (announcement: string): void => {
    status.set(announcement);
    changeDetector.detectChanges();
  };

  const add = (item: unknown): void => {
    const list = editableList();
    if (!list) return;
    list.control.markAsDirty();
    list.form.asUser(list, () => addRow(list, item));
    show('');
    focusFirst(list.children.slice(-1), facts().scope.injector);
  };

  const move = (from: number, to: number): void => {
    const list = editableList();
    if (!list) return;
    checkRowIndex(list, from);
    const rows = field().children();
    if (to === from || to < 0 || to >= rows.length) return;
    checkRowIndex(list, to);
    const announcement = rows[from].text('moved', '{label} moved to position {number}.', {
      number: to + 1,
    });
    // An element loses the focus when it is moved in the page.
    const focused = focusedNear(host);
    list.control.markAsDirty();
    moveRow(list, from, to);
    list.control.markAsTouched();
    show(announcement);
    if (focused && takesFocus(focused)) focused.focus();
  };

  const remove = (index: number): void => {
    const list = editableList();
    if (!list) return;
    checkRowIndex(list, index);
    const announcement = field().children()[index].text('removed', '{label} removed.');
    list.control.markAsDirty();
    list.form.asUser(list, () => removeRow(list, index));
    list.control.markAsTouched();
    show(announcement);
    const neighbour = list.children[index] ?? list.children.at(-1);
    if (neighbour) focusFirst([neighbour], facts().scope.injector);
    else host.querySelector('button')?.focus();
  };

  const additions = computed(() => rowAdditions(facts()));

  return { additions, locked, status: status.asReadonly(), add, move, remove };
}
