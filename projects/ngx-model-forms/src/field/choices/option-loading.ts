import {
  computed,
  effect,
  ErrorHandler,
  Injector,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import {
  Choice,
  choiceFinder,
  choicesOf,
  Eventually,
  isAtHand,
  observe,
  OptionList,
  Property,
  resolve,
  Wording,
  wordText,
} from 'ngx-model-forms/private';
import { OptionsLoader, OptionsState } from 'ngx-model-forms/private/core';

/** Where options come from, and what a source that is a function may use. Each is tracked. */
export interface OptionsRequest {
  readonly property: () => Property;
  readonly model: () => unknown;
  readonly injector: () => Injector;
  readonly wording: () => Wording;
  /** Lets the `key` and `label` functions of the options call `inject()`. */
  readonly runInContext: <T>(work: () => T) => T;
}

/** `choiceFinder`, for options whose `key` function may call `inject()`. */
export function finderOf(
  choices: readonly Choice[],
  { property, runInContext }: OptionsRequest,
): (value: unknown) => Choice | undefined {
  const find = runInContext(() => choiceFinder(choices, property()));
  return (value) => runInContext(() => find(value));
}

export function wordedChoices(
  list: OptionList,
  { property, wording, runInContext }: OptionsRequest,
): Choice[] {
  const language = wording();
  return runInContext(() => choicesOf(list, property())).map(({ value, label }) => ({
    value,
    label: wordText(language, label),
  }));
}

/** Calls an app's function for options, and tells `show` how far it has got, until `stop` aborts. */
export function askForList(
  ask: () => OptionList | Eventually<OptionList>,
  {
    injector,
    stop,
    show,
  }: { injector: Injector; stop: AbortSignal; show(state: OptionsState): void },
): void {
  let list: OptionList = [];
  show({ status: 'loading', list });
  try {
    const result = runInInjectionContext(injector, ask);
    untracked(() =>
      observe<OptionList>(result, stop, {
        next: (loaded) => show({ status: 'ready', list: (list = loaded ?? []) }),
        error: () => show({ status: 'failed', list }),
        complete: () => show({ status: 'ready', list }),
      }),
    );
  } catch (error) {
    // Throwing at once is a fault in the program, not a failed request, so the app hears of it.
    show({ status: 'failed', list });
    injector.get(ErrorHandler).handleError(error);
  }
}

/**
 * Runs `start` as an effect while it `isNeeded`, and again on request. Each run aborts the signal of
 * the one before.
 */
export function restartable(
  isNeeded: () => boolean,
  start: (stop: AbortSignal) => void,
): () => void {
  const attempt = signal(0);
  effect((onCleanup) => {
    if (!isNeeded()) return;
    attempt();
    const running = new AbortController();
    onCleanup(() => running.abort());
    start(running.signal);
  });
  return () => attempt.update((count) => count + 1);
}

/** Gets a source's options, again whenever something it read changes. Needs an injection context. */
export function loadOptions(
  source: () => Property['options'],
  { model, injector }: OptionsRequest,
): OptionsLoader {
  const loaded = signal<OptionsState>({ status: 'ready', list: [] });
  const current = computed(source);
  const state = computed((): OptionsState => {
    const given = current();
    return isAtHand(given) ? { status: 'ready', list: given ?? [] } : loaded();
  });
  const retry = restartable(
    () => !isAtHand(current()),
    (stop) => {
      const given = current() ?? [];
      const owner = typeof given === 'function' ? model() : undefined;
      const ask = (): OptionList | Eventually<OptionList> => resolve(given, owner);
      askForList(ask, { injector: injector(), stop, show: loaded.set });
    },
  );
  return { state, retry };
}
