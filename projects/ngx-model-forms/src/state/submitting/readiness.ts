import { isInUnrenderedRow, isOnPage, isPending } from 'ngx-model-forms/private/core';
import { markSubmitted } from '../editing/entering';
import { syncSubtree } from '../membership/membership';
import { clearServerErrors } from '../server-errors/set-server-errors';
import { FormNode } from '../tree/form-node';
import { openChecksBelow } from '../validation/remote-check';
import { inherits } from '../values/callbacks';

// Whether a form, or a group in it, is fit to be submitted.

/** Brings every verdict at and below `start` up to date, and shows it. Throws if a rule does. */
export function prepareSubmit(start: FormNode): void {
  const { form } = start;
  form.revalidate(() => {
    syncSubtree(start);
    markSubmitted(start);
    form.followAppSignals();
    start.control.markAllAsTouched();
    clearUnmendableServerErrors(start);
    retryUnfinished(start);
    // Flushed now and not when the change ends, as a subscriber may submit in the middle of another
    // change.
    form.queue.flush();
  });
  for (const check of openChecksBelow(start)) check.sendNow();
}

/**
 * Drops the server errors that must not block a submit: those that the user has no way to clear,
 * and those whose field was only guessed.
 */
function clearUnmendableServerErrors(start: FormNode): void {
  const hasEditor = (node: FormNode): boolean =>
    node.subtree().some(({ fieldNode }) => isOnPage(fieldNode) || isInUnrenderedRow(fieldNode));
  // Where no control has an editor, the app has inputs of its own, which may show any of them.
  const isRendered = hasEditor(start);
  clearServerErrors(
    start,
    (node) =>
      node.serverErrors.isGuessed || inherits(node, 'readOnly') || (isRendered && !hasEditor(node)),
  );
}

/** Queues each validation that `onlySelf` left out, that threw, or whose check got no answer. */
function retryUnfinished(start: FormNode): void {
  const nodes = start.subtree();
  for (const node of nodes) {
    if (node.validation.needsUpdate) start.form.queue.add(node, 'status');
    if (node.threw) node.invalidate();
    node.validation.checks?.retry();
  }
  // A model rule above may be about these fields.
  for (const { validation } of [...nodes, ...start.withAncestors()]) {
    for (const reaction of validation.reactions) if (reaction.threw) reaction.invalidate();
  }
}

// A submit tests each control with these two, as a parent's status hides a pending child behind the
// parent's own errors.

export function delaysSubmit({ fieldNode }: FormNode): boolean {
  return isPending(fieldNode);
}

export function isBlocked(start: FormNode): boolean {
  return start.subtree().some(({ control }) => control.invalid);
}
