import { Severity } from 'ngx-model-forms/model';
import { PathSegment, splitPath, Values } from 'ngx-model-forms/private';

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
    if (text[0] === '#') text = decodeURIComponent(text);
  } catch {
    // Not percent-encoded after all.
  }
  const parts = text.split('/').slice(1).filter(Boolean);
  return parts.map((part) => part.replace(/~1/g, '/').replace(/~0/g, '~'));
}

function readPath(path: unknown): PathSegment[] {
  if (Array.isArray(path)) return path;
  if (typeof path !== 'string') return [];
  if (/^(#|\/)/.test(path)) return readPointer(path);
  // System.Text.Json writes $.items[0].name, and $['odd key'] for other names.
  return splitPath(path.replace(/^\$(?=$|[.[])/, '').replace(/\['(.*?)'\]/g, '.$1'));
}

function firstText(...values: unknown[]): string | undefined {
  return values.find((value): value is string => typeof value === 'string' && !!value.trim());
}

/** Reads a message, a list of them, a map of them by path, or an object that describes one. */
function read(data: unknown, path: PathSegment[], inList: boolean, depth: number): ServerError[] {
  if (data == null) return [];
  if (typeof data !== 'object' || depth > 64) {
    const message = typeof data === 'string' ? data : '';
    // NestJS has no paths, but starts each message with one: "items.0.name must be a string".
    const guessed = inList && !path.length;
    return [{ path: guessed ? readPath(message.split(' ')[0]) : path, message, guessed }];
  }
  if (Array.isArray(data)) return data.flatMap((item) => read(item, path, true, depth + 1));
  const {
    field,
    pointer,
    path: own,
    defaultMessage,
    detail,
    message,
    rule,
    severity,
  } = data as Values;
  const at = field ?? pointer ?? own;
  const text = firstText(defaultMessage, detail, message);
  if (!inList && !(text && firstText(at))) {
    return Object.entries(data).flatMap(([key, value]) =>
      read(value, [...path, ...readPath(key)], false, depth + 1).map((error) =>
        error.guessed ? { ...error, path, guessed: false } : error,
      ),
    );
  }
  return [
    {
      path: [...path, ...readPath(at)],
      message: text ?? '',
      rule: firstText(rule),
      severity: severity === 'warning' ? severity : 'error',
    },
  ];
}

function parseBody(body: unknown): unknown {
  if (typeof body !== 'string') return body;
  try {
    return parseBody(JSON.parse(body));
  } catch {
    // Plain text is a message. A page of HTML is not one.
    return /^\s*[<{[]|^[^]{300}/.test(body) ? undefined : { message: body };
  }
}

/**
 * Reads an `HttpErrorResponse` or its body. An error with an empty message stands for something
 * that could not be read, so the result is empty only for an empty list.
 */
export function readServerErrors(response: unknown): ServerError[] {
  const isResponse = 'headers' in Object(response) && 'status' in Object(response);
  const body = parseBody(isResponse ? (response as Values)['error'] : response);
  if (Array.isArray(body) && (body.length || !isResponse)) return read(body, [], false, 0);

  const data: Values = body instanceof Error ? {} : Object(body);
  const { errors = data['Errors'], message, detail, title, error } = data;
  const values = Object.values(data);
  // Rails sends the map of paths by itself; NestJS's list is under `message`, beside `statusCode`.
  const isBareMap =
    values.length > 0 && values.every(Array.isArray) && !errors && !(message && values.length < 2);
  const found = read(
    errors ?? (isBareMap ? data : Array.isArray(message) ? message : null),
    [],
    false,
    0,
  );
  return found.length
    ? found
    : [{ path: [], message: firstText(detail, message, title, error) ?? '' }];
}
