import {
  classOf,
  describeItem,
  instanceIn,
  isObject,
  lineageOf,
  unfolded,
} from 'ngx-model-forms/private';
import { Config } from 'ngx-model-forms/private/core';
import { hintOf, Shown } from '../shown';

/** Whether the app has a display for an object or a list, by its hint or by its class. */
export function hasOwnDisplay(shown: Shown, { displays }: Config): boolean {
  const { value, property } = shown;
  if (!displays.size || !isObject(value)) return false;
  const type = classOf(Array.isArray(value) ? value : instanceIn(property, value));
  return [hintOf(shown), ...lineageOf(type)].some((name) => displays.has(name));
}

/**
 * Whether a value is shown with labelled parts of its own, and so needs the whole width. What the
 * app's own display shows counts as one value, as it may be no more than an amount.
 */
export function hasParts(shown: Shown, config: Config): boolean {
  const { value, property } = shown;
  if (!isObject(value) || property.kind === 'value' || property.options) return false;
  if (hasOwnDisplay(shown, config)) return false;
  if (!Array.isArray(value)) return !property.entries || Object.keys(value).length > 0;
  if (typeof property.format === 'function') return false;
  return value.some((item) => {
    if (Array.isArray(item)) return item.length > 0;
    const described = describeItem(property, item);
    return hasParts(
      { ...shown, hint: null, value: item, property: unfolded(described, item) },
      config,
    );
  });
}
