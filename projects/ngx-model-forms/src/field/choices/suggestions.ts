import { computed, Signal, signal, untracked } from '@angular/core';
import { Choice } from 'ngx-model-forms/private';
import { Loading } from '../../forms/validation/offer';
import { modelOf } from '../../forms/values/live-value';
import { FieldFacts } from '../field-facts';
import { Choices, requestFor } from './choices';
import { localSearch } from './matching';
import { askForList, restartable, wordedChoices } from './option-loading';

const DEBOUNCE = 250;

/** The choices that fit a text. */
export interface Suggestions {
  readonly found: Signal<readonly Choice[]>;
  readonly status: Choices['status'];
  retry(): void;
}

/** Asks the options' `search`, or where there is none, looks through them. Needs an injection context. */
export function injectSuggestions(
  facts: () => FieldFacts,
  choices: Choices,
  text: Signal<string>,
): Suggestions {
  const settings = computed(() => facts().metadata.optionSettings);
  const asksServer = computed(() => !!settings()?.search && !!text());
  const answer = signal<(Loading & { readonly text: string }) | undefined>(undefined);
  const askAgain = restartable(asksServer, (stop) => {
    const asked = text();
    const { node, scope } = facts();
    const show = (state: Loading): void => answer.set({ ...state, text: asked });
    const timer = setTimeout(
      () =>
        askForList(() => settings()?.search?.(asked, modelOf(node), stop) ?? [], {
          injector: scope.injector,
          stop,
          show,
        }),
      Number(untracked(() => facts().params()['debounce']) ?? DEBOUNCE),
    );
    stop.addEventListener('abort', () => {
      clearTimeout(timer);
      answer.set(undefined);
    });
  });
  // An answer to an earlier text must not be picked from, even for a moment.
  const current = computed(() => (answer()?.text === text() ? answer() : undefined));
  const searchLocally = localSearch(choices.all);
  const request = requestFor(facts);

  return {
    found: computed(() =>
      asksServer() ? wordedChoices(current()?.list ?? [], request) : searchLocally(text()),
    ),
    status: computed(() => (asksServer() ? (current()?.status ?? 'loading') : choices.status())),
    retry: () => (asksServer() ? askAgain() : choices.retry()),
  };
}
