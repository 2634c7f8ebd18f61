import { computed, DestroyRef, effect, inject, Signal } from '@angular/core';
import { Choice, Finding, sameValue } from 'ngx-model-forms/private';
import { EnteredValue, WaitingText } from 'ngx-model-forms/private/core';
import {
  Choices,
  emptyValueOf,
  Field,
  finderFor,
  inAppType,
  isDisabled,
  REFUSED,
  waitsForRelease,
} from 'ngx-model-forms/private/fields';
import { injectSuggestions, Suggestions } from './suggestions';

// The text in a search or tags box belongs to the form, so that it outlasts the box and counts as a
// change. It is taken when the user ends the typing or submits. What names no choice then stays, as
// an error, and is taken once it does name one, as when a server has answered.

/** The text that waits in a field's search or tags box. Several pasted values are a line each. */
export interface SearchText {
  /** Undefined if none waits, or the field cannot be edited now. */
  readonly text: Signal<string | undefined>;
  readonly suggestions: Suggestions;
  /** Replaces the text, or drops it. */
  set(text: string | undefined): void;
  take(): void;
}

const UNMATCHED: Finding = {
  key: 'search',
  severity: 'error',
  source: 'input',
  error: true,
  defaultMessage: 'Choose {label} from the suggestions.',
};

/** What a text stands for. */
interface Reading {
  /** The choices, or the new tags, that the text names. Undefined where the text is no edit. */
  readonly named?: readonly Choice[];
  /** The part of the text that names nothing. */
  readonly rest?: string;
  readonly problem?: Finding;
}

function partsOf(text: string, separator: string | RegExp): string[] {
  return [...new Set(text.split(separator).map((part) => part.trim()))].filter(Boolean);
}

/** Whether a field's options are only suggestions, so that any text is a value. */
export function takesAnyText(field: Field): boolean {
  return !field.metadata.options || field.hint() === 'suggest';
}

export function listValueOf(field: Field): readonly unknown[] {
  const value = field.value();
  return Array.isArray(value) ? value : [];
}

/**
 * `add` enters the items that a list's text names. `freeQuery` is what to search for while no text
 * waits. Needs an injection context.
 */
export function injectSearchText(
  field: () => Field,
  choices: Choices,
  add: (named: readonly Choice[]) => void,
  freeQuery: Signal<string>,
): SearchText {
  const lifetime = inject(DestroyRef);
  const waiting = computed(() => field().node.input.waiting);
  const text = computed(() => {
    const { node } = field();
    return isDisabled(node) || node.readOnly || node.hidden ? undefined : waiting()?.text;
  });
  const query = computed(() => partsOf(text() ?? freeQuery(), '\n')[0] ?? '');
  const suggestions = injectSuggestions(field, choices, query);

  const read = (): Reading => {
    const typed = text();
    const { node, metadata } = field();
    const { options, optionSettings } = metadata;
    if (typed === undefined) return {};
    if (!choices.multiple()) {
      const [chosen] = choices.selected();
      if (!query()) return chosen ? { named: [] } : {};
      if (typed === chosen?.label) return {};
    }
    // Commas separate tags, except where a server is searched: a label may have a comma, and only
    // the server knows.
    const takesCommas = choices.multiple() && !optionSettings?.search;
    const parts = partsOf(typed, '\n').flatMap((line) =>
      takesCommas && !(options && suggestions.named(line)) ? partsOf(line, ',') : line,
    );
    const choiceFor = (part: string): Choice | undefined => {
      const offered = options && suggestions.named(part);
      if (offered || !takesAnyText(field())) return offered;
      return inAppType(node, { value: [part] }).unreadable
        ? undefined
        : { value: part, label: part };
    };
    const named = parts.flatMap((part) => choiceFor(part) ?? []);
    const unnamed = parts.filter((part) => !choiceFor(part));
    if (!unnamed.length) return parts.length ? { named } : {};
    const problem = takesAnyText(field()) ? REFUSED : UNMATCHED;
    return named.length ? { named, rest: unnamed.join('\n'), problem } : { rest: typed, problem };
  };

  const reading = computed(read, { equal: sameValue });

  const entered = (): EnteredValue | undefined => {
    const { named, problem } = reading();
    const { node } = field();
    if (problem) return { value: null, unreadable: problem };
    if (!named) return undefined;
    if (!choices.multiple())
      return inAppType(node, { value: named[0]?.value ?? emptyValueOf(node) });
    const isChosen = finderFor(field(), choices.selected());
    const added = named.flatMap(({ value }) => (isChosen(value) ? [] : [value]));
    return inAppType(node, { value: [...listValueOf(field()), ...added] });
  };

  const wait = (state: Omit<WaitingText, 'entered' | 'take'> | undefined): void =>
    field().node.setWaitingText(state && { ...state, entered, take });

  const take = (): void => {
    const { node } = field();
    const old = node.input.waiting;
    if (!old) return;
    // A field that cannot be edited keeps its text for when it can, and is not blocked by it.
    if (text() === undefined) return wait({ text: old.text, isEnded: true });
    node.batch(() => {
      const { named, rest, problem } = reading();
      // The rest becomes the waiting text first, as the suggestions, and whether they are loading,
      // follow that text.
      if (named || !rest) wait(rest ? { text: rest } : undefined);
      if (named && choices.multiple()) add(named);
      else if (named) choices.select(named);
      if (rest) {
        const isLoading = !lifetime.destroyed && suggestions.status() === 'loading';
        wait({ text: rest, isEnded: true, problem, isLoading });
        node.setDirty(true);
      }
      if (rest || old.isEnded) field().markAsTouched();
    });
  };

  /**
   * Takes ended text again, as it may name a choice by now. Text that an earlier box has left
   * behind becomes this box's.
   */
  const followUp = (): void => {
    const { node, scope } = field();
    const old = node.input.waiting;
    if (node.isRemoved || waitsForRelease(scope, followUp)) return;
    if (old?.isEnded) take();
    else wait(old);
  };
  effect(() => {
    if (!waiting()) return;
    if (waiting()?.isEnded) {
      reading();
      suggestions.status();
    }
    // This waits for a microtask, as rendering must never change validity.
    queueMicrotask(followUp);
  });
  // No answer comes to a box that is gone, so a submit must not wait for one.
  lifetime.onDestroy(() => {
    if (waiting()?.isLoading) queueMicrotask(() => waiting()?.take());
  });

  return {
    text,
    suggestions,
    take,
    set: (typed) => wait(typed === undefined ? typed : { text: typed }),
  };
}
