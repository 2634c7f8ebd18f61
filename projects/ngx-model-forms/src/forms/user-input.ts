import { asInstance } from '../engine';
import type { Draft, ModelNode } from './node';
import { callOriginal } from './observe-control';
import { assign } from './tree';

// What `formControlName` does for an input, without validating the parent each time one binds.

/** Takes what the user entered. The control gets it when `updateOn` says, or later with `hold`. */
export function enter(
  node: ModelNode,
  draft: Draft,
  typed?: ModelNode['typed'],
  hold?: boolean,
): void {
  node.form.change(() => {
    node.draft = draft;
    node.typed = typed;
    node.notify('state');
    if (!hold && node.control.updateOn === 'change') commit(node);
  });
}

export function commit(node: ModelNode): void {
  const { draft, control } = node;
  if (!draft) return;
  node.form.change(() => {
    const { value } = draft;
    node.draft = undefined;
    node.unreadable = draft.unreadable;
    control.markAsDirty();
    if (node.kind === 'value') {
      // Unreadable text changes the field even where its value stays null.
      node.value = value;
      node.valueChanged();
      callOriginal(control, 'setValue', value);
    } else {
      assign(node, value && asInstance(value, node.type), false);
    }
  });
}

/** The user has left the field. */
export function leave(node: ModelNode): void {
  if (node.control.updateOn === 'submit') return;
  commit(node);
  node.control.markAsTouched();
}

/** A submit is being tried: every field takes its draft, and may show its errors. */
export function markSubmitted(start: ModelNode): void {
  start.form.change(() => {
    for (const node of start.subtree()) commit(node);
    for (const node of start.subtree()) {
      node.submitted = true;
      node.notify('state');
    }
  });
}
