import { Description } from '../metadata/describe';

/**
 * What `changes()` gives is a literal, which has no annotations. This tells `toJson` the class that
 * it is a part of, so that a day is still written as a day.
 */
export const patchDescriptions = new WeakMap<object, Description>();
