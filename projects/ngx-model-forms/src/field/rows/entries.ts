import { ChangeDetectorRef, computed, ElementRef, inject, Signal, signal } from '@angular/core';
import { wrongKindError } from '../../forms/errors';
import { readAfresh } from '../../forms/tree/dependencies';
import { addEntry, removeEntry, renameEntry, typedKeyOf } from '../../forms/tree/entries';
import { ModelNode } from '../../forms/tree/node';
import { issueOf } from '../../forms/validation/issues';
import { keyIdOf } from '../../page/focus';
import { controlFieldOf } from '../control-field';
import { FieldFacts } from '../field-facts';
import { ModelField } from '../model-field';
import { Addition, rowAdditions } from './additions';

/** What the box for an entry's key shows. */
export interface EntryKey {
  /** The id for the box, by which it gets the focus. */
  readonly id: string;
  /** The key, as the user has typed it. */
  readonly text: string;
  /** The name of the box, such as "Name 2". */
  readonly label: string;
  /** Why the entry cannot have this key, if that shows now. */
  readonly error: string;
  /** What `withClasses` adds to the box. */
  readonly classes: string;
}

/**
 * Edits a dictionary as its user. Each entry is one of the field's `children()`. While the
 * dictionary is read-only or `locked`, an edit does nothing.
 */
export interface Entries {
  /** What can be added: one for each derived type, or else one. None while read-only. */
  readonly additions: Signal<readonly Addition[]>;
  /** Whether the dictionary itself is disabled. */
  readonly locked: Signal<boolean>;
  /** The last removal in words, for an element with `role="status"`. */
  readonly status: Signal<string>;
  /** Reading it is tracked. */
  keyOf(entry: ModelField): EntryKey;
  /** Adds an entry with a blank key, and focuses the box for that. */
  add(value: unknown): void;
  /** Takes a typed key. One that is blank or repeats another is an error, and loses no value. */
  rename(entry: ModelField, text: string): void;
  /** Removes an entry, and focuses its neighbour, or failing that the editor's first button. */
  remove(entry: ModelField): void;
}

function factsOf(field: unknown): FieldFacts {
  return controlFieldOf('injectEntries()', field).facts;
}

function errorOf(entry: FieldFacts): string {
  const { state: node, wording } = entry;
  const { problem: finding, text = '' } = node.input.typedKey ?? {};
  // A new entry's key is blank until the user has had the time to type it.
  const shows = finding && (text.trim() || entry.showsNow({ node, finding }));
  return shows ? issueOf({ node, finding }, wording, node).message : '';
}

/** A wrong key does not keep a disabled dictionary from being saved, so its box shows the saved key. */
function areKeysChecked({ form: { root }, isLocked }: ModelNode): boolean {
  root.track('enabled');
  return !isLocked && root.control.enabled;
}

function keyFor(entry: FieldFacts, dictionary: FieldFacts, position: number): EntryKey {
  const isChecked = areKeysChecked(dictionary.state);
  const error = isChecked ? errorOf(entry) : '';
  const isIn = (state: string): boolean => state === 'invalid' && !!error;
  return {
    id: keyIdOf(entry.id),
    text: isChecked ? typedKeyOf(entry.state) : String(entry.state.key),
    label: dictionary.text('key', 'Name {number}', { number: position + 1 }),
    error,
    classes: dictionary.scope.config.classes?.of(['mf-input'], isIn) ?? '',
  };
}

/** All that a dictionary editor does. Call it where the editor's members are initialised. */
export function injectEntries<V>(field: () => ModelField<V>): Entries {
  const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  const changeDetector = inject(ChangeDetectorRef);
  const status = signal('');
  const facts = (): FieldFacts => factsOf(field());
  const locked = computed(() => facts().state.isLocked);

  const editing = (edit: (dictionary: ModelNode) => void): void => {
    const { node } = facts();
    if (!node.entries) throw wrongKindError(node.place(), 'a dictionary');
    if (!locked() && !field().readOnly()) edit(node);
  };

  /** Renders at once, so that there is something to focus. */
  const focusKeyAt = (position: number): void => {
    changeDetector.detectChanges();
    const entries = field().children();
    const entry = entries[position] ?? entries.at(-1);
    const selector = entry ? `[id="${keyIdOf(entry.id)}"]` : 'button';
    host.querySelector<HTMLElement>(selector)?.focus();
  };

  const keys = computed(() => {
    const entries = field().children();
    return readAfresh(
      () => new Map(entries.map((it, at) => [it, keyFor(factsOf(it), facts(), at)])),
    );
  });

  return {
    additions: computed(() => rowAdditions(facts())),
    locked,
    status: status.asReadonly(),
    // An entry that has just been removed may still be asked about.
    keyOf: (entry) => keys().get(entry) ?? keyFor(factsOf(entry), facts(), 0),
    add: (value) =>
      editing((dictionary) => {
        addEntry(dictionary, value);
        status.set('');
        focusKeyAt(Infinity);
      }),
    rename: (entry, text) =>
      editing((dictionary) => renameEntry(dictionary, factsOf(entry).node, text)),
    remove: (entry) =>
      editing((dictionary) => {
        const position = field().children().indexOf(entry);
        status.set(entry.text('removed', '{label} removed.'));
        removeEntry(dictionary, factsOf(entry).node);
        dictionary.control.markAsTouched();
        focusKeyAt(position);
      }),
  };
}
