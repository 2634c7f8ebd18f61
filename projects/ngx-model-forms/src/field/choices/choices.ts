import { computed, Signal } from '@angular/core';
import { Choice, holdsList, isEmpty, sameItems, sameValue } from 'ngx-model-forms/private';
import { isCollection, OptionsLoader } from 'ngx-model-forms/private/core';
import { Field, libraryField } from '../field';
import { hintParamsOf } from '../field-texts';
import { asData, currentValueOf } from '../field-value';
import { ModelField } from '../model-field';
import { emptyValueOf, initialValueOf, isNullable, sampleOf } from '../samples';
import { inOriginalOrder } from './choice-order';
import { injectKnownChoices } from './known-choices';
import { finderOf, loadOptions, OptionsRequest } from './option-loading';
import { pickedChoicesOf, untranslated } from './picked-choices';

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
  /** How far the options have got. */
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

function holdsText({ node }: Field): boolean {
  return typeof sampleOf(node) === 'string';
}

function isYesOrNo({ metadata }: Field): boolean {
  return !metadata.options && !holdsList(metadata);
}

function yesAndNo(field: Field): Choice[] {
  const defaults = holdsText(field) ? { yes: 'true', no: 'false' } : { yes: true, no: false };
  const { trueValue = defaults.yes, falseValue = defaults.no } = hintParamsOf(field.node);
  return [
    { value: trueValue, label: field.text('yes', 'Yes') },
    { value: falseValue, label: field.text('no', 'No') },
  ];
}

/**
 * Whether the class leaves the property null or unset. Clearing it then gives null, and not blank
 * text.
 */
function startsEmpty({ node }: Field): boolean {
  return !!node.parent && !isCollection(node.parent) && initialValueOf(node) == null;
}

function mustBeTrue({ metadata }: Field): boolean {
  return metadata.rules.some(({ messageId }) => messageId === 'requiredTrue');
}

/** Whether a yes-or-no field has "not set" as a third state. Tracked. */
export function hasThreeStates(field: Field): boolean {
  const isBoolean = field.metadata.dataType === 'boolean';
  return isBoolean && isYesOrNo(field) && isNullable(field.node) && !mustBeTrue(field);
}

export function statusTextOf(field: Field, status: ReturnType<Choices['status']>): string {
  if (status === 'failed') return field.text('optionsFailed', 'The choices could not be loaded.');
  return status === 'loading' ? field.text('loading', 'Loading…') : '';
}

function requestFor(field: () => Field): OptionsRequest {
  return {
    property: () => field().metadata,
    model: () => field().node.model,
    injector: () => field().scope.injector,
    wording: () => field().wording,
    runInContext: (work) => field().node.runInContext(work),
  };
}

/** Makes a function that finds a value's choice among some of a field's. */
export function finderFor(
  field: Field,
  choices: readonly Choice[],
): (value: unknown) => Choice | undefined {
  return finderOf(
    choices,
    requestFor(() => field),
  );
}

/** Strict options are loaded by the form, whose rule needs them too. Needs an injection context. */
function injectOptionsLoader(field: () => Field): Signal<OptionsLoader> {
  const strictOptions = computed(() => field().node.strictOptions);
  const ownLoader = loadOptions(
    () => (strictOptions() ? undefined : field().metadata.options),
    requestFor(field),
  );
  return computed(() => strictOptions() ?? ownLoader);
}

/**
 * The values for some choices. For an object that the field has, or was loaded with, it gives that
 * very object, so that picking it again is no change.
 */
function valuesFor(chosen: readonly Choice[], field: Field): unknown[] {
  const { metadata, node } = field;
  if (!metadata.optionSettings?.key) return chosen.map(({ value }) => value);
  const current = [field.value(), asData(node, node.loaded)].flat();
  const find = finderFor(
    field,
    current.map((value) => ({ value, label: '' })),
  );
  return chosen.map((choice) => (find(choice.value) ?? choice).value);
}

/** Loads and follows a field's choices. Call it where an editor's members are initialised. */
export function injectChoices<V>(field: () => ModelField<V>): Choices {
  const own = (): Field => libraryField('injectChoices()', field());
  const multiple = computed(() => holdsList(own().metadata));
  const values = computed((): readonly unknown[] => {
    const value = currentValueOf(own()) ?? null;
    // Text that has suggestions is no choice, and must not be suggested itself.
    if (!multiple()) return own().hint() === 'suggest' ? [] : [value];
    return Array.isArray(value) ? value : [];
  });
  const known = injectKnownChoices(injectOptionsLoader(own), values, requestFor(own), () =>
    pickedChoicesOf(own())(),
  );
  const { status, retry } = known;
  const isYesNo = computed(() => isYesOrNo(own()));
  const offered = computed(() => (isYesNo() ? yesAndNo(own()) : known.offered()));

  const findOffered = computed(() => (isYesNo() ? finderFor(own(), offered()) : known.listed));
  const others = computed(() => values().filter((it) => !isEmpty(it) && !findOffered()(it)), {
    equal: sameItems,
  });
  const unlisted = computed(() => others().map(known.unlisted));
  const findUnlisted = computed(() => finderFor(own(), unlisted()));
  const all = computed(() => (unlisted().length ? [...offered(), ...unlisted()] : offered()));
  const find = (value: unknown): Choice | undefined =>
    findOffered()(value) ?? findUnlisted()(value);
  const choicesFor = (current: readonly unknown[]): Choice[] =>
    current.flatMap((it) => find(it) ?? []);
  const selected = computed(() => choicesFor(values()));

  const clearable = computed(() => {
    if (multiple() || offered().some(({ value }) => isEmpty(value))) return false;
    if (isNullable(own().node) || holdsText(own())) return true;
    return !isYesNo() && startsEmpty(own()) && !own().node.required;
  });

  /** The list as it was before the user began to tick, and as the last tick left it. */
  let original: readonly unknown[] = [];
  let entered: readonly unknown[] | undefined;
  const listFor = (chosen: readonly Choice[]): unknown[] => {
    if (!sameValue(values(), entered)) original = values();
    const current = new Set(selected());
    const isRearranged = chosen.length === current.size && chosen.every((it) => current.has(it));
    const ordered = isRearranged ? chosen : inOriginalOrder(chosen, choicesFor(original), all());
    entered = valuesFor(ordered, own());
    return [...entered];
  };
  const valueFor = (choice: Choice | undefined): unknown => {
    if (choice) return valuesFor([choice], own())[0];
    return startsEmpty(own()) ? null : emptyValueOf(own().node);
  };

  return {
    all,
    selected,
    multiple,
    clearable,
    threeState: computed(() => hasThreeStates(own())),
    status,
    statusText: computed(() => statusTextOf(own(), status())),
    select(chosen) {
      if (own().metadata.optionSettings?.search) {
        const added = chosen
          .filter(({ value }) => !find(value))
          .map((it) => untranslated.get(it) ?? it);
        pickedChoicesOf(own()).update((old) => [...added, ...old]);
      }
      own().setValue(multiple() ? listFor(chosen) : valueFor(chosen[0]));
    },
    retry,
  };
}
