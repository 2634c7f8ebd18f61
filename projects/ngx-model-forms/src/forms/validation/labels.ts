import { computed, Signal } from '@angular/core';
import { wordItem, Wording, wordRowName, wordText } from 'ngx-model-forms/private';
import { ModelNode } from '../tree/node';
import { liveValueOf, modelOf, resolveFor } from '../values/live-value';

/** One signal serves the label, the messages and the summary, so a callback runs once a change. */
const computedLabels = /* @__PURE__ */ new WeakMap<ModelNode, Signal<string | undefined>>();

function computedLabelOf(node: ModelNode): string | undefined {
  let label = computedLabels.get(node);
  if (!label) {
    label = computed(() => {
      node.track('metadata');
      return resolveFor(node, node.property?.label);
    });
    computedLabels.set(node, label);
  }
  return label();
}

/** What `@Each` or its class calls a row. Empty where neither does. */
export function rowNameOf(row: ModelNode, wording: Wording): string {
  const isObjectRow = row.kind === 'object';
  if (isObjectRow) row.track('value');
  return wordRowName(wording, {
    property: row.property,
    type: isObjectRow ? row.type : undefined,
    item: () => liveValueOf(row),
    model: () => modelOf(row),
  });
}

/** What a control is called, on the page and in its messages. */
export function labelOf(node: ModelNode, wording: Wording): string {
  node.track('metadata');
  if (node.parent?.kind === 'list') {
    node.track('position');
    return wordItem(
      wording,
      rowNameOf(node, wording) || labelOf(node.parent, wording),
      Number(node.key),
    );
  }
  const { parent, property } = node;
  if (parent && property?.isEntry) {
    if (property.name.trim()) return property.name;
    parent.track('value');
    return wordItem(wording, labelOf(parent, wording), parent.children.indexOf(node));
  }
  const label = property?.label;
  return wordText(wording, typeof label === 'function' ? computedLabelOf(node) : label);
}
