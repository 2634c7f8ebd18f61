import { dayOf, localIso } from '../../values/dates';
import { sameAs } from '../../values/equality';
import { isEmpty } from '../../values/shape';
import { habitOf, Member } from '../members';
import { memories, Place, Received } from '../memory';
import { inNotation } from './notation';

/** What is known of where a value stands. */
export interface Slot {
  /** What came here. */
  readonly received?: Received;
  readonly place?: Place;
  /** The class's initial value, which says which keys of a literal are properties. */
  readonly initial?: unknown;
  /** Whether date-times came here without an offset. */
  readonly isLocal?: boolean;
  /** The model of the object that has the value. */
  readonly owner?: () => unknown;
}

function writeMoment(date: Date, { isLocal }: Slot): string {
  const localTime = memories.get(date)?.localTime;
  // The text has digits that a Date has not, and may name a time that the local clocks skip.
  if (localTime?.time === date.getTime()) return localTime.text;
  return localTime || isLocal ? localIso(date).replace(/\.000$/, '') : date.toISOString();
}

function inUsualNotation({ property, value }: Member, slot: Slot): unknown {
  if (typeof value === 'bigint') return String(value);
  if (property.withSeconds && /^\d\d:\d\d$/.test(String(value))) return `${value}:00`;
  if (!(value instanceof Date)) return value ?? null;
  return property.dataType === 'date' ? dayOf(value) : writeMoment(value, slot);
}

/** The nearest example: the value that came here, a neighbour's, or any of its kind in the record. */
function sampleFor(member: Member, { received, place }: Slot): Received | undefined {
  if (received?.value != null && !isEmpty(received.data)) return received;
  return place?.sample ?? place?.habits.samples.get(habitOf(member));
}

/** The JSON for a single value: what came, if it is unchanged, or else in the same notation. */
export function writeValue(member: Member, slot: Slot): unknown {
  const { property, value } = member;
  const { received, place } = slot;
  if (received?.value !== undefined && sameAs(property.dataType, received.value, value)) {
    return Array.isArray(received.data) ? [...received.data] : received.data;
  }
  // What came for one branch of `@AnyOf` says nothing of how another is written.
  const hasSample = value != null && property.branch === undefined;
  const sample = hasSample ? sampleFor(member, slot) : undefined;
  const imitated = sample && inNotation({ ...member, sample, habits: place?.habits });
  return imitated === undefined ? inUsualNotation(member, slot) : imitated;
}
