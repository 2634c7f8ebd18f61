import { resolve } from '../../metadata/model-metadata';
import { copyInstance } from '../../values/copy';
import { classOf, isEmpty, isObject, Values } from '../../values/shape';
import { Member } from '../members';
import { patches } from './patches';

export const OMISSIONS = ['hidden', 'readOnly', 'empty'] as const;

/** The model that a condition is asked about. For a patch, that is the record with its changes. */
export function wholeOf(instance: Values): Values {
  const patch = patches.get(instance);
  if (!patch) return instance;
  const { source, before } = patch;
  const whole = copyInstance(classOf(before) === classOf(source) ? before : source);
  for (const [name, value] of Object.entries(instance)) {
    Reflect.set(whole, name, isObject(value) ? wholeOf(value) : value);
  }
  return whole;
}

/** Says which members of an object `omit` leaves out. */
export function omitter(
  instance: Values,
  model: () => Values,
  omit: readonly (typeof OMISSIONS)[number][],
): (member: Member) => boolean {
  return ({ property, value }) =>
    omit.some((reason) => {
      if (reason === 'empty') {
        // In a patch, an empty value is the news that it was cleared.
        return !patches.has(instance) && (Array.isArray(value) ? !value.length : isEmpty(value));
      }
      const condition = property[reason];
      return resolve(condition, typeof condition === 'function' ? model() : undefined);
    });
}
