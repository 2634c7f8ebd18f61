import { Finding, fromData } from 'ngx-model-forms/private';
import { Draft } from '../forms/input/user-input';
import { ModelNode } from '../forms/tree/node';
import { snapshotOf } from '../forms/values/snapshot';

export const REFUSED: Finding = { key: 'convert', severity: 'error', source: 'input', error: true };

/** An editor deals in the data type, and the control in the type that `@Convert` makes of it. */
export function inAppType(node: ModelNode, draft: Draft): Draft {
  const value = fromData(node.property, draft.value);
  if (value === draft.value) return draft;
  if (value !== undefined) return { ...draft, value };
  return { value: node.kind === 'list' ? snapshotOf(node) : null, unreadable: REFUSED };
}
