import { computed, Signal } from '@angular/core';
import { wordItem, Wording, wordText } from 'ngx-model-forms/private';
import { ModelNode } from '../tree/node';
import { resolveFor } from '../values/live-value';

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

/** What a control is called, on the page and in its messages. */
export function labelOf(node: ModelNode, wording: Wording): string {
  node.track('metadata');
  if (node.parent?.kind === 'list') {
    node.track('position');
    return wordItem(wording, labelOf(node.parent, wording), Number(node.key));
  }
  const label = node.property?.label;
  return wordText(wording, typeof label === 'function' ? computedLabelOf(node) : label);
}
