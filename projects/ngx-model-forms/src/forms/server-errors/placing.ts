import { Finding, isPromise } from 'ngx-model-forms/private';
import { ModelNode } from '../tree/node';
import { Placed } from '../validation/placed';
import { inherits, resolveFor } from '../values/live-value';
import { KnownFields } from './known-fields';
import { Match, PathMatcher } from './path-matching';
import { errorsIn } from './reading';
import { parsedBodyOf } from './response-body';
import { ServerError } from './server-error';
import { Layout } from './server-errors';
import { namesNoField } from './vocabulary';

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
    const hadGeneral = serverErrors.general.length > 0;
    serverErrors.dropGeneral();
    if (hadGeneral) node.notify('state');
  }
}

/** A server's error, and the field that it is about. */
interface Located extends ServerError {
  readonly subject?: ModelNode;
}

/** "Address the order to a customer" starts with a word, not with the path of an object. */
function isFairGuess({ path }: ServerError, { node, isWhole }: Match): boolean {
  return isWhole && (node.kind === 'value' || path.length > 1 || path[0] === node.key);
}

function locate(errors: readonly ServerError[], matcher: PathMatcher): Located[] {
  const matches = errors.map(({ path }) => matcher.match(path));
  // Beside `name`, the path `billing.email` is more likely that of an object which the form lacks.
  const hasBarePaths = matches.some((it, at) => it && !it.prefix.length && errors[at].path.length);
  return errors.map((error, index) => {
    const match = matches[index];
    if (!match || (error.guessed && !isFairGuess(error, match))) return error;
    const isDoubtful = hasBarePaths && !match.prefix.every((step) => namesNoField(String(step)));
    return { ...error, subject: match.node, guessed: error.guessed || isDoubtful };
  });
}

function putOnField(field: ModelNode, errors: readonly ServerError[]): void {
  const isGuessed = errors.every(({ guessed }) => guessed);
  field.serverErrors.add(errors.map(findingOf), { isGuessed });
  field.control.markAsTouched();
  field.form.queue.add(field, 'verdict');
}

/** Puts the errors of a body about `layout` on their fields, or else on `owner`, and returns them. */
function place(owner: ModelNode, body: unknown, layout: Layout<ModelNode>): ServerError[] {
  const matcher = new PathMatcher(owner, layout);
  const errors = errorsIn(body, owner, new KnownFields(matcher));
  // An error is about the value that was sent, and must not block another.
  const canCarry = (node: ModelNode): boolean =>
    node !== owner && !node.serverErrors.isEditedSince(layout) && isVisible(node);

  const byField = new Map<ModelNode, ServerError[]>();
  const general: Placed<ModelNode>[] = [];
  for (const error of locate(errors, matcher)) {
    const { subject } = error;
    const finding = findingOf(error);
    if (!subject) {
      general.push({ finding, owner, path: error.guessed ? [] : error.path, subject: owner });
    } else if (subject.released || !subject.lineage().includes(owner)) {
      general.push({ finding, owner, path: [], subject: owner });
    } else if (canCarry(subject)) {
      if (!byField.has(subject)) byField.set(subject, []);
      byField.get(subject)?.push(error);
    } else {
      general.push({ finding, owner, path: subject.path(owner), subject });
    }
  }
  byField.forEach((own, field) => putOnField(field, own));
  owner.serverErrors.addGeneral(general);
  owner.notify('state');
  return errors;
}

/**
 * Replaces the server errors at and below `owner` with those of a response. Gives a promise where
 * the body has to be waited for.
 */
export function setServerErrors(owner: ModelNode, response: unknown): Promise<void> | undefined {
  const { form } = owner;
  const attempt = form.submit.current;
  const layout = attempt?.sent?.children.has(owner) ? attempt.sent : layoutOf(owner);
  const body = parsedBodyOf(response);
  // Only the app clears errors. An empty list inside a response is a refusal with no reason.
  const clears =
    Array.isArray(body) && !body.length && (body === response || typeof response === 'string');
  const isLate = isPromise(body);
  form.revalidate(() => {
    clearServerErrors(owner, () => true);
    if (clears) return;
    if (isLate || place(owner, body, layout).some(({ severity }) => severity !== 'warning')) {
      attempt?.rejected();
    }
  });
  if (!isLate) return undefined;
  const { round } = owner.serverErrors;
  return Promise.resolve(body).then((arrived) => {
    // A load, a submit or a newer response has come in between.
    if (owner.serverErrors.round !== round || owner.released) return;
    form.revalidate(() => place(owner, arrived, layout));
  });
}
