import { InjectionToken, Signal, Type } from '@angular/core';
import {
  asInstance,
  Convention,
  describe,
  isObject,
  Property,
  resolve,
  Trail,
} from 'ngx-model-forms/private';
import { Registry } from '../config/config';
import { Resolution } from '../rendering/resolver';

/** A value on its way to a display. */
export interface Shown {
  readonly value: unknown;
  readonly property: Property;
  /** The object that has the property. A value that is nobody's property has none. */
  readonly model: object | undefined;
  /** Where the value's owner stands. */
  readonly trail: Trail;
  readonly key?: string | number;
  readonly hint?: string | null;
  /** Displays that already show this value. */
  readonly taken?: readonly Type<unknown>[];
  /** Handed down, as the built-in displays in turn show values. */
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
  const { value: model, builtIn } = shown;
  if (!isObject(model)) return [];
  const trail = trailInside(shown);
  const instance = asInstance(model, shown.property.fallbackType);
  return describe(instance, conventions).properties.flatMap((property) => {
    const value = instance[property.name];
    return trail.leadsBack(instance, property, value)
      ? []
      : { value, property, model: instance, trail, key: property.name, builtIn };
  });
}

export function isVisible({ property, model }: Pick<Shown, 'property' | 'model'>): boolean {
  return (
    !resolve(property.hidden, model) && resolve(property.hint, model)?.toLowerCase() !== 'hidden'
  );
}
