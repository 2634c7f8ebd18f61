import { ModelNode } from '../tree/node';
import { BodyReader } from './body-reader';
import { isText } from './error-object';
import { KnownFields } from './known-fields';
import { messageInText } from './response-body';
import { ServerError } from './server-error';
import { readPath } from './server-paths';

/** What the first of the app's readers that knows the body finds in it. */
function readByApp({ context }: ModelNode, body: unknown): ServerError[] | undefined {
  for (const read of context.services.config.serverErrorReaders ?? []) {
    try {
      const errors = read(body)?.map(({ path, message }) => ({
        path: readPath(path),
        message: isText(message) ? message : '',
      }));
      if (errors?.length) return errors;
    } catch (error) {
      // The user still has to hear of the refusal.
      context.report(error);
    }
  }
  return undefined;
}

/** The errors in a parsed body, for a group. There is at least one. */
export function errorsIn(body: unknown, owner: ModelNode, fields: KnownFields): ServerError[] {
  const own = body == null ? undefined : readByApp(owner, body);
  if (own) return own;
  return new BodyReader(fields).body(
    typeof body === 'string' ? { message: messageInText(body) } : body,
  );
}
