import { describe } from '../../metadata/describe';
import { Convention } from '../../metadata/model-metadata';
import { Property } from '../../metadata/property';
import { isEmpty, isObject, isPlain, Values } from '../../values/shape';
import { MAX_DEPTH, Trail } from '../../values/trail';
import { enumOf, memberNamed } from '../enums';
import {
  contentOf,
  entriesIn,
  habitOf,
  itemOf,
  Member,
  memberOf,
  memberOfGetter,
  membersOf,
  undescribed,
} from '../members';
import { isTagged, memories, Place, placeBelow, Received } from '../memory';
import { Cursor } from './cursor';
import { Identified } from './identify';

/** An object that has just been read. */
export interface Read extends Identified {
  readonly model: Values;
  /** The keys of the source that hold data. */
  readonly keys: readonly string[];
  /** By key, the property that it is for. A key of a dictionary is for none. */
  readonly matched: ReadonlyMap<string, Property>;
  /** By key, the name under which the model has its value. */
  readonly taken: ReadonlyMap<string, string>;
}

function holdsLocalTimes(value: unknown): boolean {
  if (value instanceof Date) return memories.has(value);
  if (!Array.isArray(value) && !isPlain(value)) return false;
  const dates = Object.values(value)
    .flat(MAX_DEPTH)
    .filter((it) => it instanceof Date);
  return dates.length > 0 && dates.every(holdsLocalTimes);
}

/** An edit gives a property another `Date`, which must go back without an offset too. */
export function rememberLocalTimes(model: Values, names: Iterable<string>): void {
  const local = [...names].filter((name) => holdsLocalTimes(model[name]));
  if (local.length) memories.set(model, { localProperties: new Set(local) });
}

function childOf(place: Place, name: string): Place {
  const child = placeBelow(place, name);
  place.children.set(name, child);
  return child;
}

/** Notes how each object of one document came, for `roundTrip`. */
export class Recorder {
  private readonly root: Place = {
    habits: { keys: new Map(), samples: new Map(), enumNames: new Map() },
    children: new Map(),
  };

  constructor(
    private readonly cursor: Cursor,
    private readonly conventions: readonly Convention[] | undefined,
  ) {}

  remember(read: Read): void {
    const { model, type, tagging, keys: order } = read;
    const names = this.cursor.trail.segments.filter((segment) => typeof segment === 'string');
    const place = names.reduce(childOf, this.root);
    if (isTagged(tagging)) place.tagging ??= tagging;
    const received = this.receivedIn(read, place);
    const untouched = this.untouchedIn(read);
    const carried = this.carriedIn(read);
    const original = { type, place, tagging, order, received, untouched, carried };
    memories.set(model, { ...memories.get(model), original });
  }

  private receivedIn(read: Read, place: Place): Map<string, Received & { key: string }> {
    const { model, source, matched, taken } = read;
    const { all } = describe(model, this.conventions);
    const properties = new Map(all.map((property) => [property.name, property]));
    const received = new Map<string, Received & { key: string }>();
    for (const key of read.keys) {
      const known = matched.get(key);
      const name = known?.derived ? known.name : taken.get(key);
      if (name === undefined) continue;
      const property = properties.get(name) ?? undescribed(name);
      const member = known?.derived
        ? memberOfGetter(model, property)
        : memberOf(property, model[name]);
      // The keys of a dictionary, and its values, say nothing of the server's habits.
      const own = known && childOf(place, name);
      if (own) own.key ??= key;
      if (known && !known.jsonName) place.habits.keys.set(name, key);
      received.set(name, { key, ...this.receive(source[key], member, own) });
    }
    return received;
  }

  private receive(given: unknown, { property, value }: Member, place?: Place): Received {
    if (Array.isArray(value)) {
      const data = this.cursor.references.resolve(given);
      if (!Array.isArray(data)) return { data: data === null ? null : undefined };
      const items = data.map((item, index) =>
        this.receive(item, itemOf(property, value[index]), place),
      );
      return { data: undefined, items };
    }
    if (property.entries && isObject(value) && isPlain(given)) {
      const data: Values = Object(this.cursor.references.resolve(given));
      const entries = entriesIn(property, value).map((entry) => {
        const key = entry.property.name;
        return [key, this.receive(data[key], entry, place)] as const;
      });
      return { data: undefined, entries: new Map(entries) };
    }
    if (given instanceof Date) return { data: undefined };
    if (isObject(value) && !(value instanceof Date)) {
      return { data: Array.isArray(given) ? [] : undefined };
    }
    const received = {
      data: Array.isArray(given) ? [...given] : given,
      value: value instanceof Date ? new Date(value) : value,
    };
    if (place && !isEmpty(given)) this.noteSample(received, property, place);
    return received;
  }

  private noteSample(sample: Received, property: Property, place: Place): void {
    const { samples, enumNames } = place.habits;
    place.sample ??= sample;
    const habit = habitOf({ property, value: sample.value });
    if (habit && !samples.has(habit)) samples.set(habit, sample);
    const members = enumOf(property);
    const name = members && memberNamed(members, sample.data);
    if (name === undefined) return;
    enumNames.set(members, (enumNames.get(members) ?? new Map()).set(name, String(sample.data)));
  }

  private untouchedIn({ model, type, matched, taken }: Read): Map<string, unknown> {
    const walk = { trail: new Trail(type), conventions: this.conventions };
    walk.trail.ancestors.push(...this.cursor.ancestors);
    const came = new Set(taken.values());
    const missing = membersOf(model, walk).filter(({ property }) => !came.has(property.name));
    const getters = [...matched.values()]
      .filter(({ derived }) => derived)
      .map((property) => memberOfGetter(model, property));
    return new Map([...missing, ...getters].map((it) => [it.property.name, contentOf(it, walk)]));
  }

  private carriedIn({ source, keys, taken, tagging }: Read): Map<string, unknown> {
    const tagKeys = [...tagging.tags.values()].map(({ key }) => key);
    const carried = new Map<string, unknown>();
    for (const key of keys) {
      if (taken.has(key) || tagKeys.includes(key)) continue;
      const data = this.cursor.writtenOut(key, source[key]);
      if (data !== undefined) carried.set(key, data);
    }
    return carried;
  }
}
