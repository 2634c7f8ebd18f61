import {
  classOf,
  dataOf,
  instanceIn,
  Property,
  sameAs,
  sameValue,
  unknownKeysOf,
  Values,
} from 'ngx-model-forms/private';

/** Whether two values of a property would be saved alike. An empty list is the same as none. */
export function sameAsSaved(
  property: Property | undefined,
  kind: Property['kind'],
  a: unknown,
  b: unknown,
): boolean {
  const none = kind === 'list' ? [] : null;
  return sameAs(property?.dataType, dataOf(property, a ?? none), dataOf(property, b ?? none));
}

/**
 * `before` as an instance, if `now` is an edit of that same object. Undefined if `now` is another
 * object: one of another class, or with other keys that the class does not declare, such as an id.
 */
export function asSameObject(
  property: Property | undefined,
  now: object,
  before: object,
  hasField: (key: string) => boolean,
): Values | undefined {
  const instance = instanceIn(property, before);
  const isKept = (key: string): boolean => key in now || instance[key] == null || hasField(key);
  const isSame =
    classOf(instance) === classOf(now) &&
    (!!property?.entries || Object.keys(instance).every(isKept)) &&
    sameValue(unknownKeysOf(now), unknownKeysOf(before));
  return isSame ? instance : undefined;
}
