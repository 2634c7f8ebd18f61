import { isObject } from '../../values/shape';

/** A JSON value, as the subject of a message. */
export function quote(data: unknown): string {
  if (isObject(data)) return Array.isArray(data) ? 'A list' : 'An object';
  if (typeof data !== 'string') return String(data);
  return JSON.stringify(data.length > 40 ? `${data.slice(0, 40)}…` : data);
}
