import { untracked } from '@angular/core';
import { ModelNode } from '../forms/tree/node';
import { isOnPage, presenceOf } from '../page/presence';

/** Whether a node is an item of a list that one editor shows whole, as tags or a multiselect. */
export function isShownByList(node: ModelNode): boolean {
  const { kind, parent } = node;
  return kind === 'value' && parent?.kind === 'list' && isOnPage(parent) && !isOnPage(node);
}

/** Which field shows an item's errors depends on what is on the page. */
function tellList(node: ModelNode): void {
  const isListOrItem = node.kind === 'list' || node.parent?.kind === 'list';
  if (isListOrItem && node.control.invalid) untracked(() => node.notify('state'));
}

/** Notes that an element edits a node. Returns how to take that back. */
export function putOnPage(node: ModelNode, element: Element): () => void {
  presenceOf(node).addElement(element);
  tellList(node);
  return () => {
    presenceOf(node).removeElement(element);
    tellList(node);
  };
}
