import { Finding, PathSegment } from 'ngx-model-forms/private';
import { findNode, ModelNode, Placed } from './node';
import { readServerErrors } from './server-response';
import { inherits, resolveFor } from './values';

/** Where each control stood at one moment. A server's paths are about what was sent. */
export interface Layout {
  readonly revision: number;
  readonly children: ReadonlyMap<ModelNode, readonly ModelNode[]>;
}

export function layoutOf(start: ModelNode): Layout {
  const parents = start.subtree().filter(({ kind }) => kind !== 'value');
  const children = new Map(parents.map((node) => [node, node.children]));
  return { revision: start.form.revision, children };
}

function loosely(key: PathSegment): string {
  return String(key).replace(/_/g, '').toLowerCase();
}

/** Matches a child exactly, and failing that ignoring case and underscores. */
function childMatcher(
  layout: Layout,
): (node: ModelNode, key: PathSegment) => ModelNode | undefined {
  const indexes = new Map<ModelNode, Record<'exact' | 'loose', Map<string, ModelNode>>>();
  return (node, key) => {
    let index = indexes.get(node);
    if (!index) {
      const named = (layout.children.get(node) ?? []).map(
        (child, at) => [String(node.kind === 'list' ? at : child.key), child] as const,
      );
      // Reversed, so that the first of two names that are alike wins.
      const loose = named.map(([name, child]) => [loosely(name), child] as const).reverse();
      index = { exact: new Map(named), loose: new Map(loose) };
      indexes.set(node, index);
    }
    const child = index.exact.get(String(key)) ?? index.loose.get(loosely(key));
    // Rails says `base` for an object as a whole.
    return child ?? (key === 'base' ? node : undefined);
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
      node.form.enqueue(node, 'verdict');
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
    const sent = form.submission?.sent;
    const layout = sent?.children.has(owner) ? sent : layoutOf(owner);
    const matchChild = childMatcher(layout);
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
      const isGone = subject && (subject.released || !subject.lineage().includes(owner));
      // The error is about the value that was sent, and must not block another.
      const isEdited = subject && (subject.changedAt ?? 0) > layout.revision;
      if (isGone) {
        general.push({ finding, owner, path: [], subject: owner });
      } else if (subject && subject !== owner && !isEdited && isVisible(subject)) {
        subject.server = [...(subject.server ?? []), finding];
        subject.control.markAsTouched();
        form.enqueue(subject, 'verdict');
      } else {
        const kept = subject ? subject.path(owner) : guessed ? [] : path;
        general.push({ finding, owner, path: kept, subject: subject ?? owner });
      }
    }
    owner.placed = [...(owner.placed ?? []), ...general];
    owner.notify('state');
  });
}
