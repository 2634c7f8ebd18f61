import { resolve } from 'ngx-model-forms/private';
import { rowIndexError } from '../errors';
import { FieldNode } from './field-node';

export function isDictionary({ kind, property }: FieldNode): boolean {
  return kind === 'object' && !!property.entries;
}

/** Whether a node is a list or a dictionary, whose children are items and not properties. */
export function isCollection(node: FieldNode | undefined): boolean {
  return !!node && (node.kind === 'list' || isDictionary(node));
}

/** The node and its ancestors, the node first. */
export function withAncestors(node: FieldNode): FieldNode[] {
  const { parent } = node;
  return parent ? [node, ...withAncestors(parent)] : [node];
}

/** Resolves one of the node's annotations. The model is read only for a callback. */
export function resolveFor<T>(node: FieldNode, annotation: T | ((model: never) => T)): T {
  return typeof annotation === 'function'
    ? node.runInContext(() => resolve(annotation, node.model))
    : annotation;
}

/** Whether a submit would wait for the node: for a check, or for the choices that its text may name. */
export function isPending({ status, input }: FieldNode): boolean {
  return status === 'PENDING' || !!input.waiting?.isLoading;
}

/** Throws unless `index` is a whole number from 0 to `last`. */
export function checkRowIndex(list: FieldNode, index: number, last: number): void {
  if (!Number.isInteger(index) || index < 0 || index > last) {
    throw rowIndexError(list.place(), index, last);
  }
}
