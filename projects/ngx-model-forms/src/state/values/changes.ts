import { isObject, patches, sameValue, Values, writesOwnJson } from 'ngx-model-forms/private';
import { asSameObject, EnteredValue, sameAsSaved } from 'ngx-model-forms/private/core';
import { FormNode, nodeOf } from '../tree/form-node';
import { asList } from '../tree/node-control';
import { snapshotOf } from './snapshot';

/**
 * Gives what the user has entered and the control has not taken, which then counts in place of the
 * control's value.
 */
type EnteredSource = (node: FormNode) => EnteredValue | undefined;

/** The lists and objects that a patch has whole, and that `patchValue` thus takes whole. */
export const wholeValues = /* @__PURE__ */ new WeakSet<object>();

function wholeValueOf(node: FormNode): unknown {
  const value = snapshotOf(node) ?? null;
  if (isObject(value)) wholeValues.add(value);
  return value;
}

/** What to send for a node, or undefined if it does not differ from `before`. */
function difference(node: FormNode, before: unknown, entered?: EnteredSource): unknown {
  const { kind, value, property } = node;
  const uncommitted = entered?.(node);
  // Text that names no choice differs from any value, and would be lost with the page.
  if (uncommitted?.unreadable && node.input.waiting) return uncommitted;
  if (uncommitted)
    return sameAsSaved(property, kind, uncommitted.value, before) ? undefined : uncommitted;
  if (kind === 'object' && value && isObject(before)) {
    const instance = asSameObject(property, value, before, (key) => !!node.child(key));
    if (!instance) return wholeValueOf(node);
    const patch = changesOf(node, instance, entered);
    if (!Object.keys(patch).length) return undefined;
    const keys = node.classMetadata?.all.filter(({ isKey }) => isKey) ?? [];
    // An object with another key is another object.
    if (keys.some(({ name }) => name in patch)) return wholeValueOf(node);
    // Without its key, a server would take the patch for a new object.
    for (const { name } of keys) patch[name] = instance[name];
    return patch;
  }
  const isSame =
    kind === 'list'
      ? sameRows(node, before ?? [], entered)
      : sameAsSaved(property, kind, value, before);
  return isSame ? undefined : wholeValueOf(node);
}

export function differs(node: FormNode, before: unknown, entered?: EnteredSource): boolean {
  return difference(node, before, entered) !== undefined;
}

function sameRows(list: FormNode, before: unknown, entered?: EnteredSource): boolean {
  const { controls } = asList(list.control);
  if (!Array.isArray(before) || before.length !== controls.length) return false;
  return controls.every((control, index) => {
    const row = nodeOf(control);
    return row
      ? !differs(row, before[index], entered)
      : sameValue(control.getRawValue(), before[index]);
  });
}

/** What a submit would take from a field's editor. */
export function pendingInputOf({ input }: FormNode): EnteredValue | undefined {
  return input.waiting?.entered() ?? input.uncommitted;
}

/** Whether a node differs from what it was loaded with, counting what the user has half entered. */
export function hasChanges(node: FormNode): boolean {
  return differs(node, node.baseline.value, pendingInputOf);
}

/** As in a JSON Merge Patch, each of the `removed` keys is null. */
function entryChanges(
  dictionary: FormNode,
  old: Values,
  removed: string[],
  entered?: EnteredSource,
): Values {
  const changed = dictionary.children.map((entry) => {
    const isNew = !Object.hasOwn(old, entry.key);
    return [entry.key, isNew ? wholeValueOf(entry) : difference(entry, old[entry.key], entered)];
  });
  return Object.fromEntries([
    ...changed.filter(([, change]) => change !== undefined),
    ...removed.map((key) => [key, null]),
  ]);
}

/** The properties of an object node that differ from those of `before`. */
export function changesOf(node: FormNode, before: unknown, entered?: EnteredSource): Values {
  const { classMetadata, value: source } = node;
  if (!classMetadata || !isObject(source)) return {};
  const old = isObject(before) ? before : {};
  const removed = node.entries && Object.keys(old).filter((key) => !node.child(key));
  const patch = removed
    ? entryChanges(node, old, removed, entered)
    : propertyChanges(node, source, old, entered);
  patches.set(patch, { description: classMetadata, source, before: old, removed });
  return patch;
}

function propertyChanges(
  node: FormNode,
  source: Values,
  old: Values,
  entered?: EnteredSource,
): Values {
  const patch: Values = {};
  const uncontrolled = [
    ...(node.classMetadata?.all ?? []).filter(({ ignored }) => ignored).map(({ name }) => name),
    ...Object.keys(source).filter((name) => writesOwnJson(source[name])),
  ];
  for (const name of uncontrolled) {
    if (node.child(name) || sameValue(source[name] ?? null, old[name] ?? null)) continue;
    patch[name] = source[name];
  }
  for (const child of node.children) {
    const { key, property, structure } = child;
    if (property?.derived) continue;
    const loaded = structure.extra && !(key in old) ? node.baseline.extras : old;
    const changed = difference(child, loaded?.[key], entered);
    if (changed !== undefined) patch[key] = changed;
  }
  return patch;
}
