import {
  copyInstance,
  isObject,
  PathSegment,
  sameItems,
  standsFor,
  Values,
} from 'ngx-model-forms/private';
import { SignalNode } from '../controls/signal-control';
import { boundInputs, forBoundInput } from './bound-inputs';
import { copiesOf, linkToParent, owners } from './copies';
import { publishedOf } from './published';
import { isSafe, shielded, shieldedCopyOf } from './shielding';

// Angular's fields are made from a mirror of the model, and not from the app's own instances. Angular
// sees only own keys that are not undefined, and writes a symbol onto each row. So in the mirror a
// getter is an own property, undefined is null, and each row is a copy that keeps its node's symbol.

/** Whether Angular writes on the node's value. A control that edits the whole list gets the rows themselves, which it may compare by identity. */
function needsOwnCopy({ parent }: SignalNode, value: object): boolean {
  if (parent?.kind !== 'list' || Array.isArray(value)) return false;
  return !boundInputs.has(parent) || !Object.isExtensible(value);
}

function mirrorOfValue(node: SignalNode, value: object): unknown {
  if (needsOwnCopy(node, value)) return shieldedCopyOf(value);
  return shielded(forBoundInput(node, value));
}

function define(mirror: object, key: PathSegment, value: unknown): void {
  Object.defineProperty(mirror, key, {
    value,
    enumerable: true,
    configurable: true,
    writable: true,
  });
}

/** Keeps Angular from making a field for a key. A field that it has made already stays, and is shielded. */
function hide(mirror: object, key: string, value: unknown): void {
  let shield: unknown;
  const get = (): unknown => (shield ??= shielded(value));
  Object.defineProperty(mirror, key, { get, enumerable: false, configurable: true });
}

function shows(object: Values, child: SignalNode): boolean {
  return Object.hasOwn(object, child.key) && Object.is(object[child.key], mirrorOf(child));
}

/** The keys of what has no node, such as a reference back to a parent, and that Angular must not walk. */
function unsafeKeysOf(node: SignalNode, published: Values): string[] {
  return Object.keys(published).filter((key) => !node.child(key) && !isSafe(published[key]));
}

function mirrorOfObject(node: SignalNode, published: Values): unknown {
  const unsafeKeys = unsafeKeysOf(node, published);
  const isFit = !unsafeKeys.length && node.children.every((child) => shows(published, child));
  if (isFit && !needsOwnCopy(node, published)) return published;
  const mirror = node.entries ? {} : copyInstance(published, () => [published]);
  for (const key of unsafeKeys) hide(mirror, key, published[key]);
  for (const child of node.children) {
    if (!shows(mirror, child)) define(mirror, child.key, mirrorOf(child));
  }
  linkToParent(node, mirror);
  return mirror;
}

function getsSymbol(row: unknown): boolean {
  return isObject(row) && !Array.isArray(row);
}

/**
 * Where a row without a symbol, such as null, takes the place of an object, Angular gives it the field of
 * that object. If the object has only moved, two rows then share a field, and a write goes to the wrong
 * one. So in a list that has both kinds, an object that moves leaves its symbol behind.
 */
function forgetSymbolsOfMovedRows(list: SignalNode, published: readonly unknown[]): void {
  const isMixed = !published.every(getsSymbol);
  list.children.forEach((row, position) => {
    if (!getsSymbol(published[position])) return;
    const copies = copiesOf(row);
    if (isMixed && copies.position !== position) {
      copies.mirror = undefined;
      copies.isMirrorStale = true;
    }
    copies.position = position;
  });
}

function mirrorOfList(node: SignalNode, published: readonly unknown[]): unknown {
  forgetSymbolsOfMovedRows(node, published);
  const rows = node.children.map(mirrorOf);
  return sameItems(rows, published) ? published : rows;
}

function makeMirror(node: SignalNode, published: Values): unknown {
  if (node.kind === 'value') return mirrorOfValue(node, published);
  return Array.isArray(published) ? mirrorOfList(node, published) : mirrorOfObject(node, published);
}

/** Lets Angular find that a row's new mirror is still the same row. */
function passSymbols(old: unknown, mirror: Values): void {
  if (!isObject(old)) return;
  for (const symbol of Object.getOwnPropertySymbols(old)) {
    const value: unknown = Reflect.get(old, symbol);
    if (typeof value === 'symbol') Reflect.set(mirror, symbol, value);
  }
}

/** What Angular's field holds for a node. */
export function mirrorOf(node: SignalNode): unknown {
  const published = publishedOf(node);
  if (!isObject(published)) return forBoundInput(node, published);
  const copies = copiesOf(node);
  if (!copies.isMirrorStale && copies.mirrored === published) return copies.mirror;
  const mirror = makeMirror(node, published);
  if (isObject(mirror) && mirror !== published) {
    passSymbols(copies.mirror, mirror);
    standsFor.set(mirror, published);
    owners.set(mirror, copies.slot);
  }
  copies.mirror = mirror;
  copies.mirrored = published;
  copies.isMirrorStale = false;
  return mirror;
}

/** Has the mirror made anew where it depends on the input that is bound to a node. */
export function invalidateMirror(node: SignalNode): void {
  for (const it of [...node.children, ...node.withAncestors()]) copiesOf(it).isMirrorStale = true;
}
