import { computed, Signal } from '@angular/core';
import { isEmpty, sameValue } from 'ngx-model-forms/private';
import { modelOf } from '../../forms/values/live-value';
import { ControlField, controlFieldOf } from '../control-field';
import { FieldFacts } from '../field-facts';
import { ModelField } from '../model-field';
import { emptyValueOf, initialValueOf, isNullable, sampleOf } from '../samples';
import { choiceFinder, inOriginalOrder } from './choice-matching';
import { Choice, loadOptions, unlabelled } from './option-loading';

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

function holdsText({ node }: FieldFacts): boolean {
  return typeof sampleOf(node) === 'string';
}

function yesAndNo(field: FieldFacts): Choice[] {
  const defaults = holdsText(field) ? { yes: 'true', no: 'false' } : { yes: true, no: false };
  const { trueValue = defaults.yes, falseValue = defaults.no } = field.params();
  return [
    { value: trueValue, label: field.text('yes', 'Yes') },
    { value: falseValue, label: field.text('no', 'No') },
  ];
}

/** A property that its class leaves null or unset has no value then, and not blank text. */
function startsEmpty({ node }: FieldFacts): boolean {
  return node.parent?.kind === 'object' && initialValueOf(node) == null;
}

function mustBeTrue({ metadata }: FieldFacts): boolean {
  return metadata.rules.some(({ messageId }) => messageId === 'requiredTrue');
}

function statusTextOf(field: FieldFacts, status: ReturnType<Choices['status']>): string {
  if (status === 'failed') return field.text('optionsFailed', 'The choices could not be loaded.');
  return status === 'loading' ? field.text('loading', 'Loading…') : '';
}

/** Loads and follows a field's choices. Call it where an editor's members are initialised. */
export function injectChoices<V>(field: () => ModelField<V>): Choices {
  const own = (): ControlField => controlFieldOf('injectChoices()', field());
  const facts = (): FieldFacts => own().facts;
  const { choices, status, retry } = loadOptions({
    source: () => facts().metadata.options,
    model: () => modelOf(facts().node),
    injector: () => facts().scope.injector,
    wording: () => facts().wording,
  });
  const multiple = computed(() => facts().metadata.kind === 'list');
  const isYesNo = computed(() => !facts().metadata.options && !multiple());
  const offered = computed(() => (isYesNo() ? yesAndNo(facts()) : choices()));
  const values = computed((): readonly unknown[] => {
    const value = facts().value() ?? null;
    if (!multiple()) return [value];
    return Array.isArray(value) ? value : [];
  });

  const findOffered = computed(() => choiceFinder(offered()));
  const all = computed(() => {
    const unlisted = values().filter((value) => !isEmpty(value) && !findOffered()(value));
    return unlisted.length ? [...offered(), ...unlisted.map(unlabelled)] : offered();
  });
  const find = computed(() => (all() === offered() ? findOffered() : choiceFinder(all())));
  const choicesFor = (held: readonly unknown[]): Choice[] => held.flatMap((it) => find()(it) ?? []);
  const selected = computed(() => choicesFor(values()));

  const nullable = computed(() => isNullable(facts().state));
  const clearable = computed(() => {
    if (multiple() || offered().some(({ value }) => isEmpty(value))) return false;
    if (nullable() || holdsText(facts())) return true;
    return !isYesNo() && startsEmpty(facts()) && !facts().required();
  });
  const threeState = computed(() => {
    const isBoolean = facts().metadata.dataType === 'boolean';
    return isYesNo() && isBoolean && nullable() && !mustBeTrue(facts());
  });

  /** The list as it was before the user began to tick, and as the last tick left it. */
  let original: readonly unknown[] = [];
  let entered: readonly unknown[] | undefined;
  const listFor = (chosen: readonly Choice[]): unknown[] => {
    if (!sameValue(values(), entered)) original = values();
    const current = new Set(selected());
    const isRearranged = chosen.length === current.size && chosen.every((it) => current.has(it));
    const ordered = isRearranged ? chosen : inOriginalOrder(chosen, choicesFor(original), all());
    entered = ordered.map(({ value }) => value);
    return [...entered];
  };
  const valueFor = (choice: Choice | undefined): unknown => {
    if (choice) return choice.value;
    return startsEmpty(facts()) ? null : emptyValueOf(facts().node);
  };

  return {
    all,
    selected,
    multiple,
    clearable,
    threeState,
    status,
    statusText: computed(() => statusTextOf(facts(), status())),
    select: (chosen) => own().setValue(multiple() ? listFor(chosen) : valueFor(chosen[0])),
    retry,
  };
}
