import { resolve } from '../../metadata/model-metadata';
import { Property } from '../../metadata/property';
import { isVacant } from '../../values/emptiness';
import { isEmpty, Values } from '../../values/shape';
import { Member } from '../members';
import { Received } from '../memory';
import { applyPatch, patches } from './patches';

export const OMISSIONS = ['hidden', 'readOnly', 'empty'] as const;

/** The model that a condition is asked about. For a patch, that is the record with its changes. */
export function wholeOf(instance: Values): Values {
  return Object(applyPatch(undefined, instance));
}

function cameEmpty({ data, items, entries }: Received): boolean {
  return data === undefined ? (items?.length ?? entries?.size) === 0 : isEmpty(data);
}

/** What `@WhenEmpty` asks for now. A value that came empty goes back as it came. */
export function emptyFormOf(
  { property, value }: Member,
  received: Received | undefined,
): Property['whenEmpty'] {
  const applies = isVacant(property, value) && !(received && cameEmpty(received));
  return applies ? property.whenEmpty : undefined;
}

/** Says which members of an object `omit` leaves out. A nested object keeps a `@Key` that has a value. */
export function omitter(
  instance: Values,
  model: () => Values,
  omit: readonly (typeof OMISSIONS)[number][],
  isNested: boolean,
): (member: Member) => boolean {
  return ({ property, value }) =>
    omit.some((reason) => {
      if (reason === 'empty') {
        // In a patch, an empty value is the news that it was cleared.
        return !patches.has(instance) && (Array.isArray(value) ? !value.length : isEmpty(value));
      }
      if (isNested && property.isKey) return false;
      const condition = property[reason];
      return resolve(condition, typeof condition === 'function' ? model() : undefined);
    });
}
