import { computed, Signal, signal } from '@angular/core';
import { Choice, nameOf } from 'ngx-model-forms/private';
import {
  Choices,
  Field,
  finderFor,
  injectChoices,
  libraryField,
  ModelField,
  statusTextOf,
  waitsForRelease,
} from 'ngx-model-forms/private/fields';
import { freeTextOf } from './free-text';
import { injectSearchText, listValueOf, takesAnyText } from './search-text';

/**
 * A text box that picks a field's choice, or for a list adds choices or texts to it. Under the hint
 * `suggest` the choices are only suggestions, and any text is a value.
 */
export interface Search {
  /** What the box shows: what the user has typed, or else the label of the one choice. */
  readonly text: Signal<string>;
  /** The first choices that fit the typed text, without those that a list has already. */
  readonly results: Signal<readonly Choice[]>;
  /** How far the results have got. */
  readonly status: Signal<'ready' | 'loading' | 'failed'>;
  /** Says that the results are loading, have failed, are none, or are only the first of many. */
  readonly statusText: Signal<string>;
  /** Whether the field is a list. */
  readonly multiple: Signal<boolean>;
  /** A list's items. One is `invalid` while it shows an error. */
  readonly tags: Signal<readonly { readonly label: string; readonly invalid: boolean }[]>;
  /** The last addition or removal in words, for an element with `role="status"`. */
  readonly announcement: Signal<string>;
  /** Takes what the user has typed, and searches for it. */
  type(text: string): void;
  /** Takes a `paste` event of the box. For a list, each pasted line or cell is one item. */
  paste(event: ClipboardEvent): void;
  /** Enters one of `results`, or for a list adds it. */
  pick(choice: Choice): void;
  /**
   * Ends the typing, as Enter and leaving the box do. A result's label picks it, and no text clears
   * the field. Other text is added to a list without options, and otherwise stays as an error.
   * Returns whether there was typing to end.
   */
  settle(): boolean;
  /** Drops what was typed, and changes nothing else, as Escape does. */
  cancel(): void;
  /** Removes one of `tags`. */
  remove(index: number): void;
  /** Searches again, after a failure. */
  retry(): void;
}

/** The most results that are shown. More would be slow to render. */
const MAX_RESULTS = 50;

function tagsOf(field: Field, choices: Choices): ReturnType<Search['tags']> {
  const find = finderFor(field, choices.selected());
  const rows = field.node.children;
  return listValueOf(field).map((value, index) => ({
    label: find(value)?.label ?? nameOf(value),
    invalid: field.invalid() && rows[index]?.status === 'INVALID',
  }));
}

function countTextOf(field: Field, count: number, isTyped: boolean): string {
  if (count > MAX_RESULTS) {
    const params = { shown: MAX_RESULTS, count: count.toLocaleString(field.locale()) };
    return field.text('moreMatches', 'The first {shown} of {count}. Type to narrow them.', params);
  }
  if (count || takesAnyText(field)) return '';
  const waitsForText = !isTyped && field.metadata.optionSettings?.search;
  return waitsForText
    ? field.text('typeToSearch', 'Type to search.')
    : field.text('noMatches', 'No matches.');
}

/** All that the search, tags and suggest editors do. Call it where an editor's members are initialised. */
export function injectSearch<V>(field: () => ModelField<V>): Search {
  const own = (): Field => libraryField('injectSearch()', field());
  const choices = injectChoices(field);
  const announcement = signal('');
  const tags = computed(() => tagsOf(own(), choices));
  const isChosen = computed(() => finderFor(own(), choices.selected()));
  const isUneditable = (): boolean => own().disabled() || own().readOnly();
  const announce = (name: string, fallback: string, about: readonly { label: string }[]): void =>
    announcement.set(
      own().text(name, fallback, { label: about.map(({ label }) => label).join(', ') }),
    );

  const add = (named: readonly Choice[]): void => {
    const added = [...new Set(named)].filter(({ value }) => !isChosen()(value));
    if (!added.length) return announce('alreadyAdded', '{label} is there already.', named);
    if (!takesAnyText(own())) {
      choices.select([...choices.selected(), ...added]);
    } else {
      own().setValue([...listValueOf(own()), ...added.map(({ value }) => value)]);
      // A tag that breaks a rule says so at once.
      own().markAsTouched();
    }
    announce('added', '{label} added.', added);
  };

  const free = freeTextOf(own, choices);
  const typed = injectSearchText(own, choices, add, free.query);
  const { suggestions } = typed;
  const found = computed(() => {
    if (!own().metadata.options) return [];
    return choices.multiple()
      ? suggestions.found().filter(({ value }) => !isChosen()(value))
      : suggestions.found();
  });

  const settle = (): boolean => {
    free.end();
    const { scope } = own();
    const text = typed.text();
    if (text === undefined || scope.isDestroyed()) return false;
    if (!waitsForRelease(scope, typed.take)) typed.take();
    return !!text.trim() || !choices.multiple();
  };

  return {
    text: computed(
      () => {
        if (free.isOn()) return free.text();
        const chosen = choices.multiple() ? undefined : choices.selected()[0];
        return typed.text()?.replaceAll('\n', ', ') ?? chosen?.label ?? '';
      },
      // Typing and its end may both come before a render. The box's text then differs although this
      // text is the same, so readers must always run.
      { equal: () => false },
    ),
    results: computed(() => found().slice(0, MAX_RESULTS)),
    status: suggestions.status,
    statusText: computed(
      () =>
        statusTextOf(own(), suggestions.status()) ||
        countTextOf(own(), found().length, !!typed.text()?.trim()),
    ),
    multiple: choices.multiple,
    tags,
    announcement: announcement.asReadonly(),
    type: (text) => (free.isOn() ? free.type(text) : typed.set(text)),
    paste(event) {
      const lines = event.clipboardData?.getData('text').replace(/[\t\r\n]+/g, '\n') ?? '';
      if (!choices.multiple() || !lines.includes('\n') || isUneditable()) return;
      // A browser would put spaces in place of the line breaks.
      event.preventDefault();
      const { value, selectionStart, selectionEnd }: HTMLInputElement = Object(event.target);
      typed.set(value.slice(0, selectionStart ?? 0) + lines + value.slice(selectionEnd ?? 0));
      settle();
    },
    pick(choice) {
      typed.set(undefined);
      free.end();
      if (isUneditable()) return;
      if (choices.multiple()) add([choice]);
      else choices.select([choice]);
    },
    settle,
    cancel: () => typed.set(undefined),
    remove(index) {
      const tag = tags().at(index);
      if (!tag || isUneditable()) return;
      own().setValue(listValueOf(own()).filter((_, at) => at !== index));
      announce('removed', '{label} removed.', [tag]);
    },
    retry: suggestions.retry,
  };
}
