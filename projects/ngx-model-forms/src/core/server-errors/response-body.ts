import { isObject, Values } from 'ngx-model-forms/private';

/** A body of plain text is cut short at this length. */
const MAX_TEXT_LENGTH = 2000;

/** The start of a page of markup, or of JSON that was cut short. */
const NOT_PROSE = /^(<[!?a-z]|\{\s*("|$)|\[\s*([[{"]|$))/i;
const STACK_FRAME = /\n[ \t]+at /;

/** A `Response` or a `Blob`, of any realm or library. */
interface Readable {
  text(): Promise<string>;
  clone?(): Readable;
  readonly size?: number;
}

function isReadable(body: unknown): body is Values & Readable {
  return isObject(body) && typeof body['text'] === 'function';
}

/**
 * Whether an action gave a fetch `Response` that is not ok. An opaque response hides its status,
 * and counts as ok.
 */
export function isFailedResponse(result: unknown): boolean {
  return isReadable(result) && result['ok'] === false && !String(result['type']).includes('opaque');
}

/** Whether a failure is a 400 or a 422, which is about what the user entered. */
export function isRefusal(failure: unknown): boolean {
  const { response, status = Object(response).status, statusCode = status } = Object(failure);
  return statusCode === 400 || statusCode === 422;
}

export function hasMessage(error: unknown): boolean {
  return typeof Object(error).message === 'string';
}

/** The body of what an HTTP client gave or threw. Anything else is taken for a body. */
function bodyOf(given: unknown): unknown {
  if (!isObject(given) || isReadable(given)) return given;
  // HttpClient gives this for text that is not the JSON that it expected.
  if (given['error'] instanceof Error && 'text' in given) return given['text'];
  const isResponse = 'headers' in given && 'status' in given;
  const isThrown = given instanceof Error || given['isAxiosError'];
  // A GraphQL client's error has the response's `errors` beside its `data`.
  const errors = given['graphQLErrors'] ?? given['errors'];
  if ((isResponse || isThrown) && Array.isArray(errors) && errors.some(hasMessage)) {
    return { errors, data: given['data'] };
  }
  // Angular's HttpClient has it under `error`, axios under `data`, and most others under `body`.
  if (isResponse) return bodyOf(given['error'] ?? given['data'] ?? given['body']);
  if (!isThrown) return given;
  const inner = given['data'] ?? given['response'] ?? given['error'] ?? given['body'];
  return inner instanceof Error ? undefined : bodyOf(inner);
}

/** What JSON text holds, also where it was encoded twice. Other text stays as it is. */
export function parsedJson(text: string): unknown {
  try {
    // Trimming also drops a byte-order mark.
    const data: unknown = JSON.parse(text.trim());
    return typeof data === 'string' ? parsedJson(data) : data;
  } catch {
    return text;
  }
}

function parsed(body: unknown): unknown {
  const isBytes = body instanceof ArrayBuffer || ArrayBuffer.isView(body);
  const text = isBytes ? new TextDecoder().decode(body) : body;
  return typeof text === 'string' ? parsedJson(text) : text;
}

/**
 * Reads a body's text from a clone, so that the app can still read its `Response`. Undefined if the
 * app has read it already.
 */
async function textOf(body: Readable): Promise<string | undefined> {
  try {
    return await (body.clone?.() ?? body).text();
  } catch {
    return undefined;
  }
}

/** A response's body: parsed if it is JSON, and otherwise text. A promise for a `Response` or a `Blob`. */
export function parsedBodyOf(response: unknown): unknown {
  const body = bodyOf(response);
  if (!isReadable(body)) return parsed(body);
  return body.size === 0 ? undefined : textOf(body).then(parsed);
}

/** What a user should see of a body of plain text. Empty for a page of markup. */
export function messageInText(body: string): string {
  const [text] = body.trim().split(STACK_FRAME, 1);
  if (NOT_PROSE.test(text)) return '';
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;
}
