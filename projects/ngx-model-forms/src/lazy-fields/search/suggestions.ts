import { computed, Signal, signal, untracked } from '@angular/core';
import { checkOptions, Choice, choicesOf, wordText } from 'ngx-model-forms/private';
import { OptionsState } from 'ngx-model-forms/private/core';
import {
  askForList,
  Choices,
  Field,
  restartable,
  untranslated,
} from 'ngx-model-forms/private/fields';
import { folded, localSearch } from './matching';

declare const ngDevMode: unknown;

const DEBOUNCE = 250;

/** The choices that fit a text. */
export interface Suggestions {
  readonly found: Signal<readonly Choice[]>;
  /** The one choice that has a label, whatever its case and accents. A server's are those of `found`. */
  named(label: string): Choice | undefined;
  readonly status: Choices['status'];
  retry(): void;
}

/** Asks the options' `search`, or where there is none, looks through them. Needs an injection context. */
export function injectSuggestions(
  field: () => Field,
  choices: Choices,
  text: Signal<string>,
): Suggestions {
  const settings = computed(() => field().metadata.optionSettings);
  const asksServer = computed(() => !!settings()?.search && !!text());
  const answer = signal<(OptionsState & { readonly text: string }) | undefined>(undefined);
  const askAgain = restartable(asksServer, (stop) => {
    const asked = text();
    const { node, scope } = field();
    const show = (state: OptionsState): void => answer.set({ ...state, text: asked });
    const timer = setTimeout(
      () =>
        askForList(() => settings()?.search?.(asked, node.model, stop) ?? [], {
          injector: scope.injector,
          stop,
          show,
        }),
      Number(untracked(() => field().params()['debounce']) ?? DEBOUNCE),
    );
    stop.addEventListener('abort', () => {
      clearTimeout(timer);
      answer.set(undefined);
    });
  });
  // An answer to an earlier text must not be picked from, even for a moment.
  const current = computed(() => (answer()?.text === text() ? answer() : undefined));
  const searchLocally = localSearch(choices.all);
  const answered = computed(() => {
    const { metadata, node, wording } = field();
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const list = current()?.list ?? [];
      untracked(() => node.runInContext(() => checkOptions(() => node.model, metadata, list)));
    }
    return node
      .runInContext(() => choicesOf(current()?.list ?? [], metadata))
      .map((given) => {
        const choice = { value: given.value, label: wordText(wording, given.label) };
        untranslated.set(choice, given);
        return choice;
      });
  });

  return {
    found: computed(() => (asksServer() ? answered() : searchLocally(text()))),
    named(label) {
      // A search puts the labels that equal its text first.
      const candidates = asksServer() ? answered() : searchLocally(label).slice(0, 2);
      const matches = candidates.filter((it) => folded(it.label.trim()) === folded(label));
      return matches.length === 1 ? matches[0] : undefined;
    },
    status: computed(() => (asksServer() ? (current()?.status ?? 'loading') : choices.status())),
    retry: () => (asksServer() ? askAgain() : choices.retry()),
  };
}
