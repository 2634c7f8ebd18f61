import { computed, linkedSignal, Signal, signal } from '@angular/core';
import { Choice, choiceFinder, Finding, nameOf } from 'ngx-model-forms/private';
import { enter } from '../../forms/input/entering';
import { controlFieldOf } from '../control-field';
import { FieldFacts } from '../field-facts';
import { ModelField } from '../model-field';
import { Choices, injectChoices, statusTextOf } from './choices';
import { folded } from './matching';
import { injectSuggestions } from './suggestions';

/** A text box that picks a field's choice, or for a list adds choices or texts to it. */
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
  /** Enters one of `results`, or for a list adds it. */
  pick(choice: Choice): void;
  /**
   * Ends the typing, as Enter and leaving the box do. A result's label picks it, and no text clears
   * the field. Other text is added to a list without options, and is an error for a single choice.
   * Returns whether there was typing to end.
   */
  settle(): boolean;
  /** Drops what was typed, as Escape does. */
  cancel(): void;
  /** Removes one of `tags`. */
  remove(index: number): void;
  /** Searches again, after a failure. */
  retry(): void;
}

/** More would be slow to render, and nobody reads them. */
const MAX_RESULTS = 50;

const UNMATCHED: Finding = {
  key: 'search',
  severity: 'error',
  source: 'input',
  error: true,
  defaultMessage: 'Choose {label} from the suggestions.',
};

function heldValueOf({ node }: FieldFacts): unknown {
  return node.input.draft ? node.input.draft.value : node.value;
}

/** Text that stands for no choice is an error, and the field keeps its value. */
function enterUnmatched(field: FieldFacts, text: string, options?: { holdBack: true }): void {
  const draft = { value: heldValueOf(field), unreadable: UNMATCHED };
  enter(field.node, draft, { ...options, typed: { text, locale: '' } });
}

function itemsOf(field: FieldFacts): readonly unknown[] {
  const value = field.value();
  return Array.isArray(value) ? value : [];
}

function tagsOf(field: FieldFacts, choices: Choices): ReturnType<Search['tags']> {
  const find = choiceFinder(choices.selected(), field.metadata);
  const rows = field.state.children;
  return itemsOf(field).map((value, index) => ({
    label: find(value)?.label ?? nameOf(value),
    invalid: field.invalid() && !!rows[index]?.control.invalid,
  }));
}

function countTextOf(field: FieldFacts, count: number, isTyped: boolean): string {
  if (count > MAX_RESULTS) {
    const params = { shown: MAX_RESULTS, count: count.toLocaleString(field.locale()) };
    return field.text('moreMatches', 'The first {shown} of {count}. Type to narrow them.', params);
  }
  if (count || !field.metadata.options) return '';
  const waitsForText = !isTyped && field.metadata.optionSettings?.search;
  return waitsForText
    ? field.text('typeToSearch', 'Type to search.')
    : field.text('noMatches', 'No matches.');
}

/** All that the search and tags editors do. Call it where an editor's members are initialised. */
export function injectSearch<V>(field: () => ModelField<V>): Search {
  const own = (): ModelField => controlFieldOf('injectSearch()', field());
  const facts = (): FieldFacts => controlFieldOf('injectSearch()', field()).facts;
  const choices = injectChoices(field);
  const announcement = signal('');
  const writes = computed(() => facts().state.input.writes);
  // Code that sets the value ends the typing.
  const typing = linkedSignal<number, string | undefined>({
    source: writes,
    computation: () => undefined,
  });
  const unmatched = computed(() => {
    const { input } = facts().state;
    return input.isUnreadable ? input.typed?.text : undefined;
  });
  const query = computed(() => (typing() ?? unmatched() ?? '').trim());
  const suggestions = injectSuggestions(facts, choices, query);
  const found = computed(() => {
    if (!facts().metadata.options) return [];
    if (!choices.multiple()) return suggestions.found();
    const isHeld = choiceFinder(choices.selected(), facts().metadata);
    return suggestions.found().filter(({ value }) => !isHeld(value));
  });
  const tags = computed(() => tagsOf(facts(), choices));
  const isLocked = (): boolean => own().disabled() || own().readOnly();
  const announce = (name: string, fallback: string, label: string): void =>
    announcement.set(facts().text(name, fallback, { label }));

  const pick = (choice: Choice): void => {
    typing.set(undefined);
    if (isLocked()) return;
    if (!choices.multiple()) return choices.select([choice]);
    choices.select([...choices.selected(), choice]);
    announce('added', '{label} added.', choice.label);
  };

  const addTexts = (text: string): void => {
    const items = itemsOf(facts());
    const typed = new Set(text.split(/[,\n]/).map((part) => part.trim()));
    const added = [...typed].filter((part) => part && !items.includes(part));
    if (!added.length) return announce('alreadyAdded', '{label} is there already.', text);
    own().setValue([...items, ...added]);
    // A tag that breaks a rule says so at once.
    own().markAsTouched();
    announce('added', '{label} added.', added.join(', '));
  };

  const settle = (): boolean => {
    const text = typing();
    const wanted = folded(query());
    const matches = wanted ? found().filter(({ label }) => folded(label.trim()) === wanted) : [];
    typing.set(undefined);
    if (text === undefined || isLocked()) return false;
    const isUnchanged = !choices.multiple() && text === choices.selected()[0]?.label;
    if (isUnchanged) {
      cancel();
    } else if (matches.length === 1) {
      pick(matches[0]);
    } else if (choices.multiple()) {
      if (wanted && !facts().metadata.options) addTexts(text);
    } else if (wanted) {
      enterUnmatched(facts(), text);
    } else if (choices.selected().length) {
      choices.select([]);
    } else {
      cancel();
    }
    return !!wanted || !choices.multiple();
  };

  const cancel = (): void => {
    typing.set(undefined);
    if (unmatched() !== undefined) enter(facts().node, { value: heldValueOf(facts()) });
  };

  return {
    text: computed(() => {
      const chosen = choices.multiple() ? undefined : choices.selected()[0];
      return typing() ?? unmatched() ?? chosen?.label ?? '';
    }),
    results: computed(() => found().slice(0, MAX_RESULTS)),
    status: suggestions.status,
    statusText: computed(
      () =>
        statusTextOf(facts(), suggestions.status()) ||
        countTextOf(facts(), found().length, !!query()),
    ),
    multiple: choices.multiple,
    tags,
    announcement: announcement.asReadonly(),
    type(text) {
      typing.set(text);
      // A submit that comes before the user has picked must not save the old choice behind it.
      if (!choices.multiple()) enterUnmatched(facts(), text, { holdBack: true });
    },
    pick,
    settle,
    cancel,
    remove(index) {
      const tag = tags().at(index);
      if (!tag || isLocked()) return;
      own().setValue(itemsOf(facts()).filter((_, at) => at !== index));
      announce('removed', '{label} removed.', tag.label);
    },
    retry: suggestions.retry,
  };
}
