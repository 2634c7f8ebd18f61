import { Description, PathSegment, Property } from 'ngx-model-forms/private';
import type { FormNode } from './form-node';

/**
 * A value with the metadata of everything in it. Planning comes before any control changes, so a
 * value that breaks a limit leaves the form as it was.
 */
export interface Plan {
  readonly property: Property | undefined;
  readonly value: unknown;
  readonly classMetadata?: Description;
  readonly children?: readonly Plan[];
  /** Whether the value becomes what `reset` returns to and `changes` compares with. */
  readonly isBaseline?: boolean;
  /** For a row: the row whose control it takes, or null for a new one. By default, the row at its position. */
  readonly reuses?: FormNode | null;
}

export function asBaseline(plan: Plan): Plan {
  return { ...plan, isBaseline: true };
}

/** The key of the control that one of a plan's children is for. */
export function keyIn(parent: FormNode, child: Plan, index: number): PathSegment {
  return parent.kind === 'list' ? index : (child.property?.name ?? '');
}
