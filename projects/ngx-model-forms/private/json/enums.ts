import { Property } from '../metadata/property';
import { isPromise, isStream } from '../values/eventually';
import { isPlain } from '../values/shape';
import { loosely } from './spelling';

/** The values of an enum by name. */
export type Members = ReadonlyMap<string, unknown>;

export function membersOfEnum(enumeration: Readonly<Record<string, unknown>>): Members {
  // A numeric enum also maps each number back to its name.
  const mapsBack = (key: string): boolean =>
    typeof enumeration[String(enumeration[key])] === 'number' && !isNaN(Number(key));
  return new Map(Object.entries(enumeration).filter(([key]) => !mapsBack(key)));
}

/** A record's habits are filed under an enum's members, so each enum must give the same map. */
const membersByEnum = /* @__PURE__ */ new WeakMap<object, Members>();

/** The enum that `@Options` was given. A function may inject, so only a form can ask it. */
export function enumOf({ options }: Property): Members | undefined {
  if (!isPlain(options) || isStream(options) || isPromise(options)) return undefined;
  const members = membersByEnum.get(options) ?? membersOfEnum(options);
  membersByEnum.set(options, members);
  return members;
}

export function nameOfValue(members: Members, value: unknown): string | undefined {
  return [...members].find((member) => member[1] === value)?.[0];
}

/** The one member that text names, exactly or else loosely. A member's value names none. */
export function memberNamed(members: Members, data: unknown): string | undefined {
  if (typeof data !== 'string' || nameOfValue(members, data) !== undefined) return undefined;
  if (members.has(data)) return data;
  const alike = [...members.keys()].filter((name) => loosely(name) === loosely(data.trim()));
  return alike.length === 1 ? alike[0] : undefined;
}
