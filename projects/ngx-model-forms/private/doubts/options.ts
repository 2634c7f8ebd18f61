import { ModelClass } from '../annotations/annotation';
import { placeOf, warnOnce } from '../errors';
import { OptionList } from '../metadata/model-metadata';
import { Property } from '../metadata/property';
import { Choice, choicesOf } from '../options/choices';
import { classOf, isEmpty, isObject, Values } from '../values/shape';
import { typesHeldBy, typesOfValues } from './value-types';

// Options that do not fit their settings or their property. All of this runs only in development.

function fieldDoubt(
  { optionSettings: { key, label: labelField } = {} }: Property,
  objects: readonly Values[],
  choices: readonly Choice[],
): string | undefined {
  if (!objects.length) return undefined;
  const fields = `They have: ${Object.keys(objects[0]).join(', ')}.`;
  // The key of a `{ value, label }` is in its value.
  const hasKey = (option: Values, name: string): boolean =>
    name in option || name in Object(option['value']);
  if (typeof key === 'string' && !objects.some((option) => hasKey(option, key))) {
    return `have no "${key}" for their key. ${fields}`;
  }
  if (labelField && choices.every((choice) => !choice.label)) {
    const what =
      typeof labelField === 'string' ? `have no "${labelField}" for` : 'get nothing from';
    return `${what} their label, so they are blank. ${fields}`;
  }
  const isUnnamed = choices.every((choice) => choice.label === '[object Object]');
  return isUnnamed ? `have no text to show. Name one with { label }. ${fields}` : undefined;
}

function typeDoubt(
  type: ModelClass,
  property: Property,
  choices: readonly Choice[],
): string | undefined {
  const held = typesHeldBy(type, property);
  const offered = typesOfValues(choices.map(({ value }) => value).filter((it) => !isEmpty(it)));
  if (!held?.length || !offered.length || offered.some((it) => held.includes(it))) return undefined;
  const mend =
    offered[0] === 'an object' && !property.optionSettings?.key
      ? 'Say which of their properties it holds, with { key }.'
      : 'Make both the same type. For no choice, use null.';
  return `give ${offered[0]}, where the property holds ${held[0]}. ${mend}`;
}

/** `modelOf` gives the object that has the property. Needs the injection context of the callbacks. */
export function checkOptions(modelOf: () => unknown, property: Property, list: OptionList): void {
  const choices = choicesOf(list, property);
  const model = choices.length ? modelOf() : undefined;
  if (!isObject(model)) return;
  const type = classOf(model);
  const objects = Array.isArray(list)
    ? list.filter((it) => isObject(it) && !(it instanceof Date))
    : [];
  const doubt = fieldDoubt(property, objects, choices) ?? typeDoubt(type, property, choices);
  // The name of a dictionary's value is its key, which is data.
  const place = property.isEntry
    ? `a dictionary in ${placeOf(type)}`
    : placeOf(type, property.name);
  if (doubt) warnOnce(type, `The options of ${place} ${doubt}`, `options ${place}`);
}
