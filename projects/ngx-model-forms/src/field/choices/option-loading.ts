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
import {
  Eventually,
  isObject,
  membersOfEnum,
  nameOf,
  observe,
  OptionList,
  OptionsSource,
  resolve,
  sentenceCase,
  Wording,
  wordText,
} from 'ngx-model-forms/private';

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

function isChoice(item: unknown): item is Choice {
  return isObject(item) && 'value' in item && 'label' in item;
}

function isArray(list: OptionList): list is readonly unknown[] {
  return Array.isArray(list);
}

function choicesOfEnum(members: Readonly<Record<string, string | number>>): Choice[] {
  return [...membersOfEnum(members)].map(([key, value]) => ({ value, label: sentenceCase(key) }));
}

function choicesOf(list: OptionList, wording: Wording): Choice[] {
  const labelled = isArray(list)
    ? list.map((item) => (isChoice(item) ? item : unlabelled(item)))
    : choicesOfEnum(list);
  return labelled.map(({ value, label }) => ({ value, label: wordText(wording, label) }));
}

/** Where options come from, and what a source that is a function may use. Each is tracked. */
export interface OptionsRequest {
  readonly source: () => OptionsSource | undefined;
  readonly model: () => unknown;
  readonly injector: () => Injector;
  readonly wording: () => Wording;
}

/** Gets a source's options, again whenever something it read changes. Needs an injection context. */
export function loadOptions({ source, model, injector, wording }: OptionsRequest): LoadedOptions {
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
    const owner = typeof given === 'function' ? model() : undefined;
    status.set('loading');
    list.set([]);
    try {
      const result = runInInjectionContext(injector(), () =>
        resolve<OptionList | Eventually<OptionList>>(given, owner),
      );
      untracked(() =>
        observe<OptionList>(result, listening.signal, {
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
