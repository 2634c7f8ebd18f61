import { PathSegment, Property } from 'ngx-model-forms/private';
import type { FormNode } from './form-node';
import { NodeControl } from './node-control';

/**
 * What is kept of an extra control: one that the app has added, and that the class has no property
 * for.
 */
export interface Extra {
  /** The value that the control was added with. */
  readonly initial: unknown;
  readonly property: Property;
}

const NO_CHILDREN: readonly never[] = [];

/** Where a node stands in its tree, and how it came to be there. */
export class Structure<C extends NodeControl> {
  children: readonly FormNode<C>[] = NO_CHILDREN;
  /** Whether the node, or one above it, has been removed from the form. */
  isRemoved = false;
  /** Whether the app made the control. */
  isAppMade = false;
  extra?: Extra;
  /** The properties whose controls the app has removed. */
  omitted?: ReadonlySet<PathSegment>;

  constructor(
    public parent: FormNode<C> | undefined,
    public key: PathSegment,
  ) {}

  markAppMade(): void {
    this.isAppMade = true;
  }

  moveTo(parent: FormNode<C>, key: PathSegment): void {
    this.parent = parent;
    this.key = key;
  }

  /** Makes the node a root again. */
  detach(): void {
    this.parent = undefined;
    this.extra = undefined;
  }

  setExtra(extra: Extra | undefined): void {
    this.extra = extra;
  }

  setChildren(children: readonly FormNode<C>[]): void {
    this.children = children;
  }

  setOmitted(names: ReadonlySet<PathSegment> | undefined): void {
    this.omitted = names;
  }

  omits(name: PathSegment): boolean {
    return !!this.omitted?.has(name);
  }

  markRemoved(): void {
    this.isRemoved = true;
  }

  /** Called when the node gets a parent. A child of a removed node counts as removed too. */
  join(joined: { readonly isRemoved: boolean }): void {
    this.isRemoved = joined.isRemoved;
  }
}
