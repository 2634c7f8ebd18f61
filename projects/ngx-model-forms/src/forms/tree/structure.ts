import { PathSegment, Property } from 'ngx-model-forms/private';

/** What the parts of a form need to know of a node, without knowing the node's class. */
export interface Linked<Node> {
  readonly released: boolean;
  /** The node and its ancestors, the node first. */
  lineage(): Node[];
}

/** A control for no property of the class. */
export interface Extra {
  /** What it was added with. */
  readonly initial: unknown;
  readonly property: Property;
}

const NO_CHILDREN: readonly never[] = [];

/** Where a node stands in its tree, and how it came to be there. */
export class Structure<Node> {
  children: readonly Node[] = NO_CHILDREN;
  /** Whether the node, or one above it, has been removed from the form. */
  released = false;
  /** Whether the app made the control. */
  handMade = false;
  extra?: Extra;
  /** The properties whose controls the app has removed. */
  omitted?: ReadonlySet<PathSegment>;

  constructor(
    public parent: Node | undefined,
    public key: PathSegment,
  ) {}

  markHandMade(): void {
    this.handMade = true;
  }

  moveTo(parent: Node, key: PathSegment): void {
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

  setChildren(children: readonly Node[]): void {
    this.children = children;
  }

  setOmitted(names: ReadonlySet<PathSegment> | undefined): void {
    this.omitted = names;
  }

  omits(name: PathSegment): boolean {
    return !!this.omitted?.has(name);
  }

  release(): void {
    this.released = true;
  }

  /** The node is a member of a form if what it has joined is. */
  join(joined: { readonly released: boolean }): void {
    this.released = joined.released;
  }
}
