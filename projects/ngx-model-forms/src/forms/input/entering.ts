import { instanceIn, isObject, sameValue } from 'ngx-model-forms/private';
import { editWhole } from '../loading/refill';
import { callOriginal, UpdateOptions } from '../tree/angular-control';
import { ModelNode } from '../tree/node';
import { Draft, TypedText, WaitingText } from './user-input';

// What `formControlName` does for an input, without validating the parent each time one binds.

export interface EnterOptions {
  /** The text that the draft was read from. */
  readonly typed?: TypedText;
  /** Keeps the draft from the control for now, as while an input method composes text. */
  readonly holdBack?: boolean;
}

/** Takes what the user entered. The control gets it when `updateOn` says. */
export function enter(node: ModelNode, draft: Draft, { typed, holdBack }: EnterOptions = {}): void {
  node.form.change(() => {
    node.input.enter(draft, typed);
    node.notify('state');
    if (!holdBack && node.control.updateOn === 'change') commit(node);
  });
}

function commit(node: ModelNode, options?: UpdateOptions): void {
  const { input, control } = node;
  if (!input.draft) return;
  const { value } = input.draft;
  node.form.asUser(node, () => {
    input.commit();
    control.markAsDirty();
    if (node.kind === 'value') {
      // Unreadable text changes the field even where its value stays null.
      node.value = value;
      node.valueChanged();
      callOriginal(control, 'setValue', value, options);
    } else {
      editWhole(
        node,
        isObject(value) ? instanceIn({ ...node.property, fallbackType: node.type }, value) : value,
        options,
      );
    }
  });
}

/** The user has left the field. */
export function leave(node: ModelNode): void {
  if (node.control.updateOn === 'submit') return node.input.markVisited();
  node.form.change(() => {
    commit(node);
    node.control.markAsTouched();
  });
}

/** Notes the text that waits in a search or tags box, or that none does. */
export function setWaitingText(node: ModelNode, waiting: WaitingText | undefined): void {
  node.form.revalidate(() => {
    const old = node.input.waiting;
    if (sameValue(waiting, old)) return;
    node.input.wait(waiting);
    node.notify('state');
    if (waiting?.problem !== old?.problem) node.invalidate();
  });
}

/** Every field at or below `start` takes what the user has entered. Each parent emits once, at the end. */
export function takeInput(start: ModelNode): void {
  const { form } = start;
  form.change(() => {
    for (const node of start.subtree()) {
      node.input.waiting?.take();
      node.input.endEdit();
      const hadDraft = !!node.input.draft;
      commit(node, { onlySelf: true });
      if (node.input.visited) node.control.markAsTouched();
      if (!hadDraft || !node.above) continue;
      form.queue.add(node.above, 'value');
      for (const changed of node.lineage()) changed.validation.dropManualErrors();
    }
  });
}

/** A submit is being tried: every field takes its input, and may show its errors. */
export function markSubmitted(start: ModelNode): void {
  start.form.change(() => {
    takeInput(start);
    for (const node of start.subtree()) {
      node.input.markSubmitted();
      node.notify('state');
    }
  });
}
