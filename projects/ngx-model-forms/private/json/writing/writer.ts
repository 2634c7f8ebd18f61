import { sharedKeyError, unwritableError } from '../../errors';
import { describe } from '../../metadata/describe';
import { describeItem } from '../../metadata/property';
import { asInstance, defaultsOf } from '../../values/construct';
import { copyData } from '../../values/copy';
import { sameValue } from '../../values/equality';
import { isExact } from '../../values/numbers';
import { PathSegment } from '../../values/path';
import { classOf, isEmpty, isObject, isPlain, Values, writesOwnJson } from '../../values/shape';
import {
  contentOf,
  isFile,
  isSealed,
  Member,
  membersOf,
  typicalItemOf,
  valueOfGetter,
  Walk,
} from '../members';
import { memories, Original, placeBelow } from '../memory';
import { Spelling } from '../spelling';
import { keyOf, KeySources } from './keys';
import { OMISSIONS, omitter } from './omitting';
import { pairItems } from './pairing';
import { patches } from './patches';
import { taggingFor } from './tags';
import { Slot, writeValue } from './write-value';

export interface WriterOptions {
  readonly naming?: Spelling;
  readonly omit: readonly (typeof OMISSIONS)[number][];
  readonly blankAsNull?: boolean;
  /** What to write for a file. Undefined leaves it out. */
  readonly file: (file: Member, place: string) => unknown;
  /** What to write for a date that the server sends as an array. */
  readonly dateArrays: 'keep' | 'iso';
}

function isUnwritable(value: unknown): boolean {
  if (typeof value === 'number') return !isExact(value);
  return value instanceof Date && isNaN(value.getTime());
}

/** Tags that are new come first, as System.Text.Json needs. Other new keys come last. */
function inOrder(
  data: Map<string, unknown>,
  tagKeys: readonly string[],
  came: readonly string[],
): Values {
  const newTags = tagKeys.filter((key) => !came.includes(key));
  const keys = new Set([...newTags, ...came.filter((key) => data.has(key)), ...data.keys()]);
  return Object.fromEntries([...keys].map((key) => [key, data.get(key)]));
}

/** One walk through a model. */
export class Writer {
  constructor(
    private readonly walk: Walk,
    private readonly options: WriterOptions,
  ) {}

  object(instance: Values, slot: Slot): Values {
    const patch = patches.get(instance);
    const type = patch?.description.type ?? classOf(instance);
    const source = patch?.source ?? instance;
    const memory = memories.get(source) ?? (patch && memories.get(patch.before));
    const { original, localProperties } = memory ?? {};
    const place = original?.place ?? slot.place;
    const sources: KeySources = { type, original, place, naming: this.options.naming };
    const template = type === Object ? slot.initial : defaultsOf(type);

    const { tags, wrapper } = taggingFor(type, {
      original,
      place,
      keyFor: (name) => (name in source ? keyOf({ name }, sources) : name),
    });
    const data = new Map([...tags.values()].map((tag) => [tag.key, tag.data]));
    const tagKeys = [...data.keys()];
    const owners = new Map<string, string>();
    const isOmitted = omitter(instance, this.options.omit);
    const whole = patch ? undefined : original;

    for (const member of this.membersIn(instance, whole)) {
      const { name } = member.property;
      // A literal's keys are data, but for those of the class's initial value.
      const isDeclared = type !== Object || (isPlain(template) && Object.hasOwn(template, name));
      const received = original?.received.get(name);
      const key = isDeclared ? keyOf(member.property, sources) : name;
      if (tags.has(name) || tagKeys.includes(key)) continue;
      const twin = owners.get(key);
      if (twin !== undefined) throw sharedKeyError(type, key, [twin, name]);
      owners.set(key, name);
      if (isOmitted(member)) continue;
      const written = this.isUntouched(member, whole)
        ? copyData(whole?.carried.get(key))
        : this.write(name, member, {
            received,
            place: isDeclared && place ? placeBelow(place, name) : undefined,
            initial: isDeclared && isObject(template) ? template[name] : undefined,
            isLocal: localProperties?.has(name),
          });
      if (written !== undefined) data.set(key, written);
    }
    for (const [key, carried] of whole?.carried ?? []) {
      if (!owners.has(key) && !data.has(key)) data.set(key, copyData(carried));
    }
    const object = original ? inOrder(data, tagKeys, original.order) : Object.fromEntries(data);
    return wrapper ? { [wrapper.key]: object } : object;
  }

  /** A getter is written only where the server sent it. */
  private membersIn(instance: Values, original: Original | undefined): Member[] {
    const members = membersOf(instance, this.walk, patches.get(instance)?.description);
    if (!original) return members;
    const getters = describe(instance, this.walk.conventions)
      .all.filter(({ name, derived }) => derived && original.received.has(name))
      .map((property) => ({ property, value: valueOfGetter(instance, property.name) }));
    return [...members, ...getters];
  }

  /** Whether a property that did not come, or a getter that did, holds what it held then. */
  private isUntouched(member: Member, original: Original | undefined): boolean {
    const { name } = member.property;
    if (!original?.untouched.has(name)) return false;
    return sameValue(original.untouched.get(name), contentOf(member, this.walk));
  }

  private write(at: PathSegment, member: Member, slot: Slot): unknown {
    const { trail } = this.walk;
    const { property, value } = member;
    if (isUnwritable(value)) throw unwritableError(trail.place(at), value);
    if (this.options.blankAsNull && isEmpty(value)) return null;
    if (!isObject(value) || value instanceof Date) {
      const data = writeValue(member, slot);
      return Array.isArray(data) && this.options.dateArrays === 'iso'
        ? writeValue(member, { isLocal: true })
        : data;
    }
    if (isFile(value)) return this.options.file(member, trail.place(at));
    if (isSealed(member)) return writesOwnJson(value) ? (value.toJSON() ?? value) : value;
    if (Array.isArray(value)) {
      if (!value.length && slot.received?.data === null) return null;
      return trail.within(at, value, () => this.items(value, member, slot));
    }
    // Made an instance, a patch would gain the class's initial values.
    const instance = patches.has(value) ? value : asInstance(value, property.fallbackType);
    const data = trail.within(at, value, () => this.object(instance, slot));
    return Array.isArray(slot.received?.data) && !Object.keys(data).length ? [] : data;
  }

  private items(items: readonly unknown[], { property }: Member, slot: Slot): unknown[] {
    const received = slot.received?.items && pairItems(items, slot.received.items);
    // The rows of a list that did not come may still have come from the same server.
    const neighbour = items.find((item) => isObject(item) && memories.get(item)?.original);
    const place = isObject(neighbour) ? memories.get(neighbour)?.original?.place : slot.place;
    const typical = typicalItemOf(slot.initial);
    return Array.from(items, (item, index) => {
      const initial = slot.initial === items ? item : typical;
      const member = { property: describeItem(property, item), value: item };
      return (
        this.write(index, member, { ...slot, place, initial, received: received?.[index] }) ?? null
      );
    });
  }
}
