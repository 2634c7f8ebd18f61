import { resolveFor } from 'ngx-model-forms/private/core';
import { FormNode } from '../tree/form-node';
import { liveValueOf } from './live-value';

/** The `model` that the node's callbacks get. */
export function modelOf(node: FormNode): unknown {
  const { enclosingObject } = node;
  return enclosingObject && liveValueOf(enclosingObject);
}

/** Resolves one of the node's annotations, reading the model only if it asks for it. */
export function resolveLive<T>(node: FormNode, source: T | ((model: never) => T)): T {
  return typeof source === 'function' ? resolveFor(node.fieldNode, source) : source;
}

/** Whether the node, or anything that holds it, has the flag now. */
export function inherits(node: FormNode, flag: 'hidden' | 'readOnly' | 'unchecked'): boolean {
  const { parent, property } = node;
  return !!parent && (inherits(parent, flag) || !!resolveLive(node, property?.[flag]));
}

/** Whether no rule runs on the node now. */
export function inheritsExemption(node: FormNode): boolean {
  return inherits(node, 'hidden') || inherits(node, 'unchecked');
}
