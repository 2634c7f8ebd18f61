import { rulesInForce } from 'ngx-model-forms/private/core';
import { inherits } from 'ngx-model-forms/private/state';
import { SignalNode } from './signal-control';

// What the model alone says of a node, without the app's schema. Each function is tracked.

export function isRequiredByModel({ fieldNode }: SignalNode): boolean {
  return rulesInForce(fieldNode).some(({ key }) => key === 'required');
}

export function hasModelFlag(node: SignalNode, flag: 'hidden' | 'readOnly'): boolean {
  for (let level = node; level.parent; level = level.parent) level.track('metadata');
  try {
    return inherits(node, flag);
  } catch {
    // A condition that throws is reported by validation, and must not break Angular's fields as well.
    return false;
  }
}
