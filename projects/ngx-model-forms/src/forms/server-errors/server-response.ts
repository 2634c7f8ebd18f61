import {
  isObject,
  MAX_DEPTH,
  PathSegment,
  Severity,
  splitPath,
  Values,
} from 'ngx-model-forms/private';

/** One message from a server. */
export interface ServerError {
  readonly path: readonly PathSegment[];
  readonly message: string;
  readonly rule?: string;
  readonly severity?: Severity;
  /** The path is a guess from the message's first word. */
  readonly guessed?: boolean;
}

function readPointer(pointer: string): PathSegment[] {
  let text = pointer;
  try {
    if (text.startsWith('#')) text = decodeURIComponent(text);
  } catch {
    // Not percent-encoded after all.
  }
  const parts = text.split('/').slice(1).filter(Boolean);
  return parts.map((part) => part.replace(/~1/g, '/').replace(/~0/g, '~'));
}

function readPath(path: unknown): PathSegment[] {
  if (Array.isArray(path)) return path;
  if (typeof path !== 'string') return [];
  if (path.startsWith('#') || path.startsWith('/')) return readPointer(path);
  // System.Text.Json writes $.items[0].name, and $['odd key'] for other names.
  return splitPath(path.replace(/^\$(?=$|[.[])/, '').replace(/\['(.*?)'\]/g, '.$1'));
}

function firstText(...values: unknown[]): string | undefined {
  return values.find((value): value is string => typeof value === 'string' && !!value.trim());
}

/** How a part of a body was reached. */
interface Position {
  readonly path: readonly PathSegment[];
  readonly inList: boolean;
  readonly depth: number;
}

const TOP: Position = { path: [], inList: false, depth: 0 };
/** Longer text that is not JSON is taken for a page or a stack trace. */
const MAX_MESSAGE_LENGTH = 299;

function readMessage(data: unknown, { path, inList }: Position): ServerError {
  const message = typeof data === 'string' ? data : '';
  // NestJS has no paths, but starts each message with one: "items.0.name must be a string".
  const guessed = inList && !path.length;
  return { path: guessed ? readPath(message.split(' ')[0]) : path, message, guessed };
}

/** Reads an object whose keys are paths. */
function readMap(data: Values, { path, depth }: Position): ServerError[] {
  return Object.entries(data).flatMap(([key, value]) => {
    const inner = { path: [...path, ...readPath(key)], inList: false, depth: depth + 1 };
    // The key has said where the messages belong, even if it is empty.
    return read(value, inner).map((error) =>
      error.guessed ? { ...error, path, guessed: false } : error,
    );
  });
}

/** Reads a message, a list of them, a map of them by path, or an object that describes one. */
function read(data: unknown, position: Position): ServerError[] {
  const { path, inList, depth } = position;
  if (data == null) return [];
  if (!isObject(data) || depth > MAX_DEPTH) return [readMessage(data, position)];
  if (Array.isArray(data)) {
    return data.flatMap((item) => read(item, { path, inList: true, depth: depth + 1 }));
  }
  const place = data['field'] ?? data['pointer'] ?? data['path'];
  const text = firstText(data['defaultMessage'], data['detail'], data['message']);
  const describesOneError = inList || (text && firstText(place));
  if (!describesOneError) return readMap(data, position);
  return [
    {
      path: [...path, ...readPath(place)],
      message: text ?? '',
      rule: firstText(data['rule']),
      severity: data['severity'] === 'warning' ? 'warning' : 'error',
    },
  ];
}

function parseBody(body: unknown): unknown {
  if (typeof body !== 'string') return body;
  try {
    return parseBody(JSON.parse(body));
  } catch {
    // Plain text is a message. A page of HTML, or JSON that was cut short, is not one.
    const isMarkup = ['<', '{', '['].includes(body.trimStart().charAt(0));
    return isMarkup || body.length > MAX_MESSAGE_LENGTH ? undefined : { message: body };
  }
}

/** The part of a body that holds its messages by path, if it has one. */
function errorsIn(body: Values): unknown {
  const { errors = body['Errors'], message } = body;
  if (errors != null) return errors;
  // Rails sends the map of paths by itself; NestJS's list is under `message`, beside `statusCode`.
  const values = Object.values(body);
  const isOnlyMessage = !!message && values.length === 1;
  if (values.length > 0 && values.every(Array.isArray) && !isOnlyMessage) return body;
  return Array.isArray(message) ? message : null;
}

/**
 * Reads an `HttpErrorResponse` or its body. An error with an empty message stands for something
 * that could not be read, so the result is empty only for an empty list.
 */
export function readServerErrors(response: unknown): ServerError[] {
  const isResponse = isObject(response) && 'headers' in response && 'status' in response;
  const body = parseBody(isResponse ? response['error'] : response);
  if (Array.isArray(body) && (body.length || !isResponse)) return read(body, TOP);

  const data = isObject(body) && !(body instanceof Error) ? body : {};
  const found = read(errorsIn(data), TOP);
  if (found.length) return found;
  const { detail, message, title, error } = data;
  return [{ path: [], message: firstText(detail, message, title, error) ?? '' }];
}
