import { origins, otherRecordError, Part, recordKeyOf } from 'ngx-model-forms/private';
import { FormNode } from '../tree/form-node';
import { partFor } from './held';

/** Throws where both have a key, and the keys differ. */
export function checkSameRecord(
  caller: string,
  group: FormNode,
  keys: (string | undefined)[],
): void {
  const [held, given] = keys;
  if (held === undefined || given === undefined || held === given) return;
  throw otherRecordError(caller, group.place(), held, given);
}

/** Whether the group has loaded another record since `sent` was taken. `held` is what it holds now. */
export function isOutdated(group: FormNode, sent: object, held: Part): boolean {
  const origin = origins.get(sent);
  if (origin?.isReplaced) return true;
  if (origin === group.baseline.origin()) return false;
  // Only its key tells whose record an app's own copy is. The user may have edited that key.
  const key = recordKeyOf(partFor(group, sent));
  const ownKeys = [partFor(group, group.baseline.value), held].map(recordKeyOf);
  return key !== undefined && !ownKeys.includes(key);
}
