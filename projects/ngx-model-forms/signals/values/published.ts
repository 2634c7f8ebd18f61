import { isObject, isPlain, Values } from 'ngx-model-forms/private';
import { itemsOf, noteBackReferences, snapshotOfObject } from 'ngx-model-forms/private/state';
import { SignalNode } from '../controls/signal-control';
import { copiesOf, linkToParent, owners } from './copies';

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
  const copy = snapshotOfObject(node, source, ({ key }) => source[key]);
  for (const child of node.children) {
    if (child.property?.derived) continue;
    const value = publishedOf(child);
    try {
      if (!Object.is(value, source[child.key])) Reflect.set(copy, child.key, value);
    } catch {
      // A setter may refuse a value that is half typed. That is for the field's own rules to report.
    }
  }
  return copy;
}

/** A walk such as `validate` links each object to the parent that it finds it in, which another version has now replaced. */
function relinkObjectsIn(parent: SignalNode): void {
  for (const child of parent.children) {
    const published = publishedOf(child);
    if (child.isCollection) relinkObjectsIn(child);
    else if (child.kind === 'object' && isObject(published)) linkToParent(child, published);
  }
}

/** Notes what is known of an object that the app has given, which its signal may go on holding. */
function adopt(node: SignalNode, source: Values): void {
  owners.set(source, copiesOf(node).slot);
  linkToParent(node, source);
  // It may come to stand inside a copy of a parent that it refers back to.
  noteBackReferences(node, source, source);
}

/**
 * What the app's signal holds for a node: a real instance, list or value. It is the very object that
 * the app gave for as long as nothing in that is edited.
 */
export function publishedOf(node: SignalNode): unknown {
  const { kind, value, isCollection } = node;
  if (kind === 'value') return value;
  const copies = copiesOf(node);
  const { slot } = copies;
  if (!copies.isPublishedStale) return slot.published;
  const isNewSource = copies.source !== value;
  if (isNewSource && isObject(value) && !isCollection) adopt(node, value);
  const candidate = isNewSource ? value : slot.published;
  const published = holds(node, candidate) ? candidate : copyOf(node);
  if (published !== slot.published && isObject(published) && !isCollection) {
    owners.set(published, slot);
    linkToParent(node, published);
    relinkObjectsIn(node);
  }
  slot.published = published;
  copies.source = value;
  copies.isPublishedStale = false;
  return published;
}

/** Whether what a node was filled from has a literal, at any depth, that the form has made an instance of. */
export function holdsLiterals({ value, children }: SignalNode): boolean {
  return children.some((child) => {
    if (child.kind === 'value' || child.property?.derived) return false;
    return (isPlain(Object(value)[child.key]) && !isPlain(child.value)) || holdsLiterals(child);
  });
}
