import {
  computed,
  effect,
  ErrorHandler,
  Injector,
  runInInjectionContext,
  Signal,
  signal,
  untracked,
} from '@angular/core';
import { OptionList, OptionsSource, Wording } from 'ngx-model-forms/model';
import { nameOf, observe, resolve, sentenceCase, Values, wordText } from 'ngx-model-forms/private';

/** One of a field's options. */
export interface Choice {
  readonly value: unknown;
  readonly label: string;
}

export interface LoadedOptions {
  readonly choices: Signal<readonly Choice[]>;
  readonly status: Signal<'ready' | 'loading' | 'failed'>;
  retry(): void;
}

/** The choice for a value that comes with no label. */
export function unlabelled(value: unknown): Choice {
  return { value, label: nameOf(value) };
}

function choicesOf(list: OptionList, wording: Wording): Choice[] {
  const labelled = Array.isArray(list)
    ? list.map((item: unknown) =>
        'value' in Object(item) && 'label' in Object(item) ? (item as Choice) : unlabelled(item),
      )
    : Object.entries(list)
        // A numeric enum also maps each number back to its name.
        .filter(
          ([key, value]) => typeof (list as Values)[String(value)] !== 'number' || isNaN(+key),
        )
        .map(([key, value]) => ({ value, label: sentenceCase(key) }));
  return labelled.map(({ value, label }) => ({ value, label: wordText(wording, label) }));
}

/** Gets a source's options, again whenever something it read changes. Needs an injection context. */
export function loadOptions(
  source: () => OptionsSource | undefined,
  model: () => unknown,
  injector: () => Injector,
  wording: () => Wording,
): LoadedOptions {
  const list = signal<OptionList>([]);
  const status = signal<'ready' | 'loading' | 'failed'>('ready');
  const attempt = signal(0);
  const current = computed(source);
  effect((onCleanup) => {
    attempt();
    const listening = new AbortController();
    onCleanup(() => listening.abort());
    const fail = (): void => status.set('failed');
    const given = current() ?? [];
    const owner = typeof given === 'function' && model();
    status.set('loading');
    list.set([]);
    try {
      const result = runInInjectionContext(injector(), () => resolve<unknown>(given, owner));
      untracked(() =>
        observe(result as OptionList, listening.signal, {
          next: (loaded) => {
            list.set(loaded ?? []);
            status.set('ready');
          },
          error: fail,
          complete: () => status.set('ready'),
        }),
      );
    } catch (error) {
      // Throwing at once is a fault in the program, not a failed request, so the app hears of it.
      fail();
      injector().get(ErrorHandler).handleError(error);
    }
  });
  return {
    choices: computed(() => choicesOf(list(), wording())),
    status,
    retry: () => attempt.update((count) => count + 1),
  };
}
