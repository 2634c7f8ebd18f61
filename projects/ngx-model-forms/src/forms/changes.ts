import {
  asInstance,
  classOf,
  patchDescriptions,
  sameAs,
  sameValue,
  Values,
  writesOwnJson,
} from 'ngx-model-forms/private';
import { entriesOf } from './angular-control';
import { ModelNode, nodeOf } from './node';
import { snapshotOf } from './values';

/** What to send for a node, or undefined if it does not differ from `before`. */
function difference(node: ModelNode, before: unknown): { readonly value: unknown } | undefined {
  const { kind, value } = node;
  let same: boolean;
  if (kind === 'list') {
    same = sameRows(node, before ?? []);
  } else if (kind === 'object' && value && before && typeof before === 'object') {
    const instance = asInstance(before, node.property?.fallbackType);
    if (classOf(instance) !== node.type) return { value: snapshotOf(node) };
    const patch = changesOf(node, instance);
    return Object.keys(patch).length ? { value: patch } : undefined;
  } else {
    same = sameAs(node.property?.dataType, value ?? null, before ?? null);
  }
  return same ? undefined : { value: snapshotOf(node) ?? null };
}

function sameRows(list: ModelNode, before: unknown): boolean {
  const rows = entriesOf(list.control);
  return (
    Array.isArray(before) &&
    before.length === rows.length &&
    rows.every(([, control], index) => {
      const row = nodeOf(control);
      return row
        ? !difference(row, before[index])
        : sameValue(control.getRawValue(), before[index]);
    })
  );
}

/** The properties of an object node that differ from those of `before`. */
export function changesOf(node: ModelNode, before: unknown): Values {
  const { description, loadedExtras } = node;
  const patch: Values = {};
  if (!description) return patch;
  const old = Object(before) as Values;
  const source = node.value as Values;
  const carried = [
    ...description.all.filter(({ ignored }) => ignored).map(({ name }) => name),
    ...Object.keys(source).filter((name) => writesOwnJson(source[name])),
  ];
  for (const name of carried) {
    if (node.child(name) || sameValue(source[name] ?? null, old[name] ?? null)) continue;
    patch[name] = source[name];
  }
  for (const child of node.children) {
    const { key, property, extra } = child;
    if (property?.derived) continue;
    const changed = difference(child, extra && !(key in old) ? loadedExtras?.[key] : old[key]);
    if (changed) patch[key] = changed.value;
  }
  patchDescriptions.set(patch, description);
  return patch;
}
