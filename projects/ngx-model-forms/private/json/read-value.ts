import type { Property } from '../metadata/property';
import { dayOf, ISO_TIME, toDate } from '../values/dates';
import { decimalText, isExact, parseDecimal } from '../values/numbers';

/** Reports why a value cannot be read. */
export type Refuse = (problem: string) => undefined;

const INEXACT = 'is too large or too precise for a number. Send it as text, to a text property';

function readNumber(data: unknown, integer: boolean, refuse: Refuse): number | undefined {
  const value = typeof data === 'string' ? parseDecimal(data.trim()) : data;
  if (typeof value !== 'number') {
    return refuse(
      typeof data === 'string' && /^[\d\s.+-]+$/.test(data) && isFinite(+data)
        ? INEXACT
        : 'is not a number. Send it as 1234.5, without group separators',
    );
  }
  return integer && !Number.isInteger(value) ? refuse('is not a whole number') : value;
}

function readDate(data: unknown, asDay: boolean, asText: boolean, refuse: Refuse): unknown {
  const date = toDate(data, asDay);
  if (!date)
    return refuse('is not a real ISO 8601 date. Send it as 2026-03-04 or 2026-03-04T09:30:00Z');
  if (!asText) return new Date(date);
  return asDay ? dayOf(date) : typeof data === 'string' ? data : date.toISOString();
}

/**
 * Converts one JSON value to its property's data type. `initial` is the class's initial value:
 * where that is text, a number or a date stays text.
 */
export function readValue(
  data: unknown,
  { dataType, typedBy, options }: Property,
  initial: unknown,
  refuse: Refuse,
): unknown {
  if (typeof data === 'number' && !isExact(data)) return refuse(INEXACT);
  if (!typedBy) return data;
  const asText = typeof initial === 'string';
  const blank = typeof data === 'string' && !data.trim();
  const nothing = asText ? data : null;
  if (typeof initial === 'bigint') {
    if (blank) return null;
    return /^-?\d+$/.test(String(data)) ? BigInt(String(data)) : refuse('is not a whole number');
  }
  switch (dataType) {
    case 'number':
    case 'integer':
    case 'currency':
      if (blank) return nothing;
      if (asText)
        return typeof data === 'number' || typeof data === 'string'
          ? decimalText(data)
          : refuse('is not a number');
      return readNumber(data, dataType === 'integer', refuse);
    case 'boolean':
      if (blank || (asText && typeof data === 'string')) return nothing;
      if (!/^(true|false)$/i.test(String(data).trim())) return refuse('is not true or false');
      return asText ? String(data) : /true/i.test(String(data));
    case 'date':
    case 'datetime':
      return blank ? nothing : readDate(data, dataType === 'date', asText, refuse);
    case 'time':
      if (blank) return nothing;
      if (typeof data === 'string' && ISO_TIME.test(data)) return data;
      return toDate(data)
        ? readDate(data, false, asText, refuse)
        : refuse('is not a time. Send it as 09:30 or 09:30:00');
    case 'text':
    case 'multiline':
    case 'password':
    case 'email':
    case 'tel':
    case 'url':
      if (options)
        return asText && typeof data === 'number' && initial !== '' ? String(data) : data;
      return typeof data === 'string' || typeof data === 'number'
        ? String(data)
        : refuse('is not text');
    default:
      return data;
  }
}
