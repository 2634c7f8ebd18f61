import { Finding } from 'ngx-model-forms/private';
import { FormSetup, reportToApp } from '../config/form-setup';
import { FieldNode } from '../node/field-node';
import { BodyReader } from './body-reader';
import { isText } from './error-object';
import { KnownFields } from './known-fields';
import { Match, PathMatcher, TreeShape } from './path-matching';
import { messageInText } from './response-body';
import { ServerError } from './server-error';
import { readPath } from './server-paths';
import { namesNoField } from './vocabulary';

/** What the first of the app's readers that knows the body finds in it. */
function readByApp(setup: FormSetup, body: unknown): ServerError[] | undefined {
  for (const read of setup.config.serverErrorReaders ?? []) {
    try {
      const errors = read(body)?.map(({ path, message }) => ({
        path: readPath(path),
        message: isText(message) ? message : '',
      }));
      if (errors?.length) return errors;
    } catch (error) {
      // The app's reader threw. The next reader is tried, as the user must still be told of the
      // refusal.
      reportToApp(setup, error);
    }
  }
  return undefined;
}

export function findingOfServerError({
  message,
  rule = 'server',
  severity = 'error',
}: ServerError): Finding {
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

/** A server's error, and the field that it is about. */
export interface MatchedError extends ServerError {
  readonly subject?: FieldNode;
}

/**
 * Whether a message's first word really is a path. In "Address the order to a customer" it is not.
 */
function isFairGuess({ path }: ServerError, { node, isWhole }: Match): boolean {
  return isWhole && (node.kind === 'value' || path.length > 1 || path[0] === node.key);
}

function matchErrors(errors: readonly ServerError[], matcher: PathMatcher): MatchedError[] {
  const matches = errors.map(({ path }) => matcher.match(path));
  // If another path has no prefix, as `name` has not, then `billing` in `billing.email` is more
  // likely an object which the form lacks than a prefix.
  const hasBarePaths = matches.some((it, at) => it && !it.prefix.length && errors[at].path.length);
  return errors.map((error, index) => {
    const match = matches[index];
    if (!match || (error.guessed && !isFairGuess(error, match))) return error;
    const isDoubtful = hasBarePaths && !match.prefix.every((step) => namesNoField(String(step)));
    return { ...error, subject: match.node, guessed: error.guessed || isDoubtful };
  });
}

/**
 * The errors in a parsed body, each with the field that it is about, if it fits one. There is at least
 * one error. `group` is the part of the form that was sent, and `setup` has the app's own readers.
 */
export function readServerErrors(
  body: unknown,
  group: FieldNode,
  tree: TreeShape,
  setup: FormSetup,
): MatchedError[] {
  const matcher = new PathMatcher(group, tree);
  const byApp = body == null ? undefined : readByApp(setup, body);
  const data = typeof body === 'string' ? { message: messageInText(body) } : body;
  return matchErrors(byApp ?? new BodyReader(new KnownFields(matcher)).body(data), matcher);
}
