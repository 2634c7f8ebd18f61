import { membersOfEnum } from '../json/enums';
import { nameOf, sentenceCase } from '../metadata/label';
import { OptionList } from '../metadata/model-metadata';
import { Judged } from '../rules/active-rule';
import { toDay } from '../values/dates';
import { ValueMap } from '../values/value-map';
import { isObject } from '../values/shape';
import { OptionField } from './settings';

/** One of a field's options. */
export interface Choice {
  readonly value: unknown;
  readonly label: string;
}

/** What a property says about its options. */
export type Offering = Pick<Judged, 'optionSettings' | 'typedBy' | 'dataType'>;

function fieldOf(option: unknown, field: OptionField<unknown>): unknown {
  if (typeof field === 'function') return field(option);
  return isObject(option) ? option[field] : option;
}

function isPair(item: unknown, { optionSettings = {} }: Offering): item is Choice {
  const { key, label } = optionSettings;
  if (!isObject(item) || label || (typeof key === 'string' && key in item)) return false;
  return 'value' in item && 'label' in item;
}

/** What tells one value from another among the options. */
export function identityOf(value: unknown, { optionSettings, dataType }: Offering): unknown {
  const key = optionSettings?.key;
  if (key && isObject(value)) return fieldOf(value, key);
  return (dataType === 'date' && toDay(value)) || (value ?? null);
}

/** One option, with its label untranslated. A property of a simple type holds an option's key. */
export function choiceOf(option: unknown, offering: Offering): Choice {
  if (isPair(option, offering)) return option;
  const { key, label } = offering.optionSettings ?? {};
  return {
    value: key && offering.typedBy ? identityOf(option, offering) : option,
    label: nameOf(label ? fieldOf(option, label) : option),
  };
}

/** The choice for a value that is not among the options. A key alone has nothing to label. */
export function unlistedChoice(value: unknown, offering: Offering): Choice {
  const label = isObject(value) ? offering.optionSettings?.label : undefined;
  return { value, label: nameOf(label ? fieldOf(value, label) : value) };
}

function isArray(list: OptionList): list is readonly unknown[] {
  return Array.isArray(list);
}

export function choicesOf(list: OptionList, offering: Offering): Choice[] {
  if (isArray(list)) return list.map((option) => choiceOf(option, offering));
  return [...membersOfEnum(list)].map(([name, value]) => ({ value, label: sentenceCase(name) }));
}

/** Makes a function that finds a value's choice without comparing it with every one. */
export function choiceFinder(
  choices: readonly Choice[],
  offering: Offering,
): (value: unknown) => Choice | undefined {
  const byIdentity = new ValueMap<Choice>();
  for (const choice of choices) byIdentity.add(identityOf(choice.value, offering), choice);
  return (value) => byIdentity.get(identityOf(value, offering));
}
