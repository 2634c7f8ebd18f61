import { ModelClass } from '../../annotations/annotation';
import { sharedKeyError, unlistedClassError, unwritableError } from '../../errors';
import { DerivedType, instanceIn, isA } from '../../metadata/derived-types';
import { describe } from '../../metadata/describe';
import { asStored } from '../../metadata/free-json';
import { withParent } from '../../metadata/parents';
import { defaultsOf } from '../../values/construct';
import { copyData } from '../../values/copy';
import { sameValue } from '../../values/equality';
import { isExact } from '../../values/numbers';
import { PathSegment } from '../../values/path';
import { classOf, isEmpty, isObject, isPlain, Values, writesOwnJson } from '../../values/shape';
import {
  contentOf,
  entriesIn,
  isFile,
  isSealed,
  itemOf,
  Member,
  memberOfGetter,
  membersOf,
  typicalItemOf,
  Walk,
} from '../members';
import { memories, Original, Place, placeBelow } from '../memory';
import { Spelling } from '../spelling';
import { keyOf, KeySources } from './keys';
import { emptyFormOf, OMISSIONS, omitter, wholeOf } from './omitting';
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
  /** Gets what is written for each dictionary. */
  readonly dictionaries?: Set<unknown>;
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

/** Gives the model that an object's conditions are asked about, and makes it only once. */
function modelFor(instance: Values, { owner }: Slot): () => Values {
  const make = (): Values => (owner ? withParent(wholeOf(instance), owner) : wholeOf(instance));
  let model: Values | undefined;
  return () => (model ??= make());
}

/** The rows of a list that did not come may still have come from the same server. */
function placeOfRows(rows: readonly unknown[], { place }: Slot): Place | undefined {
  const neighbour = rows.find((row) => isObject(row) && memories.get(row)?.original);
  return isObject(neighbour) ? memories.get(neighbour)?.original?.place : place;
}

/** One walk through a model. */
export class Writer {
  constructor(
    private readonly walk: Walk,
    private readonly options: WriterOptions,
  ) {}

  object(instance: Values, slot: Slot, union?: readonly DerivedType[]): Values {
    const patch = patches.get(instance);
    const type = patch?.description.type ?? classOf(instance);
    const source = patch?.source ?? instance;
    const memory = memories.get(source) ?? (patch && memories.get(patch.before));
    const { original, localProperties } = memory ?? {};
    const place = original?.place ?? slot.place;
    const sources: KeySources = { type, original, place, naming: this.options.naming };
    const template = type === Object ? slot.initial : defaultsOf(type);
    if (union && !union.some((member) => isA(type, member.type))) {
      throw unlistedClassError(this.walk.trail.place(), type);
    }

    const { tags, wrapper } = taggingFor(type, {
      original,
      place,
      union,
      keyFor: (name) => (name in source ? keyOf({ name }, sources) : name),
      heldFor: (key) => source[describe(source).all.find((it) => it.jsonName === key)?.name ?? key],
    });
    const data = new Map([...tags.values()].map((tag) => [tag.key, tag.data]));
    const tagKeys = [...data.keys()];
    const owners = new Map<string, string>();
    const model = modelFor(instance, slot);
    const isOmitted = omitter(instance, model, this.options.omit, !!slot.owner);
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
      // In a patch, an empty value is the news that it was cleared.
      if (isOmitted(member) || (!patch && emptyFormOf(member, received) === 'omit')) continue;
      const initial = isDeclared && isObject(template) ? template[name] : undefined;
      const written = this.isUntouched(member, whole, type)
        ? copyData(whole?.carried.get(key))
        : this.write(name, member, {
            received,
            place: isDeclared && place ? placeBelow(place, name) : undefined,
            initial: asStored(member.property, initial).initial,
            isLocal: localProperties?.has(name),
            owner: model,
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
      .map((property) => memberOfGetter(instance, property));
    return [...members, ...getters];
  }

  /** Whether a property that did not come, or a getter that did, holds what it held then. */
  private isUntouched(member: Member, original: Original | undefined, type: ModelClass): boolean {
    const { property } = member;
    if (!original?.untouched.has(property.name)) return false;
    const content = contentOf(member, this.walk);
    // A key that is left out stands for the initial value, and another class may have another.
    const isInitial = (): boolean =>
      sameValue(content, contentOf(memberOfGetter(defaultsOf(type), property), this.walk));
    return (
      sameValue(original.untouched.get(property.name), content) &&
      (original.type === type || isInitial())
    );
  }

  private write(at: PathSegment, member: Member, slot: Slot): unknown {
    const { trail } = this.walk;
    const { property, value } = member;
    if (isUnwritable(value)) throw unwritableError(trail.place(at), value);
    if (this.options.blankAsNull && isEmpty(value)) return null;
    if (emptyFormOf(member, slot.received) === 'null') return null;
    if (!isObject(value) || value instanceof Date) {
      const data = writeValue(member, slot);
      return Array.isArray(data) && this.options.dateArrays === 'iso'
        ? writeValue(member, { isLocal: true })
        : data;
    }
    if (isFile(value)) return this.options.file(member, trail.place(at));
    if (isSealed(member)) return writesOwnJson(value) ? (value.toJSON() ?? value) : value;
    if (Array.isArray(value)) {
      const cameAsNull = slot.received?.data === null && property.branch === undefined;
      if (!value.length && cameAsNull) return null;
      return trail.within(at, value, () => this.items(value, member, slot));
    }
    // Made an instance, a patch would gain the class's initial values.
    const instance = patches.has(value) ? value : instanceIn(property, value);
    const data = trail.within(at, value, () =>
      property.entries
        ? this.dictionary(value, member, slot)
        : this.object(instance, slot, property.union),
    );
    if (property.entries) this.options.dictionaries?.add(data);
    return Array.isArray(slot.received?.data) && !Object.keys(data).length ? [] : data;
  }

  /** The keys are data, so no option changes them or leaves one out. */
  private dictionary(values: Values, { property }: Member, slot: Slot): Values {
    const loaded = Object.values(patches.get(values)?.before ?? {});
    const place = placeOfRows([...Object.values(values), ...loaded], slot);
    const entries = entriesIn(property, values).map((entry) => {
      const key = entry.property.name;
      const received = slot.received?.entries?.get(key);
      return [
        key,
        this.write(key, entry, { ...slot, place, received, initial: undefined }) ?? null,
      ];
    });
    return Object.fromEntries(entries);
  }

  private items(items: readonly unknown[], { property }: Member, slot: Slot): unknown[] {
    const received = slot.received?.items && pairItems(items, slot.received.items);
    const place = placeOfRows(items, slot);
    const typical = typicalItemOf(slot.initial);
    return Array.from(items, (item, index) => {
      const initial = slot.initial === items ? item : typical;
      const member = itemOf(property, item);
      return (
        this.write(index, member, { ...slot, place, initial, received: received?.[index] }) ?? null
      );
    });
  }
}
