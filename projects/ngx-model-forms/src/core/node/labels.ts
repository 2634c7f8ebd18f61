import { computed, Signal } from '@angular/core';
import { Wording, wordItem, wordRowName, wordText } from 'ngx-model-forms/private';
import { FieldNode } from './field-node';
import { resolveFor } from './queries';

/** One signal serves the label, the messages and the summary, so a callback runs once a change. */
const computedLabels = /* @__PURE__ */ new WeakMap<FieldNode, Signal<string | undefined>>();

function computedLabelOf(node: FieldNode): string | undefined {
  let label = computedLabels.get(node);
  if (!label) {
    label = computed(() => resolveFor(node, node.property.label));
    computedLabels.set(node, label);
  }
  return label();
}

/** What `@Each` or its class calls a row. Empty where neither does. */
function rowNameOf(row: FieldNode, wording: Wording): string {
  return row.runInContext(() =>
    wordRowName(wording, {
      property: row.property,
      type: row.kind === 'object' ? row.type : undefined,
      item: () => row.liveValue,
      model: () => row.model,
    }),
  );
}

/** What a node is called, on the page and in its messages. */
export function labelOf(node: FieldNode, wording: Wording): string {
  const { parent, property } = node;
  if (!parent) return '';
  if (parent.kind === 'list') {
    const name = rowNameOf(node, wording) || labelOf(parent, wording);
    return wordItem(wording, name, Number(node.key));
  }
  if (property.isEntry) {
    if (property.name.trim()) return property.name;
    return wordItem(wording, labelOf(parent, wording), parent.children.indexOf(node));
  }
  const { label } = property;
  return wordText(wording, typeof label === 'function' ? computedLabelOf(node) : label);
}
