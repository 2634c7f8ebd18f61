import { storeValue } from 'ngx-model-forms/private/state';
import { ControlNode } from '../tree/control-node';

/** Gives each group and list its new `value` ahead of Angular, so that no event finds an old one. */
export function gatherValues(node: ControlNode): void {
  if (node.kind === 'value') return;
  node.children.forEach(gatherValues);
  const { control } = node;
  const counted = node.children.filter((child) => child.control.enabled || control.disabled);
  const values =
    node.kind === 'list'
      ? counted.map((row) => row.control.value)
      : Object.fromEntries(counted.map((child) => [child.key, child.control.value]));
  storeValue(control, values);
}
