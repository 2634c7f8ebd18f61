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
  FieldNode,
  isDictionary,
  issueOf,
  keyIdOf,
  readAfresh,
  typedKeyOf,
  wrongKindError,
} from 'ngx-model-forms/private/core';
import {
  Addition,
  Field,
  libraryField,
  ModelField,
  rowAdditions,
  showsNow,
} from 'ngx-model-forms/private/fields';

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
  /** What the box for an entry's key shows. Reading it is tracked. */
  keyOf(entry: ModelField): EntryKey;
  /** Adds an entry with a blank key, and focuses the box for that. */
  add(value: unknown): void;
  /** Takes a typed key. One that is blank or repeats another is an error, and loses no value. */
  rename(entry: ModelField, text: string): void;
  /** Removes an entry, and focuses its neighbour, or failing that the editor's first button. */
  remove(entry: ModelField): void;
}

function ownField(field: unknown): Field {
  return libraryField('injectEntries()', field);
}

function errorOf(entry: Field): string {
  const { node, wording, scope } = entry;
  const { problem: finding, text = '' } = node.input.typedKey ?? {};
  // A new entry's key is blank at first, so that error waits until the entry is touched or
  // submitted.
  const shows = finding && (text.trim() || showsNow({ node, finding }, scope));
  return shows ? issueOf({ node, finding }, wording, node).message : '';
}

function keyFor(entry: Field, dictionary: Field, position: number): EntryKey {
  const isChecked = dictionary.node.checksKeys;
  const error = isChecked ? errorOf(entry) : '';
  const isIn = (state: string): boolean => state === 'invalid' && !!error;
  return {
    id: keyIdOf(entry.id),
    text: isChecked ? typedKeyOf(entry.node) : String(entry.node.key),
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
  const own = (): Field => ownField(field());
  const locked = computed(() => own().node.locked);

  const editing = (edit: (dictionary: FieldNode) => void): void =>
    untracked(() => {
      const { node } = own();
      if (!isDictionary(node)) throw wrongKindError(node.place(), 'a dictionary');
      if (!locked() && !field().readOnly()) edit(node);
    });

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
      () => new Map(entries.map((it, at) => [it, keyFor(ownField(it), own(), at)])),
    );
  });

  return {
    additions: computed(() => rowAdditions(own())),
    locked,
    status: status.asReadonly(),
    // An entry that has just been removed may still be asked about.
    keyOf: (entry) => keys().get(entry) ?? keyFor(ownField(entry), own(), 0),
    add: (value) =>
      editing((dictionary) => {
        dictionary.edit({ type: 'addEntry', value });
        status.set('');
        focusKeyAt(Infinity);
      }),
    rename: (entry, text) =>
      editing((dictionary) =>
        dictionary.edit({ type: 'renameEntry', entry: ownField(entry).node, text }),
      ),
    remove: (entry) =>
      editing((dictionary) => {
        const position = field().children().indexOf(entry);
        status.set(entry.text('removed', '{label} removed.'));
        dictionary.edit({ type: 'removeEntry', entry: ownField(entry).node });
        focusKeyAt(position);
      }),
  };
}
