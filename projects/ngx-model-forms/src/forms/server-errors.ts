import { Finding, PathSegment } from '../engine';
import type { ModelNode, Placed } from './node';
import { readServerErrors } from './server-response';
import { findNode } from './validation';
import { inherits, resolveFor } from './values';

function loosely(key: PathSegment): string {
  return String(key).replace(/_/g, '').toLowerCase();
}

/** Matches a child exactly, and failing that ignoring case and underscores. */
function childMatcher(): (node: ModelNode, key: PathSegment) => ModelNode | undefined {
  const indexes = new Map<ModelNode, Map<string, ModelNode>>();
  return (node, key) => {
    // Reversed, so that the first of two names that are alike wins.
    const index =
      indexes.get(node) ??
      new Map(node.children.map((it) => [loosely(it.key), it] as const).reverse());
    indexes.set(node, index);
    // Rails says `base` for an object as a whole.
    return node.child(key) ?? index.get(loosely(key)) ?? (key === 'base' ? node : undefined);
  };
}

function isVisible(node: ModelNode): boolean {
  return (
    node.control.enabled &&
    !inherits(node, 'hidden') &&
    resolveFor(node, node.property?.hint)?.toLowerCase() !== 'hidden'
  );
}

/** Drops general server errors at and below `start`, and those of the fields that `drops` picks. */
export function clearServerErrors(start: ModelNode, drops: (node: ModelNode) => boolean): void {
  for (const node of start.subtree()) {
    if (node.server && drops(node)) {
      node.server = undefined;
      node.form.enqueue(node);
    }
    if (node.placed) {
      node.placed = node.placed.filter(({ carrier }) => carrier);
      node.notify('state');
    }
  }
}

/** Replaces the server errors at and below `owner` with those of a response. */
export function setServerErrors(owner: ModelNode, response: unknown): void {
  const { form } = owner;
  form.revalidate(() => {
    clearServerErrors(owner, () => true);
    const general: Placed[] = [];
    const matchChild = childMatcher();
    for (const { path, message, rule, severity = 'error', guessed } of readServerErrors(response)) {
      const finding: Finding = {
        key: rule ?? 'server',
        severity,
        source: 'server',
        error: message || true,
        text: message,
        id: 'server',
        defaultMessage: 'The server could not accept this. Please try again.',
      };
      if (severity === 'error') form.rejections++;
      const subject = findNode(owner, path, matchChild);
      if (subject && subject !== owner && isVisible(subject)) {
        subject.server = [...(subject.server ?? []), finding];
        subject.control.markAsTouched();
        form.enqueue(subject);
      } else {
        const kept = subject ? subject.path(owner) : guessed ? [] : path;
        general.push({ finding, owner, path: kept, subject: subject ?? owner });
      }
    }
    owner.placed = [...(owner.placed ?? []), ...general];
  });
}
