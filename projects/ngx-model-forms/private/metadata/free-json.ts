import { isPlain } from '../values/shape';
import { Property } from './property';

function isJson(value: unknown): boolean {
  if (Array.isArray(value) || isPlain(value)) return Object.values(value).every(isJson);
  return value === null || ['string', 'number', 'boolean'].includes(typeof value);
}

/**
 * A property and its initial value, as JSON and drafts go by them. The JSON editor takes any
 * content, so there the initial value tells no more than that the property is a list or an object.
 */
export function asStored(
  property: Property,
  initial: unknown,
): { property: Property; initial: unknown } {
  const { hint, single, typedBy, options, converter } = property;
  const isFree = hint === 'json' && single && typedBy !== 'annotation' && !options && !converter;
  if (!isFree || !isJson(initial)) return { property, initial };
  if (Array.isArray(initial)) return { property, initial: [] };
  return { property: { ...property, typedBy: undefined }, initial: isPlain(initial) ? {} : null };
}
