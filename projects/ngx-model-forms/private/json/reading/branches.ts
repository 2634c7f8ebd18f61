import { Branch, Branches } from '../../metadata/branches';
import { isNumericType } from '../../metadata/data-type';
import { Convention } from '../../metadata/model-metadata';
import { Property } from '../../metadata/property';
import { isError } from '../../validation/finding';
import { defaultsOf } from '../../values/construct';
import { ISO_TIME } from '../../values/dates';
import { sameValue } from '../../values/equality';
import { classOf, isEmpty, isInstance, isObject, Values } from '../../values/shape';

/** What came of reading data as one branch. */
export interface Trial {
  readonly value: unknown;
  readonly isRefused: boolean;
  /** How many values were converted or had another tag, and how many required keys were missing. */
  readonly doubts: number;
  readonly unknownKeys: number;
}

const DAY = /^\d{4}-\d\d-\d\d$/;
const MOMENT = /^\d{4}-\d\d-\d\d[T ]\d/i;
/** More than any data has keys. */
const INVALID = 1e9;
/** Among branches that the data is invalid for, a key that would be lost outweighs any other fault. */
const LOST_KEY = 1e3;
/** Above the cost of any data that can be read, and below that of data of another kind. */
const REFUSED = Number.MAX_VALUE;

/** Whether data is what JSON has for a branch. Unlike a property, a branch converts nothing. */
function isWrittenAs(branch: Branch, data: unknown): boolean {
  const own = branch.property();
  const { kind, dataType, converter, single, declaration } = own.content ?? own;
  if (own.branches) return own.branches.all.some((it) => isWrittenAs(it, data));
  if (isObject(data) && kind !== 'value') return Array.isArray(data) === (kind === 'list');
  if (typeof data === 'string' && !(single && !declaration)) {
    if (dataType === 'date') return DAY.test(data);
    if (dataType === 'datetime') return MOMENT.test(data);
    if (dataType === 'time') return ISO_TIME.test(data);
  }
  if (!converter) return branch.distanceTo(data) < Infinity;
  return (
    typeof data === typeof (converter.sample() ?? '') ||
    (isNumericType(dataType) && typeof data === 'number')
  );
}

/** Whether a trial came as far as a class, which a list or a dictionary may hold. */
function holdsInstance(value: unknown): boolean {
  return isInstance(value) || (isObject(value) && Object.values(value).some(holdsInstance));
}

/** Counts an object's required keys that did not come, and its ignored tags that came different. */
export function doubtsAbout(
  model: Values,
  properties: readonly Property[],
  taken: ReadonlyMap<string, string>,
): number {
  const came = new Set(taken.values());
  const initial = defaultsOf(classOf(model));
  const isDoubtful = ({ name, ignored, rules }: Property): boolean =>
    came.has(name)
      ? !!ignored && !isEmpty(initial[name]) && !sameValue(initial[name], model[name])
      : rules.some(({ key, when }) => key === 'required' && !when);
  return properties.filter(isDoubtful).length;
}

/**
 * Picks the branch to read data as: the first that the data is valid for with the fewest keys left
 * over, or else the one that it misses by least.
 */
export class BranchPicker {
  /** Each trial reads all that is inside, so without this the time would double with each level. */
  private readonly picked = new Map<Branches, Map<unknown, Branch | undefined>>();

  constructor(
    private readonly conventions: readonly Convention[] | undefined,
    private readonly tryAs: (branch: Branch, data: unknown) => Trial,
  ) {}

  /** Undefined for data that is no branch's. */
  pick(branches: Branches, data: unknown): Branch | undefined {
    const known = this.picked.get(branches) ?? new Map<unknown, Branch | undefined>();
    this.picked.set(branches, known);
    if (!known.has(data)) known.set(data, this.bestOf(branches, data));
    return known.get(data);
  }

  private bestOf({ all }: Branches, data: unknown): Branch | undefined {
    const candidates = all.filter((branch) => isWrittenAs(branch, data));
    if (candidates.length === 1 && isObject(data)) return candidates[0];
    const costs = candidates.map((branch) => this.costOf(branch, data));
    const least = Math.min(...costs);
    // An object that no branch can read is read as one that refuses it, for its errors. A single value is kept.
    return least < REFUSED || isObject(data) ? candidates[costs.indexOf(least)] : undefined;
  }

  private costOf(branch: Branch, data: unknown): number {
    const { value, isRefused, doubts, unknownKeys } = this.tryAs(branch, data);
    const invalid = INVALID + unknownKeys * LOST_KEY;
    // A class that has the data's keys is to report its bad value, before another drops those keys.
    if (isRefused) return holdsInstance(value) ? invalid + LOST_KEY - 1 : REFUSED;
    const errors = branch.findingsFor(value, { conventions: this.conventions }).filter(isError);
    const faults = doubts + errors.length;
    return (faults ? invalid + faults : unknownKeys) + branch.distanceTo(value);
  }
}
