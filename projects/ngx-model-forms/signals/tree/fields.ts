import { FieldState, FieldTree } from '@angular/forms/signals';
import { PathSegment } from 'ngx-model-forms/private';
import { SignalNode } from '../controls/signal-control';

export type Field = FieldTree<unknown>;

export type State = FieldState<unknown>;

/** Tracked. */
export function childField(parent: Field, key: PathSegment): Field | undefined {
  return Reflect.get(parent, String(key));
}

/** Angular's field for a node, given that of the root. Undefined for a removed node. Tracked. */
export function fieldAt(root: Field, node: SignalNode): Field | undefined {
  if (node.isRemoved) return undefined;
  let field: Field | undefined = root;
  for (const key of node.path()) field = field && childField(field, key);
  return field;
}
