import { holdsNoData, undescribed } from '../json/members';
import { unfolded } from '../metadata/branches';
import { instanceIn } from '../metadata/derived-types';
import { describeInside } from '../metadata/describe';
import { describeItem } from '../metadata/items';
import { Convention } from '../metadata/model-metadata';
import { Property } from '../metadata/property';
import { joinPath, PathSegment } from '../values/path';
import { classOf, isObject, Values, writesOwnJson } from '../values/shape';
import { backReferences, Trail } from '../values/trail';

/** One value in one version of a record, with its metadata and all that is inside it. */
export interface Part {
  /** A null object or dictionary is a `value`. A null list is a `list` without rows. */
  readonly kind: 'value' | 'object' | 'list' | 'dictionary';
  readonly key: PathSegment;
  readonly parent: Part | undefined;
  /** Undefined for a whole form. */
  readonly property: Property | undefined;
  /** For an object, an instance. */
  readonly value: unknown;
  readonly children: ReadonlyMap<PathSegment, Part>;
  /** What the user has entered in place of `value`, which the form has not taken yet. */
  readonly entered?: Part;
  /** Text in the field's box that means no value. */
  readonly unreadableText?: string;
}

/** What a user has entered in one field, beyond what the form's model holds. */
export type PendingInput = { readonly value: unknown } | { readonly unreadableText: string };

export interface PartOptions {
  /** The property that holds the top value, unless that is a whole form's. */
  readonly property?: Property;
  readonly conventions?: readonly Convention[];
  /** By path. */
  readonly inputs?: ReadonlyMap<string, PendingInput>;
  /** Takes a `@Value` apart as JSON does. */
  readonly entersValues?: boolean;
}

const NO_CHILDREN: Part['children'] = /* @__PURE__ */ new Map();

function kindOf(property: Property | undefined, value: unknown): Part['kind'] {
  if (property?.kind === 'value' || property?.ignored) return 'value';
  if (property?.kind === 'list') return value == null || Array.isArray(value) ? 'list' : 'value';
  if (!isObject(value) || Array.isArray(value)) return 'value';
  return property?.entries ? 'dictionary' : 'object';
}

type Place = Pick<Part, 'key' | 'parent' | 'property'>;

/** One walk through a model. */
class PartReader {
  constructor(
    private readonly trail: Trail,
    private readonly options: PartOptions,
  ) {}

  read(place: Place, value: unknown): Part {
    const { inputs } = this.options;
    const path = inputs?.size && place.parent && joinPath([...this.trail.segments, place.key]);
    const input = path ? inputs.get(path) : undefined;
    const part = this.withChildren(this.shaped(place, value), value);
    if (!input) return part;
    return Object.assign(
      part,
      'value' in input
        ? { entered: this.withChildren(this.shaped(place, input.value), input.value) }
        : input,
    );
  }

  private shaped(place: Place, value: unknown): Place {
    const { property } = place;
    // An ignored value is never taken apart, so it needs no branch.
    const isIgnoredUnion = property?.ignored && property.branches;
    return property && this.options.entersValues && !isIgnoredUnion
      ? { ...place, property: unfolded(property, value) }
      : place;
  }

  private withChildren(place: Place, given: unknown): Part {
    const { property, parent, key } = place;
    const kind = kindOf(property, given);
    if (kind === 'value' || !isObject(given)) {
      return { ...place, kind, value: given, children: NO_CHILDREN };
    }
    const value = kind === 'object' ? instanceIn(property, given) : given;
    const children = new Map<PathSegment, Part>();
    const part = { ...place, kind, value, children };
    const readChildren = (): void => {
      for (const [name, inner] of this.propertiesIn(part, value)) {
        children.set(name, this.read({ key: name, parent: part, property: inner }, value[name]));
      }
    };
    if (parent) this.trail.within(key, given, readChildren);
    else readChildren();
    return part;
  }

  private propertiesIn({ property, kind }: Part, value: Values): [PathSegment, Property][] {
    if (property && Array.isArray(value)) {
      const sample: unknown = value.find((item) => item != null);
      return Array.from(value, (item, index) => [index, describeItem(property, item ?? sample)]);
    }
    const { all } = describeInside(property, value, this.options.conventions);
    if (kind === 'dictionary') return all.map((entry) => [entry.name, entry]);
    const isDescribed = (name: string): boolean => all.some((it) => it.name === name);
    // A value such as a Decimal has no control unless it is annotated, but it is saved.
    const others = Object.keys(value).filter((it) => writesOwnJson(value[it]) && !isDescribed(it));
    const stored = all.filter((it) => !it.derived && this.isData(value, it));
    return [...stored, ...others.map(undescribed)].map((it) => [it.name, it]);
  }

  private isData(owner: Values, property: Property): boolean {
    const value = owner[property.name];
    if (!this.trail.leadsBack(owner, property, value)) {
      return !holdsNoData(property, value) || writesOwnJson(value);
    }
    // A merge puts the owner under copies of its ancestors, where the cycle could not be seen.
    const known = backReferences.get(owner) ?? [];
    if (!known.includes(value)) backReferences.set(owner, [...known, value]);
    return false;
  }
}

/** Takes a model apart. Throws for a cycle, and past the limits of a model. */
export function partOf(model: unknown, options: PartOptions): Part {
  const trail = new Trail(classOf(Object(model)), model);
  const place = { key: '', parent: undefined, property: options.property };
  return new PartReader(trail, options).read(place, model);
}

export function rowsOf(list: Part | undefined): Part[] {
  return [...(list?.children.values() ?? [])];
}

/** Whether the user is in the middle of entering the part itself. */
export function isBeingEntered({ entered, unreadableText }: Part): boolean {
  return !!entered || unreadableText !== undefined;
}

/** What the user sees as the part's value. */
export function shownValueOf(part: Part | undefined): unknown {
  return part?.unreadableText ?? (part?.entered ?? part)?.value;
}
