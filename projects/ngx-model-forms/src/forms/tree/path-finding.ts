import { Finding, PathSegment } from 'ngx-model-forms/private';
import type { ControlNode } from './control-node';

/** A finding that belongs to an object but is about a path below it. */
export interface PathFinding {
  readonly finding: Finding;
  readonly base: ControlNode;
  readonly path: readonly PathSegment[];
  /** The field that the path leads to, or the owner. */
  readonly subject: ControlNode;
}

/** A placed finding that makes a control invalid, as that of a `@ModelRule` does. */
export interface TargetedFinding extends PathFinding {
  /** The control that has the error. */
  readonly target: ControlNode;
  /** The position of its model rule among the class's. */
  readonly rank: number;
}
