import { isPromise } from 'ngx-model-forms/private';
import {
  findingOfServerError,
  parsedBodyOf,
  readServerErrors,
  ServerError,
} from 'ngx-model-forms/private/core';
import { FormNode, nodeBehind } from '../tree/form-node';
import { PathFinding } from '../tree/path-finding';
import { TreeSnapshot } from '../tree/server-error-state';
import { inherits, resolveLive } from '../values/callbacks';

export function snapshotOfTree(start: FormNode): TreeSnapshot {
  const parents = start.subtree().filter(({ kind }) => kind !== 'value');
  const shape = new Map(
    parents.map(({ fieldNode, children }) => [fieldNode, children.map((it) => it.fieldNode)]),
  );
  return { revision: start.form.revision, shape };
}

function isVisible(node: FormNode): boolean {
  return (
    node.control.enabled &&
    !inherits(node, 'hidden') &&
    resolveLive(node, node.property?.hint)?.toLowerCase() !== 'hidden'
  );
}

/** Drops general server errors at and below `start`, and those of the fields that `drops` picks. */
export function clearServerErrors(start: FormNode, drops: (node: FormNode) => boolean): void {
  for (const node of start.subtree()) {
    const { serverErrors } = node;
    if (serverErrors.findings.length && drops(node)) {
      serverErrors.dropFindings();
      node.form.queue.add(node, 'verdict');
    }
    const hadGeneral = serverErrors.general.length > 0;
    serverErrors.dropGeneral();
    if (hadGeneral) node.notify('state');
  }
}

function putOnField(field: FormNode, errors: readonly ServerError[]): void {
  const isGuessed = errors.every(({ guessed }) => guessed);
  field.serverErrors.add(errors.map(findingOfServerError), { isGuessed });
  field.control.markAsTouched();
  field.form.queue.add(field, 'verdict');
}

/**
 * Puts each error of a body on its field, or else on `group`, and returns the errors. `tree` is the
 * form as it was sent.
 */
function putErrors(group: FormNode, body: unknown, tree: TreeSnapshot): ServerError[] {
  const errors = readServerErrors(body, group.fieldNode, tree.shape, group.context.services);
  // An error is about the value that was sent, so it must not block a value that the user has
  // entered since.
  const canShowOn = (node: FormNode): boolean =>
    node !== group && !node.serverErrors.isEditedSince(tree) && isVisible(node);

  const byField = new Map<FormNode, ServerError[]>();
  const general: PathFinding[] = [];
  for (const error of errors) {
    const subject = error.subject && nodeBehind(error.subject);
    const finding = findingOfServerError(error);
    if (!subject) {
      general.push({ finding, base: group, path: error.guessed ? [] : error.path, subject: group });
    } else if (subject.isRemoved || !subject.withAncestors().includes(group)) {
      general.push({ finding, base: group, path: [], subject: group });
    } else if (canShowOn(subject)) {
      if (!byField.has(subject)) byField.set(subject, []);
      byField.get(subject)?.push(error);
    } else {
      general.push({ finding, base: group, path: subject.path(group), subject });
    }
  }
  byField.forEach((own, field) => putOnField(field, own));
  group.serverErrors.addGeneral(general);
  group.notify('state');
  return errors;
}

/**
 * Replaces the server errors at and below `group` with those of a response. Gives a promise where
 * the body has to be waited for.
 */
export function setServerErrors(group: FormNode, response: unknown): Promise<void> | undefined {
  const { form } = group;
  const submit = form.submit.current;
  const tree = submit?.sent?.shape.has(group.fieldNode) ? submit.sent : snapshotOfTree(group);
  const body = parsedBodyOf(response);
  // An empty list from the app clears the errors. An empty list inside a response is a refusal with
  // no reason.
  const clears =
    Array.isArray(body) && !body.length && (body === response || typeof response === 'string');
  const isLate = isPromise(body);
  form.revalidate(() => {
    clearServerErrors(group, () => true);
    if (clears) return;
    if (isLate || putErrors(group, body, tree).some(({ severity }) => severity !== 'warning')) {
      submit?.rejected();
    }
  });
  if (!isLate) return undefined;
  const { round } = group.serverErrors;
  return Promise.resolve(body).then((arrived) => {
    // A load, a submit or a newer response has come in between.
    if (group.serverErrors.round !== round || group.isRemoved) return;
    form.revalidate(() => putErrors(group, arrived, tree));
  });
}
