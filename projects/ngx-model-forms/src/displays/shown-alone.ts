import { classOf, describeValueOrText, isInstance, shapeOf, Trail } from 'ngx-model-forms/private';
import { builtInDisplays } from './built-ins';
import { Shown } from './shown';

/**
 * A value to show that is no property of a model, such as the one that `*modelDisplay` is given.
 */
export function shownAlone(value: unknown): Shown {
  // An instance with no annotations is still a model when it is handed over directly.
  const sample = isInstance(value) && shapeOf(value) === 'opaque' ? {} : value;
  return {
    value,
    property: describeValueOrText(sample),
    model: undefined,
    trail: new Trail(classOf(Object(value)), value),
    headingLevel: 2,
    builtIn: builtInDisplays(),
  };
}
