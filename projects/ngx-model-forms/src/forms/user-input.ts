import { asInstance } from 'ngx-model-forms/private';
import { callOriginal, UpdateOptions } from './angular-control';
import { Draft, ModelNode } from './node';
import { editWhole } from './refill';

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

function commit(node: ModelNode, options?: UpdateOptions): void {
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
      callOriginal(control, 'setValue', value, options);
    } else {
      editWhole(node, value && asInstance(value, node.type), options);
    }
  });
}

/** The user has left the field. */
export function leave(node: ModelNode): void {
  if (node.control.updateOn === 'submit') {
    node.visited = true;
    return;
  }
  node.form.change(() => {
    commit(node);
    node.control.markAsTouched();
  });
}

/**
 * A submit is being tried: every field takes its draft, and may show its errors. Each parent emits
 * once, when the change that this is a part of ends.
 */
export function markSubmitted(start: ModelNode): void {
  const { form } = start;
  form.change(() => {
    for (const node of start.subtree()) {
      const hadDraft = !!node.draft;
      commit(node, { onlySelf: true });
      if (node.visited) node.control.markAsTouched();
      if (!hadDraft || !node.above) continue;
      form.enqueue(node.above, 'value');
      for (const changed of node.lineage()) changed.manualErrors &&= undefined;
    }
    for (const node of start.subtree()) {
      node.submitted = true;
      node.notify('state');
    }
  });
}
