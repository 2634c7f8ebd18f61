import {
  classOf,
  dataOf,
  instanceIn,
  isObject,
  patches,
  sameAs,
  sameValue,
  unknownKeysOf,
  Values,
  writesOwnJson,
} from 'ngx-model-forms/private';
import { Draft } from '../input/user-input';
import { asArray } from '../tree/angular-control';
import { ModelNode, nodeOf } from '../tree/node';
import { snapshotOf } from './snapshot';

/** Gives what is to count in place of a control's own value, if anything. */
type DraftSource = (node: ModelNode) => Draft | undefined;

/**
 * What an object node held before, as an instance, unless that was another object: one of another
 * class, or with other keys that the class does not declare, such as an id.
 */
function asSameObject(node: ModelNode, before: object): Values | undefined {
  const instance = instanceIn(node.property, before);
  const now: Values = Object(node.value);
  const isKept = (key: string): boolean => key in now || instance[key] == null || !!node.child(key);
  const isSame =
    classOf(instance) === node.type &&
    (!!node.entries || Object.keys(instance).every(isKept)) &&
    sameValue(unknownKeysOf(now), unknownKeysOf(before));
  return isSame ? instance : undefined;
}

function isSameValue({ property, kind }: ModelNode, a: unknown, b: unknown): boolean {
  const none = kind === 'list' ? [] : null;
  return sameAs(property?.dataType, dataOf(property, a ?? none), dataOf(property, b ?? none));
}

/** What to send for a node, or undefined if it does not differ from `before`. */
function difference(node: ModelNode, before: unknown, drafts?: DraftSource): unknown {
  const { kind, value } = node;
  const draft = drafts?.(node);
  // Text that names no choice differs from any value, and would be lost with the page.
  if (draft?.unreadable && node.input.waiting) return draft;
  if (draft) return isSameValue(node, draft.value, before) ? undefined : draft;
  if (kind === 'object' && value && isObject(before)) {
    const instance = asSameObject(node, before);
    if (!instance) return snapshotOf(node);
    const patch = changesOf(node, instance, drafts);
    return Object.keys(patch).length ? patch : undefined;
  }
  const isSame =
    kind === 'list' ? sameRows(node, before ?? [], drafts) : isSameValue(node, value, before);
  return isSame ? undefined : (snapshotOf(node) ?? null);
}

export function differs(node: ModelNode, before: unknown, drafts?: DraftSource): boolean {
  return difference(node, before, drafts) !== undefined;
}

function sameRows(list: ModelNode, before: unknown, drafts?: DraftSource): boolean {
  const { controls } = asArray(list.control);
  if (!Array.isArray(before) || before.length !== controls.length) return false;
  return controls.every((control, index) => {
    const row = nodeOf(control);
    return row
      ? !differs(row, before[index], drafts)
      : sameValue(control.getRawValue(), before[index]);
  });
}

/** What a submit would take from a field's editor. */
function pendingInputOf({ input }: ModelNode): Draft | undefined {
  return input.waiting?.draft() ?? input.draft;
}

/** Whether a node differs from what it was loaded with, counting what the user has half entered. */
export function hasChanges(node: ModelNode): boolean {
  return differs(node, node.baseline.value, pendingInputOf);
}

/** As in a JSON Merge Patch, a key that is gone is null. */
function entryChanges(dictionary: ModelNode, old: Values, drafts?: DraftSource): Values {
  const changed = dictionary.children.map((entry) => {
    const isNew = !Object.hasOwn(old, entry.key);
    return [
      entry.key,
      isNew ? (snapshotOf(entry) ?? null) : difference(entry, old[entry.key], drafts),
    ];
  });
  const removed = Object.keys(old).filter((key) => !dictionary.child(key));
  return Object.fromEntries([
    ...changed.filter(([, change]) => change !== undefined),
    ...removed.map((key) => [key, null]),
  ]);
}

/** The properties of an object node that differ from those of `before`. */
export function changesOf(node: ModelNode, before: unknown, drafts?: DraftSource): Values {
  const { description, value: source } = node;
  if (!description || !isObject(source)) return {};
  const old = isObject(before) ? before : {};
  const patch = node.entries
    ? entryChanges(node, old, drafts)
    : propertyChanges(node, source, old, drafts);
  patches.set(patch, { description, source, before: old });
  return patch;
}

function propertyChanges(
  node: ModelNode,
  source: Values,
  old: Values,
  drafts?: DraftSource,
): Values {
  const patch: Values = {};
  const carried = [
    ...(node.description?.all ?? []).filter(({ ignored }) => ignored).map(({ name }) => name),
    ...Object.keys(source).filter((name) => writesOwnJson(source[name])),
  ];
  for (const name of carried) {
    if (node.child(name) || sameValue(source[name] ?? null, old[name] ?? null)) continue;
    patch[name] = source[name];
  }
  for (const child of node.children) {
    const { key, property, structure } = child;
    if (property?.derived) continue;
    const loaded = structure.extra && !(key in old) ? node.baseline.extras : old;
    const changed = difference(child, loaded?.[key], drafts);
    if (changed !== undefined) patch[key] = changed;
  }
  return patch;
}
