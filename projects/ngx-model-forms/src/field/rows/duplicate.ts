import {
  classOf,
  construct,
  forgetOriginal,
  isObject,
  loosely,
  Values,
} from 'ngx-model-forms/private';
import { FieldNode, isCollection } from 'ngx-model-forms/private/core';

/** Gives a copy the `@Key` and the `id` of a new instance, which its class may make up. */
function renewKeys({ classMetadata }: FieldNode, copy: Values): void {
  const blank = construct(classOf(copy));
  for (const { name, jsonName = name, isKey } of classMetadata?.all ?? []) {
    if (isKey || [name, jsonName].map(loosely).includes('id')) Reflect.set(copy, name, blank[name]);
  }
  forgetOriginal(copy);
}

/**
 * What a node shows, as a new record: with what `updateOn` still holds back, and without any key. A
 * value that is edited whole keeps its id, which names something else, such as the chosen product.
 */
export function duplicateOf(node: FieldNode, copy = node.snapshot()): unknown {
  const { uncommitted } = node.input;
  if (uncommitted) return uncommitted.value;
  if (node.kind === 'value' || !isObject(copy)) return copy;
  for (const child of node.children) {
    // A getter has no setter, which `Reflect.set` passes over.
    Reflect.set(copy, child.key, duplicateOf(child, copy[child.key] ?? null));
  }
  if (!isCollection(node)) renewKeys(node, copy);
  return copy;
}
