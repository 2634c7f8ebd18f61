import { Finding, PathSegment } from 'ngx-model-forms/private';

/** A finding that belongs to an object but is about a path below it. */
export interface Placed<Node> {
  readonly finding: Finding;
  readonly owner: Node;
  readonly path: readonly PathSegment[];
  /** The field that the path leads to, or the owner. */
  readonly subject: Node;
}

/** A placed finding that makes a control invalid, as that of a `@ModelRule` does. */
export interface Carried<Node> extends Placed<Node> {
  /** The control that has the error. */
  readonly carrier: Node;
  /** The position of its model rule among the class's. */
  readonly rank: number;
}
