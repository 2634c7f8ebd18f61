import { isObject, MAX_DEPTH, PathSegment, splitPath } from 'ngx-model-forms/private';

export type Path = readonly PathSegment[];

/**
 * A longer path is cut short. Each message has its own copy of its path, so a huge one would take
 * much memory.
 */
const MAX_PATH_LENGTH = 1000;

function readPointer(pointer: string): Path {
  let text = pointer;
  try {
    if (text.startsWith('#')) text = decodeURIComponent(text);
  } catch {
    // Not percent-encoded after all.
  }
  const parts = text.split('/').slice(1).filter(Boolean);
  return parts.map((part) => part.replace(/~1/g, '/').replace(/~0/g, '~'));
}

/** A Standard Schema may give a step of a path as `{ key }`. */
function readSegment(step: unknown): PathSegment {
  const key = isObject(step) ? step['key'] : step;
  return typeof key === 'number' || typeof key === 'string' ? key : '';
}

/** Reads `items[0].name`, `items.0.name`, a JSON pointer, a JSON path, or a list of steps. */
export function readPath(given: unknown): Path {
  if (Array.isArray(given)) return given.slice(0, 2 * MAX_DEPTH).map(readSegment);
  if (typeof given !== 'string') return [];
  const path = given.slice(0, MAX_PATH_LENGTH);
  if (path.startsWith('#') || path.startsWith('/')) return readPointer(path);
  // System.Text.Json writes $.items[0].name, and $['odd key'] for other names.
  return splitPath(path.replace(/^\$(?=$|[.[])/, '').replace(/\['([^'[]*)'\]/g, '.$1'));
}

/** The path that a message may start with, as in "items.0.name must be a string". */
export function leadingPath(message: string): Path {
  const [word] = message.split(' ', 1);
  const bare = word.replace(/^["'`]|["'`]?:?$/g, '');
  return readPath(bare.includes('/') ? `/${bare}` : bare);
}

/**
 * Splits "body/a must be set, body/b must be set" into its messages, which Fastify joins in that
 * way.
 */
export function splitJoined(message: string): string[] {
  const [, start] = /^(\w+)\//.exec(message) ?? [];
  return start ? message.split(new RegExp(`, (?=${start}/)`)) : [message];
}
