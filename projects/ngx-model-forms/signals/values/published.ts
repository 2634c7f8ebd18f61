import { isObject, isPlain, Values, withParent } from 'ngx-model-forms/private';
import { itemsOf, noteBackReferences, snapshotOfObject } from 'ngx-model-forms/private/state';
import { SignalNode } from '../controls/signal-control';
import { copiesOf, owners } from './copies';

/** Whether an object or a list has the values of all of a node's children, and a collection no others. */
function holds(node: SignalNode, candidate: unknown): boolean {
  const { children } = node;
  if (!isObject(candidate)) return !children.length && !isObject(node.value);
  if (node.isCollection && Object.keys(candidate).length !== children.length) return false;
  return children.every(
    (child) =>
      child.property?.derived ||
      (Object.is(publishedOf(child), candidate[child.key]) &&
        (!node.entries || Object.hasOwn(candidate, child.key))),
  );
}

function copyOf(node: SignalNode): unknown {
  if (node.isCollection) return itemsOf(node, (item) => publishedOf(node.child(item.key) ?? node));
  const source: Values = Object(node.value);
  return snapshotOfObject(node, source, ({ key }, copy) => {
    const value = publishedOf(node.child(key) ?? node);
    try {
      if (copy && !Object.is(value, source[key])) Reflect.set(copy, key, value);
    } catch {
      // A setter may refuse a value that is half typed. That is for the field's own rules to report.
    }
    return source[key];
  });
}

/**
 * What the app's signal holds for a node: a real instance, list or value. It is the very object that
 * the app gave for as long as nothing in that is edited.
 */
export function publishedOf(node: SignalNode): unknown {
  if (node.kind === 'value') return node.value;
  const copies = copiesOf(node);
  if (!copies.isPublishedStale) return copies.published;
  const candidate = copies.source === node.value ? copies.published : node.value;
  const published = holds(node, candidate) ? candidate : copyOf(node);
  const isNew = published !== copies.published;
  copies.published = published;
  copies.source = node.value;
  copies.isPublishedStale = false;
  if (isObject(published) && !node.isCollection) {
    owners.set(published, node);
    // The app's own object may come to stand inside a copy of the parent that it refers back to.
    if (isNew && published === node.value) noteBackReferences(node, published, published);
    const { enclosingObject } = node;
    const above = enclosingObject && copiesOf(enclosingObject);
    // The object's getters may call `parentOf`.
    if (above) withParent(published, () => above.published);
  }
  return published;
}

/** Whether what a node was filled from has a literal, at any depth, that the form has made an instance of. */
export function holdsLiterals({ value, children }: SignalNode): boolean {
  return children.some((child) => {
    if (child.kind === 'value' || child.property?.derived) return false;
    return (isPlain(Object(value)[child.key]) && !isPlain(child.value)) || holdsLiterals(child);
  });
}
