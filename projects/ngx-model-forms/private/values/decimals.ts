import { decimalText } from './numbers';

const PLAIN = /^([+-]?)(\d*)(?:\.(\d*))?$/;

/** The sign, whole digits and decimals of a number, a bigint, or text that spells one. */
function digitsOf(value: unknown): [string, string, string] | undefined {
  if (!['number', 'string', 'bigint'].includes(typeof value)) return undefined;
  const given = String(value).trim();
  const text = /e/i.test(given) ? decimalText(Number(given)) : given;
  const [, sign, whole = '', decimals = ''] = PLAIN.exec(text) ?? [];
  return whole || decimals ? [sign, whole, decimals] : undefined;
}

/** Two decimals as whole numbers of one unit, for exact arithmetic. Undefined if either is none. */
export function inSameUnit(a: unknown, b: unknown): [bigint, bigint] | undefined {
  const [first, second] = [digitsOf(a), digitsOf(b)];
  if (!first || !second) return undefined;
  const scale = Math.max(first[2].length, second[2].length);
  const scaled = ([sign, whole, decimals]: string[]): bigint =>
    BigInt(sign + whole + decimals.padEnd(scale, '0'));
  return [scaled(first), scaled(second)];
}

/** A decimal times a power of ten, as text. Multiplying would make 7.000000000000001 of 0.07. */
export function shiftPoint(value: unknown, places: number): string | undefined {
  const [sign, whole, decimals] = digitsOf(value) ?? [];
  if (whole === undefined) return undefined;
  const padding = '0'.repeat(Math.abs(places));
  const digits = places < 0 ? padding + whole + decimals : whole + decimals + padding;
  const point = whole.length + Math.max(places, 0);
  const integer = digits.slice(0, point).replace(/^0+/, '') || '0';
  const fraction = digits.slice(point).replace(/0+$/, '');
  return `${sign === '-' ? sign : ''}${integer}${fraction && `.${fraction}`}`;
}
