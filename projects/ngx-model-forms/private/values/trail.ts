import type { ModelClass } from '../annotations/annotation';
import { cycleError, placeOf, tooDeepError, tooLongError } from '../errors';
import type { Property } from '../metadata/property';

export const MAX_DEPTH = 64;
const MAX_ITEMS = 100_000;

export type PathSegment = string | number;

export function joinPath(segments: readonly PathSegment[]): string {
  return segments
    .map((part, index) => (typeof part === 'number' ? `[${part}]` : index ? `.${part}` : part))
    .join('');
}

/** `items[0].name` and `items.0.name` both give `['items', 0, 'name']`. */
export function splitPath(path: string): PathSegment[] {
  return (path.match(/[^.[\]]+/g) ?? []).map((part) =>
    /^(0|[1-9]\d*)$/.test(part) ? +part : part,
  );
}

/**
 * A copy of a model keeps its references back to the original's ancestors, which are not its own.
 * Listing them here lets later walks of the copy still tell them from nested objects.
 */
export const backReferences = new WeakMap<object, readonly unknown[]>();

/**
 * Where a walk through a model stands. Every walk uses one, so all have the same limits and the
 * same idea of a reference back to an ancestor.
 */
export class Trail {
  readonly segments: PathSegment[] = [];
  readonly ancestors: unknown[];

  constructor(
    private readonly rootType: ModelClass,
    root?: unknown,
  ) {
    this.ancestors = [root];
  }

  /** The root class and the path, for a message. */
  place(...last: PathSegment[]): string {
    return placeOf(this.rootType, joinPath([...this.segments, ...last]));
  }

  /** A trail that stands here and goes on by itself. */
  fork(): Trail {
    const fork = new Trail(this.rootType);
    fork.segments.push(...this.segments);
    fork.ancestors.push(...this.ancestors);
    return fork;
  }

  /** Whether a property only leads back up, and so is carried through and not entered. */
  leadsBack(owner: object, property: Property, value: unknown): boolean {
    const { ancestors } = this;
    return (
      (!property.declaration || !!property.ignored) &&
      typeof value === 'object' &&
      value !== null &&
      (ancestors.includes(value) ||
        !!backReferences.get(owner)?.includes(value) ||
        (Array.isArray(value) && value.some((item) => item && ancestors.includes(item))))
    );
  }

  /** Steps into an object or a list for as long as `visit` runs. */
  within<T>(segment: PathSegment, value: object, visit: () => T): T {
    if (this.ancestors.includes(value)) throw cycleError(this.place(segment));
    if (this.segments.length >= MAX_DEPTH) throw tooDeepError(this.place(segment));
    if (Array.isArray(value) && value.length > MAX_ITEMS) throw tooLongError(this.place(segment));
    this.segments.push(segment);
    this.ancestors.push(value);
    const result = visit();
    this.segments.pop();
    this.ancestors.pop();
    return result;
  }
}
