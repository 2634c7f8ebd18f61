import { ModelClass } from '../annotations/annotation';
import { cycleError, placeOf, tooDeepError, tooLongError } from '../errors';
import { Property } from '../metadata/property';
import { joinPath, PathSegment } from './path';
import { isObject } from './shape';

export const MAX_DEPTH = 64;
const MAX_ITEMS = 100_000;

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
    const isDeclaredAsPart = !!property.declaration && !property.ignored;
    if (isDeclaredAsPart || !isObject(value)) return false;
    if (ancestors.includes(value) || backReferences.get(owner)?.includes(value)) return true;
    return Array.isArray(value) && value.some((item) => item && ancestors.includes(item));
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
