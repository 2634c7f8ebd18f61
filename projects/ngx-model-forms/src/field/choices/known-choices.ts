import { computed, Signal, signal, untracked } from '@angular/core';
import {
  Choice,
  choiceFinder,
  choiceOf,
  firstOf,
  isEmpty,
  sameValue,
  unlistedChoice,
  wordText,
} from 'ngx-model-forms/private';
import { Loading } from '../../forms/validation/offer';
import {
  askForList,
  ListSource,
  OptionsRequest,
  restartable,
  wordedChoices,
} from './option-loading';

/** A property's options, and what its values are called where they are not among those. */
export interface KnownChoices {
  readonly offered: Signal<readonly Choice[]>;
  readonly status: Signal<Loading['status']>;
  /** The offered choice for a value. */
  listed(value: unknown): Choice | undefined;
  /** The choice for any other value: as it was picked, as `find` gave it, or as it is. */
  unlisted(value: unknown): Choice;
  /** Keeps the labels of choices that a search gave. */
  remember(choices: readonly Choice[]): void;
  retry(): void;
}

/** Follows the options, and asks `find` about each of `values` that they lack. Needs an injection context. */
export function injectKnownChoices(
  source: () => ListSource,
  values: () => readonly unknown[],
  request: OptionsRequest,
): KnownChoices {
  const { property, injector, wording } = request;
  const offered = computed(() => wordedChoices(source().state().list, request));
  const findListed = computed(() => choiceFinder(offered(), property()));
  const remembered = signal<readonly Choice[]>([]);
  const findRemembered = computed(() => choiceFinder(remembered(), property()));
  const remember = (choices: readonly Choice[]): void =>
    remembered.update((old) => [...choices, ...old]);

  const missing = computed(
    () => {
      if (source().state().status === 'loading') return [];
      return values().filter((it) => !isEmpty(it) && !findListed()(it) && !findRemembered()(it));
    },
    { equal: sameValue },
  );
  const isFinding = (): boolean => !!property().optionSettings?.find && missing().length > 0;
  const lastFinding = signal<Loading['status']>('ready');
  const finding = (): Loading['status'] => (isFinding() ? lastFinding() : 'ready');
  const findAgain = restartable(isFinding, (stop) => {
    const wanted = missing();
    const findOne = async (value: unknown): Promise<Choice> => {
      const option = await firstOf(property().optionSettings?.find?.(value), stop);
      if (option == null) return unlistedChoice(value, property());
      return { value, label: wordText(wording(), choiceOf(option, property()).label) };
    };
    const findAll = async (): Promise<[]> => {
      const found = await Promise.all(wanted.map(findOne));
      if (!stop.aborted) remember(found);
      return [];
    };
    const show = ({ status }: Loading): void => lastFinding.set(status);
    untracked(() => askForList(findAll, { injector: injector(), stop, show }));
  });

  return {
    offered,
    status: computed(() => {
      const { status } = source().state();
      return status === 'ready' ? finding() : status;
    }),
    listed: (value) => findListed()(value),
    unlisted: (value) => ({
      value,
      label: (findRemembered()(value) ?? unlistedChoice(value, property())).label,
    }),
    remember,
    retry: () => (finding() === 'failed' ? findAgain() : source().retry()),
  };
}
