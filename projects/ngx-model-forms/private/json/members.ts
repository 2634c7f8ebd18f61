import { unfolded } from '../metadata/branches';
import { isTemporalType } from '../metadata/data-type';
import { instanceIn } from '../metadata/derived-types';
import { describe, describeInside, describeValueOrText, Description } from '../metadata/describe';
import { Convention } from '../metadata/model-metadata';
import { describeItem } from '../metadata/items';
import { Property } from '../metadata/property';
import { dataOf } from '../values/data';
import { toDateAs } from '../values/dates';
import { asValues, classOf, isObject, shapeOf, writesOwnJson } from '../values/shape';
import { Trail } from '../values/trail';
import { enumOf } from './enums';

/** A property that JSON is about, with its value as its data type has it. */
export interface Member {
  readonly property: Property;
  readonly value: unknown;
}

export interface Walk {
  readonly trail: Trail;
  readonly conventions: readonly Convention[] | undefined;
}

export function isFile(value: unknown): value is Blob {
  return typeof Blob === 'function' && value instanceof Blob;
}

/** Whether a value is written by itself or not at all, as a Decimal or a file is. */
export function isSealed({ property, value }: Member): boolean {
  return shapeOf(value) === 'opaque' && (property.kind !== 'object' || !!property.ignored);
}

/** Whether an ignored property holds what is no data, such as a service. `@Convert` says that it is data. */
export function holdsNoData({ ignored, converter }: Property, value: unknown): boolean {
  return !!ignored && !converter && shapeOf(value) === 'opaque';
}

export function memberOf(property: Property, value: unknown): Member {
  const shaped = unfolded(property, value);
  return { property: shaped, value: dataOf(shaped, value) };
}

/** The values of a dictionary. */
export function entriesIn(dictionary: Property, values: object): Member[] {
  const { all } = describeInside(dictionary, values);
  return all.map((entry) => memberOf(entry, asValues(values)[entry.name]));
}

/** One item of a list, which `memberOf` has converted with the rest. */
export function itemOf(list: Property, value: unknown): Member {
  const property = describeItem(list, value);
  if (property.branches) return memberOf(property, value);
  return { property: property.content ?? property, value };
}

/** Metadata for a value that the class's description leaves out. */
export function undescribed(name: string): Property {
  return { ...describeValueOrText(null), name, ignored: true };
}

/** The first item of an initial list, where all its items are of one class. */
export function typicalItemOf(initial: unknown): unknown {
  const [first, ...rest] = Array.isArray(initial) ? initial : [];
  return rest.every((it) => it?.constructor === first?.constructor) ? first : undefined;
}

/** A getter may throw on a record that is not finished, which must still be read and written. */
export function memberOfGetter(instance: object, property: Property): Member {
  try {
    return memberOf(property, asValues(instance)[property.name]);
  } catch {
    return { property, value: undefined };
  }
}

/** Names a kind of value that a server writes in one way throughout. Numbers are not of one kind. */
export function habitOf({ property, value }: Member): unknown {
  if (isTemporalType(property.dataType)) return property.dataType;
  return typeof value === 'boolean' ? 'boolean' : enumOf(property);
}

/** The data of an object. `whole` describes the class that the object is a patch for. */
export function membersOf(instance: object, walk: Walk, whole?: Description): Member[] {
  const { all } = describe(instance, walk.conventions);
  const patched = whole && new Map(whole.all.map((property) => [property.name, property]));
  const members = new Map<string, Member>();
  for (const own of all) {
    const property = patched?.get(own.name) ?? own;
    if (property.derived) continue;
    const value = asValues(instance)[own.name];
    if (value === undefined || walk.trail.leadsBack(instance, property, value)) continue;
    if (!holdsNoData(property, value)) members.set(own.name, memberOf(property, value));
  }
  for (const [name, value] of Object.entries(instance)) {
    if (members.has(name) || shapeOf(value) !== 'opaque') continue;
    const property = patched?.get(name) ?? all.find((it) => it.name === name) ?? undescribed(name);
    // A patch is a literal, whose own description leaves out an instance that has no annotations.
    const isInPatch = !!patched?.has(name) && !property.ignored;
    if (isInPatch || writesOwnJson(value) || isFile(value))
      members.set(name, memberOf(property, value));
  }
  return [...members.values()];
}

/** What a member holds now, in a form that `sameValue` can compare with what it holds later. */
export function contentOf(member: Member, walk: Walk): unknown {
  const { property, value } = member;
  if (!isObject(value)) return value ?? null;
  if (value instanceof Date) return toDateAs(property.dataType, value)?.getTime();
  if (isSealed(member)) return writesOwnJson(value) ? value.toJSON() : value;
  return walk.trail.within(property.name, value, () => {
    if (Array.isArray(value)) {
      return value.map((item) => contentOf(itemOf(property, item), walk));
    }
    const instance = instanceIn(property, value);
    const members = property.entries ? entriesIn(property, value) : membersOf(instance, walk);
    const parts = members.map((it) => [it.property.name, contentOf(it, walk)]);
    return [classOf(instance), Object.fromEntries(parts)];
  });
}
