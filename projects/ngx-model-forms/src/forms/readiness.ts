import { syncSubtree } from './membership';
import { ModelNode } from './node';
import { openChecksBelow, retryChecks } from './remote-check';
import { clearServerErrors } from './server-errors';
import { markSubmitted } from './user-input';
import { inherits } from './values';

// Whether a form, or a group in it, is fit to be submitted.

/** Brings every verdict at and below `start` up to date, and shows it. Throws if a rule does. */
export function prepareSubmit(start: ModelNode): void {
  const { form } = start;
  form.revalidate(() => {
    syncSubtree(start);
    markSubmitted(start);
    form.catchUp();
    start.control.markAllAsTouched();
    const nodes = start.subtree();
    const rendered = nodes.some(({ host }) => host);
    // A server error that the user has no way to clear must not block for good.
    clearServerErrors(
      start,
      (node) =>
        inherits(node, 'readOnly') || (rendered && !node.subtree().some(({ host }) => host)),
    );
    for (const node of nodes) {
      if (node.outdated) form.enqueue(node, 'status');
      if (node.threw) node.invalidate();
      retryChecks(node);
    }
    // A model rule above may be about these fields.
    for (const { reactions = [] } of [...nodes, ...start.lineage()]) {
      for (const reaction of reactions) if (reaction.threw) reaction.invalidate();
    }
    // Here, as a subscriber may submit in the middle of another change.
    form.flush();
  });
  for (const check of openChecksBelow(start)) check.hurry();
}

// Each control is asked, as a parent's status hides a pending child behind its own errors.

export function isPending(start: ModelNode): boolean {
  return start.subtree().some(({ control }) => control.pending);
}

export function isBlocked(start: ModelNode): boolean {
  return start.subtree().some(({ control }) => control.invalid);
}
