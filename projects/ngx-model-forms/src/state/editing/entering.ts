import { instanceIn, isObject, sameValue } from 'ngx-model-forms/private';
import { EnteredValue, EnterOptions, WaitingText } from 'ngx-model-forms/private/core';
import { editWhole } from '../loading/refill';
import { FormNode } from '../tree/form-node';
import { UpdateOptions } from '../tree/node-control';

// These functions do for an editor what `formControlName` does for an input, but without validating
// the parent each time an input binds.

/** Takes what the user entered. The control gets it when `updateOn` says. */
export function enter(
  node: FormNode,
  entered: EnteredValue,
  { typed, isDeferred }: EnterOptions = {},
): void {
  node.form.change(() => {
    node.input.enter(entered, typed);
    node.notify('state');
    if (!isDeferred && node.control.updateOn === 'change') commit(node);
  });
}

/** Has the control take what the user has entered. */
export function commit(node: FormNode, options?: UpdateOptions): void {
  const { input, control } = node;
  if (!input.uncommitted) return;
  const { value } = input.uncommitted;
  node.form.asUser(node, () => {
    input.commit();
    control.markAsDirty();
    if (node.kind === 'value') {
      // Unreadable text changes the field even where its value stays null.
      node.value = value;
      node.valueChanged();
      node.form.backEnd.takeValue(node, value, options);
    } else {
      editWhole(
        node,
        isObject(value) ? instanceIn({ ...node.property, fallbackType: node.type }, value) : value,
        options,
      );
    }
  });
}

/**
 * Called when the user leaves the field. Commits its value and touches it, unless `updateOn` waits
 * for a submit.
 */
export function leave(node: FormNode): void {
  if (node.control.updateOn === 'submit') return node.input.markVisited();
  node.form.change(() => {
    commit(node);
    node.control.markAsTouched();
  });
}

/** Notes the text that waits in a search or tags box, or that none does. */
export function setWaitingText(node: FormNode, waiting: WaitingText | undefined): void {
  node.form.revalidate(() => {
    const old = node.input.waiting;
    if (sameValue(waiting, old)) return;
    node.input.wait(waiting);
    node.notify('state');
    if (waiting?.problem !== old?.problem) node.invalidate();
  });
}

/** Every field at or below `start` takes what the user has entered. Each parent emits once, at the end. */
export function takeInput(start: FormNode): void {
  const { form } = start;
  form.change(() => {
    for (const node of start.subtree()) {
      node.input.waiting?.take();
      node.input.endEdit();
      const hadUncommitted = !!node.input.uncommitted;
      commit(node, { onlySelf: true });
      if (node.input.visited) node.control.markAsTouched();
      if (!hadUncommitted || !node.attachedParent) continue;
      form.queue.add(node.attachedParent, 'value');
      for (const changed of node.withAncestors()) changed.validation.dropManualErrors();
    }
  });
}

/** Called when a submit is tried. Every field takes its input, and may show its errors. */
export function markSubmitted(start: FormNode): void {
  start.form.change(() => {
    takeInput(start);
    for (const node of start.subtree()) {
      node.input.setSubmitted(true);
      node.notify('state');
    }
  });
}
