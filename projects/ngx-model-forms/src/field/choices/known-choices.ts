import { computed, Signal, signal, untracked } from '@angular/core';
import {
  checkOptions,
  Choice,
  choiceOf,
  firstOf,
  isEmpty,
  sameValue,
  unlistedChoice,
  wordText,
} from 'ngx-model-forms/private';
import { OptionsLoader, OptionsState } from 'ngx-model-forms/private/core';
import { askForList, finderOf, OptionsRequest, restartable, wordedChoices } from './option-loading';

declare const ngDevMode: unknown;

/** A property's options, and what its values are called where they are not among those. */
export interface KnownChoices {
  readonly offered: Signal<readonly Choice[]>;
  readonly status: Signal<OptionsState['status']>;
  /** The offered choice for a value. */
  listed(value: unknown): Choice | undefined;
  /** The choice for any other value: as it was picked, as `find` gave it, or as it is. */
  unlisted(value: unknown): Choice;
  retry(): void;
}

/**
 * Follows the options, and asks `find` about each of `values` that they lack. `picked` has the
 * choices that a search gave. Needs an injection context.
 */
export function injectKnownChoices(
  source: () => OptionsLoader,
  values: () => readonly unknown[],
  request: OptionsRequest,
  picked: () => readonly Choice[] = () => [],
): KnownChoices {
  const { property, model, injector, wording, runInContext } = request;
  const asItIs = (value: unknown): Choice => runInContext(() => unlistedChoice(value, property()));
  const offered = computed(() => {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const { list } = source().state();
      untracked(() => runInContext(() => checkOptions(model, property(), list)));
    }
    return wordedChoices(source().state().list, request);
  });
  const findListed = computed(() => finderOf(offered(), request));
  const settings = computed(() => property().optionSettings);
  /**
   * The choices that the current `find` has given. Their labels are untranslated, so that they can
   * follow the language.
   */
  const found = computed(() => ({ by: settings(), choices: signal<readonly Choice[]>([]) }));
  const findKnown = computed(() => finderOf([...found().choices(), ...picked()], request));

  /**
   * Whether `find` takes the model. Its answers then hold for one model only, and are asked for
   * again.
   */
  const readsModel = (): boolean => (settings()?.find?.length ?? 0) > 1;
  const wanted = computed(
    () => {
      if (!settings()?.find || source().state().status === 'loading') return [];
      const isAnswered = (value: unknown): boolean => !readsModel() && !!findKnown()(value);
      return values().filter((it) => !isEmpty(it) && !findListed()(it) && !isAnswered(it));
    },
    { equal: sameValue },
  );
  const isFinding = (): boolean => wanted().length > 0;
  const lastFinding = signal<OptionsState['status']>('ready');
  const finding = (): OptionsState['status'] => (isFinding() ? lastFinding() : 'ready');
  const findAgain = restartable(isFinding, (stop) => {
    const missing = wanted();
    const findOne = async (value: unknown): Promise<Choice> => {
      const option = await firstOf(settings()?.find?.(value, model()), stop);
      if (option == null) return asItIs(value);
      return { value, label: runInContext(() => choiceOf(option, property())).label };
    };
    const findAll = async (): Promise<[]> => {
      const answers = await Promise.all(missing.map(findOne));
      if (!stop.aborted) found().choices.update((old) => [...answers, ...old]);
      return [];
    };
    const show = ({ status }: OptionsState): void => lastFinding.set(status);
    const ask = (): void => askForList(findAll, { injector: injector(), stop, show });
    if (readsModel()) ask();
    else untracked(ask);
  });

  return {
    offered,
    status: computed(() => {
      const { status } = source().state();
      return status === 'ready' ? finding() : status;
    }),
    listed: (value) => findListed()(value),
    unlisted(value) {
      const known = findKnown()(value);
      return known ? { value, label: wordText(wording(), known.label) } : asItIs(value);
    },
    retry: () => (finding() === 'failed' ? findAgain() : source().retry()),
  };
}
