import { InjectionToken, Signal, Type } from '@angular/core';
import {
  asValues,
  Convention,
  dataOf,
  describeInside,
  describeItem,
  instanceIn,
  isObject,
  Property,
  resolve,
  Trail,
  unfolded,
  walkingFrom,
  withParent,
} from 'ngx-model-forms/private';
import { Registry } from 'ngx-model-forms/private/core';
import { Resolution } from 'ngx-model-forms/private/fields';

/** A value to show, with what is needed to pick its display. */
export interface Shown {
  readonly value: unknown;
  readonly property: Property;
  /** The object that has the property. Undefined for the top value. */
  readonly model: object | undefined;
  /** The path to the object or list that holds the value. */
  readonly trail: Trail;
  readonly key?: string | number;
  readonly hint?: string | null;
  /** The level of the headings of the value's groups and nested objects. */
  readonly headingLevel: number;
  /** Set for an item of a list or a value of a dictionary. */
  readonly isItem?: boolean;
  /** Displays that already show this value. */
  readonly taken?: readonly Type<unknown>[];
  /**
   * The built-in displays. They are handed down, as they in turn show values and so cannot be
   * imported here.
   */
  readonly builtIn: Registry;
}

/** What the nearest display shows, and how it was picked. */
export const SHOWING = new InjectionToken<{
  shown: Signal<Shown>;
  value: Signal<unknown>;
  resolution: Signal<Resolution>;
}>('ModelDisplay');

/** The trail from inside an object or a list. It throws on a cycle, or past the limits. */
export function trailInside({ trail, key, value }: Shown): Trail {
  return key === undefined || !isObject(value)
    ? trail
    : trail.within(key, value, () => trail.fork());
}

/** The properties of an object, each ready to show. Those that only lead back up are left out. */
export function propertiesOf(
  shown: Shown,
  conventions: readonly Convention[] | undefined,
): Shown[] {
  const { value: model, headingLevel, builtIn } = shown;
  if (!isObject(model)) return [];
  const trail = trailInside(shown);
  const { property: holder, model: owner } = shown;
  const instance = instanceIn(holder, model);
  if (owner) withParent(instance, () => owner);
  const read = (): Shown[] =>
    describeInside(holder, instance, conventions).properties.flatMap((described) => {
      const value = instance[described.name];
      const property = asDisplayed(described, value);
      if (!holder.entries && trail.leadsBack(instance, property, value)) return [];
      return {
        value: dataOf(property, value),
        property,
        model: holder.entries ? owner : instance,
        trail,
        key: property.name,
        isItem: !!holder.entries,
        headingLevel,
        builtIn,
      };
    });
  return holder.entries ? read() : walkingFrom(instance, read);
}

/** A `@Value` is shown with its parts, unless it is one of some options. */
function asDisplayed(property: Property, value: unknown): Property {
  return property.options ? property : unfolded(property, value);
}

/** One item of a list, ready to show. */
export function itemOf(list: Shown, key: string | number, trail = trailInside(list)): Shown {
  const { property: holder, model, headingLevel, builtIn } = list;
  const value = asValues(Object(list.value))[key];
  const property = asDisplayed(describeItem(holder, value), value);
  // A list has converted its items, but for those whose branch says how.
  const shown = property.branch === undefined ? value : dataOf(property, value);
  return { value: shown, property, model, trail, key, isItem: true, headingLevel, builtIn };
}

/** The items of a list that are not hidden. */
export function itemsOf(list: Shown): Shown[] {
  if (!Array.isArray(list.value)) return [];
  const trail = trailInside(list);
  return list.value.map((_, index) => itemOf(list, index, trail)).filter(isVisible);
}

/** The lower-case name that the template or the model asks for. Empty if neither does. */
export function hintOf({
  hint,
  property,
  model,
}: Pick<Shown, 'hint' | 'property' | 'model'>): string {
  return (hint || resolve(property.hint, model) || '').toLowerCase();
}

export function isVisible({ property, model }: Pick<Shown, 'property' | 'model'>): boolean {
  return !resolve(property.hidden, model) && hintOf({ property, model }) !== 'hidden';
}
