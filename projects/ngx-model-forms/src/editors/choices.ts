import { computed, Signal } from '@angular/core';
import { Choice, loadOptions, unlabelled } from '../config/option-loading';
import { FieldView } from '../editor/field-view';
import { ModelField } from '../editor/model-field';
import { isEmpty, sameValue } from 'ngx-model-forms/private';
import { modelOf } from '../forms/values';
import { choiceFinder, inOriginalOrder } from './choice-matching';

/** A field's choices, for an editor to show. */
export interface Choices {
  /**
   * The options, then any current value that is not among them. Without `@Options`, yes and no.
   */
  readonly all: Signal<readonly Choice[]>;
  /** Those of `all` that the value holds. */
  readonly selected: Signal<readonly Choice[]>;
  /** Whether the field is a list, which takes many. */
  readonly multiple: Signal<boolean>;
  /** Whether a single choice may be taken back. */
  readonly clearable: Signal<boolean>;
  /** Whether a yes-or-no field has "not set" as a third state. */
  readonly threeState: Signal<boolean>;
  readonly status: Signal<'ready' | 'loading' | 'failed'>;
  /** `status` in words; empty when ready. */
  readonly statusText: Signal<string>;
  /**
   * Enters these choices as the user. Given in the order of `all`, the choices that a list came with
   * keep the order that they came in.
   */
  select(choices: readonly Choice[]): void;
  /** Asks the source again. */
  retry(): void;
}

function yesAndNo(field: FieldView): Choice[] {
  const typed = typeof field.sample === 'string' ? String : Boolean;
  const { trueValue = typed(true), falseValue = typed(false) } = field.params();
  return [
    { value: trueValue, label: field.text('yes', 'Yes') },
    { value: falseValue, label: field.text('no', 'No') },
  ];
}

/** Loads and follows a field's choices. Call it where an editor's members are initialised. */
export function injectChoices<V>(field: () => ModelField<V>): Choices {
  return injectViewChoices(field as unknown as () => FieldView);
}

/** The same for the built-in editors, which hold the view itself. */
export function injectViewChoices(field: () => FieldView): Choices {
  const { choices, status, retry } = loadOptions(
    () => field().metadata.options,
    () => modelOf(field().node),
    () => field().scope.injector,
    () => field().wording,
  );
  const multiple = computed(() => field().metadata.kind === 'list');
  const isYesNo = computed(() => !field().metadata.options && !multiple());
  const offered = computed(() => (isYesNo() ? yesAndNo(field()) : choices()));
  const values = computed(() => {
    const value = field().value() ?? null;
    return multiple() ? ((value ?? []) as unknown[]) : [value];
  });
  const findOffered = computed(() => choiceFinder(offered()));
  const all = computed(() => {
    const unlisted = values().filter((value) => !isEmpty(value) && !findOffered()(value));
    return unlisted.length ? [...offered(), ...unlisted.map(unlabelled)] : offered();
  });
  const nullable = computed(() => (field().state, field().nullable));
  const find = computed(() => (all() === offered() ? findOffered() : choiceFinder(all())));
  const choicesFor = (held: readonly unknown[]): Choice[] => held.flatMap((it) => find()(it) ?? []);
  const selected = computed(() => choicesFor(values()));
  /** A property that its class leaves null or unset has no value then, and not blank text. */
  const startsEmpty = (): boolean =>
    field().node.parent?.kind === 'object' && field().initial == null;

  let original: readonly unknown[] = [];
  let entered: readonly unknown[] | undefined;
  const selectMany = (chosen: readonly Choice[]): void => {
    if (!sameValue(values(), entered)) original = values();
    const current = new Set(selected());
    const isRearranged = chosen.length === current.size && chosen.every((it) => current.has(it));
    const ordered = isRearranged ? chosen : inOriginalOrder(chosen, choicesFor(original), all());
    entered = ordered.map(({ value }) => value);
    field().setValue([...entered]);
  };
  const selectOne = ([choice]: readonly Choice[]): void =>
    field().setValue(choice ? choice.value : startsEmpty() ? null : field().emptyValue);

  return {
    all,
    multiple,
    status,
    retry,
    selected,
    clearable: computed(
      () =>
        !multiple() &&
        !offered().some(({ value }) => isEmpty(value)) &&
        (nullable() ||
          typeof field().sample === 'string' ||
          (!isYesNo() && startsEmpty() && !field().required())),
    ),
    threeState: computed(() => {
      const { rules, dataType } = field().metadata;
      const mustBeTrue = rules.some(({ messageId }) => messageId === 'requiredTrue');
      return isYesNo() && dataType === 'boolean' && nullable() && !mustBeTrue;
    }),
    statusText: computed(() =>
      status() === 'failed'
        ? field().text('optionsFailed', 'The choices could not be loaded.')
        : status() === 'loading'
          ? field().text('loading', 'Loading…')
          : '',
    ),
    select: (chosen) => (multiple() ? selectMany(chosen) : selectOne(chosen)),
  };
}
