import { Finding, PathSegment } from 'ngx-model-forms/private';
import type { FormNode } from './form-node';

/**
 * A finding that an object's model rule, or a server, has about a path. The path starts at `base`.
 */
export interface PathFinding {
  readonly finding: Finding;
  readonly base: FormNode;
  readonly path: readonly PathSegment[];
  /** The node that the path leads to, or else `base`. */
  readonly subject: FormNode;
}

/** A finding about a path that makes a control invalid, as that of a `@ModelRule` does. */
export interface TargetedFinding extends PathFinding {
  /** The control that has the error. It is the subject, unless that is hidden or disabled. */
  readonly target: FormNode;
  /** The position of its model rule among the class's. */
  readonly rank: number;
}
