import {
  classOf,
  dataOf,
  instanceIn,
  isObject,
  patches,
  sameAs,
  sameValue,
  Values,
  writesOwnJson,
} from 'ngx-model-forms/private';
import { asArray } from '../tree/angular-control';
import { ModelNode, nodeOf } from '../tree/node';
import { snapshotOf } from './snapshot';

/** What an object node held before, as an instance, unless that was of another class. */
function asSameClass(node: ModelNode, before: object): Values | undefined {
  const instance = instanceIn(node.property, before);
  return classOf(instance) === node.type ? instance : undefined;
}

/** What to send for a node, or undefined if it does not differ from `before`. */
function difference(node: ModelNode, before: unknown): unknown {
  const { kind, value, property } = node;
  if (kind === 'object' && value && isObject(before)) {
    const instance = asSameClass(node, before);
    if (!instance) return snapshotOf(node);
    const patch = changesOf(node, instance);
    return Object.keys(patch).length ? patch : undefined;
  }
  const isSame =
    kind === 'list'
      ? sameRows(node, before ?? [])
      : sameAs(
          property?.dataType,
          dataOf(property, value ?? null),
          dataOf(property, before ?? null),
        );
  return isSame ? undefined : (snapshotOf(node) ?? null);
}

function sameRows(list: ModelNode, before: unknown): boolean {
  const { controls } = asArray(list.control);
  if (!Array.isArray(before) || before.length !== controls.length) return false;
  return controls.every((control, index) => {
    const row = nodeOf(control);
    return row
      ? difference(row, before[index]) === undefined
      : sameValue(control.getRawValue(), before[index]);
  });
}

/** Whether a group has become null, stopped being null, or become another class since its load. */
export function isReplaced(node: ModelNode): boolean {
  const before = node.baseline.value;
  return node.value && isObject(before) ? !asSameClass(node, before) : !node.value !== !before;
}

/** As in a JSON Merge Patch, a key that is gone is null. */
function entryChanges(dictionary: ModelNode, old: Values): Values {
  const changed = dictionary.children.map((entry) => {
    const isNew = !Object.hasOwn(old, entry.key);
    return [entry.key, isNew ? (snapshotOf(entry) ?? null) : difference(entry, old[entry.key])];
  });
  const removed = Object.keys(old).filter((key) => !dictionary.child(key));
  return Object.fromEntries([
    ...changed.filter(([, change]) => change !== undefined),
    ...removed.map((key) => [key, null]),
  ]);
}

/** The properties of an object node that differ from those of `before`. */
export function changesOf(node: ModelNode, before: unknown): Values {
  const { description, value: source } = node;
  if (!description || !isObject(source)) return {};
  const old = isObject(before) ? before : {};
  const patch = node.entries ? entryChanges(node, old) : propertyChanges(node, source, old);
  patches.set(patch, { description, source, before: old });
  return patch;
}

function propertyChanges(node: ModelNode, source: Values, old: Values): Values {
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
    const changed = difference(child, loaded?.[key]);
    if (changed !== undefined) patch[key] = changed;
  }
  return patch;
}
