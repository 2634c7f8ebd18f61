import { isObject, Values } from 'ngx-model-forms/private';
import { KnownFields } from './known-fields';
import { ServerError } from './server-error';
import { Path, readPath } from './server-paths';
import {
  holdsErrors,
  holdsFact,
  holdsInput,
  holdsName,
  holdsPath,
  isProse,
  isWord,
  textKeyAmong,
} from './vocabulary';

// Reads an object that describes one error, such as `{ field, message }`.

/** The path that an error object names. */
export interface Where {
  /** The path, from the top of the body. */
  readonly path: Path;
  /** Whether the form has such a field. */
  readonly isField: boolean;
  readonly guessed?: boolean;
}

/** The message and the path of an error object, where it has them. */
export interface Heading {
  readonly text?: string;
  readonly where?: Where;
}

export function isText(value: unknown): value is string {
  return typeof value === 'string' && !!value.trim();
}

/** The message of an object, from among the keys that `mayHoldIt` lets through. */
export function textIn(data: Values, mayHoldIt: (key: string) => boolean): string | undefined {
  const keys = Object.keys(data).filter((key) => isText(data[key]) && mayHoldIt(key));
  const worded = keys.filter((key) => isProse(data[key]) || isWord(data[key]));
  // A code such as OUT_OF_STOCK is the last choice.
  const key = textKeyAmong(worded) ?? textKeyAmong(keys);
  return key && String(data[key]);
}

/** For an error with no message under a known key: any words that it has, or else its code. */
function lastResortText(data: Values): string {
  const said = Object.entries(data).filter(([key]) => !holdsInput(key) && !holdsPath(key));
  return said.map(([, value]) => value).find(isProse) ?? [data['code']].find(isText) ?? '';
}

function pathUnder(key: string, data: Values): Path {
  const path = readPath(data[key]);
  // FastAPI's `loc` starts with the part of the request, `body`. The form may have a field of that
  // name too.
  if (key === 'loc' && path[0] === 'body') return path.slice(1);
  // Ajv reports a missing property at the object that lacks it.
  const { missingProperty } = Object(data['params']);
  return isText(missingProperty) ? [...path, missingProperty] : path;
}

/** The path that an error object names, below `base`. */
export function whereIn(data: Values, base: Path, fields: KnownFields): Where | undefined {
  // In GraphQL, the path is that of the operation in the response.
  if ('locations' in data) return undefined;
  // JSON:API has the pointer one level down.
  const facts = isObject(data['source']) ? { ...data, ...data['source'] } : data;
  const candidates = (isOfKind: (key: string) => boolean): Where[] =>
    Object.keys(facts)
      .filter((key) => typeof facts[key] === 'string' || Array.isArray(facts[key]))
      .filter(isOfKind)
      .map((key) => [...base, ...pathUnder(key, facts)])
      .map((path) => ({ path, isField: !!fields.at(path) }));
  const isBelow = ({ path, isField }: Where): boolean => isField && path.length > base.length;

  const stated = candidates(holdsPath);
  const found =
    stated.find(isBelow) ??
    stated.at(0) ??
    candidates(holdsName).find(isBelow) ??
    candidates((key) => key === 'name' && !holdsErrors(String(facts[key]))).at(0);
  // An error that is filed under its field may name that field again.
  if (found) return found.isField || fields.at(base)?.kind !== 'value' ? found : undefined;
  const other = candidates((key) => isText(facts[key]) && !holdsFact(key) && !holdsInput(key));
  const guess = other.find(isBelow);
  return guess && { ...guess, guessed: true };
}

export function describedBy(data: Values, base: Path, { text, where }: Heading): ServerError {
  return {
    path: where?.path ?? base,
    message: text ?? lastResortText(data),
    rule: [data['rule']].find(isText),
    severity: data['severity'] === 'warning' ? 'warning' : 'error',
    guessed: where?.guessed,
  };
}
