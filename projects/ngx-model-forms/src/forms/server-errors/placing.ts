import { Finding, isError } from 'ngx-model-forms/private';
import { ModelNode } from '../tree/node';
import { Placed } from '../validation/placed';
import { inherits, resolveFor } from '../values/live-value';
import { PathMatcher } from './path-matching';
import { Layout } from './server-errors';
import { readServerErrors, ServerError } from './server-response';

export function layoutOf(start: ModelNode): Layout<ModelNode> {
  const parents = start.subtree().filter(({ kind }) => kind !== 'value');
  const children = new Map(parents.map((node) => [node, node.children]));
  return { revision: start.form.revision, children };
}

function findingOf({ message, rule = 'server', severity = 'error' }: ServerError): Finding {
  return {
    key: rule,
    severity,
    source: 'server',
    error: message || true,
    text: message,
    id: 'server',
    defaultMessage: 'The server could not accept this. Please try again.',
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
    const { serverErrors } = node;
    if (serverErrors.findings.length && drops(node)) {
      serverErrors.dropFindings();
      node.form.queue.add(node, 'verdict');
    }
    if (serverErrors.general.length) {
      serverErrors.dropGeneral();
      node.notify('state');
    }
  }
}

/** Replaces the server errors at and below `owner` with those of a response. */
export function setServerErrors(owner: ModelNode, response: unknown): void {
  const { form } = owner;
  form.revalidate(() => {
    clearServerErrors(owner, () => true);
    const sent = form.submit.current?.sent;
    const layout = sent?.children.has(owner) ? sent : layoutOf(owner);
    const matcher = new PathMatcher(layout);
    // An error is about the value that was sent, and must not block another.
    const canCarry = (node: ModelNode): boolean =>
      node !== owner && !node.serverErrors.isEditedSince(layout) && isVisible(node);

    const general: Placed<ModelNode>[] = [];
    for (const error of readServerErrors(response)) {
      const finding = findingOf(error);
      if (isError(finding)) form.submit.current?.rejected();
      const subject = matcher.find(owner, error.path);
      if (!subject) {
        general.push({ finding, owner, path: error.guessed ? [] : error.path, subject: owner });
      } else if (subject.released || !subject.lineage().includes(owner)) {
        general.push({ finding, owner, path: [], subject: owner });
      } else if (canCarry(subject)) {
        subject.serverErrors.add(finding);
        subject.control.markAsTouched();
        form.queue.add(subject, 'verdict');
      } else {
        general.push({ finding, owner, path: subject.path(owner), subject });
      }
    }
    owner.serverErrors.addGeneral(general);
    owner.notify('state');
  });
}
