const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

function significantDigits(text: string): string {
  const digits = text.split(/e/i)[0].replace(/\D/g, '').replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

/**
 * Whether a number can be trusted to be the one that was written. Past 2^53 neighbouring integers
 * merge; only a short number in the range where JSON uses exponents, such as 6.02e23, is plainly
 * not an identifier that lost its last digits.
 */
export function isExact(value: number): boolean {
  const size = Math.abs(value);
  return (
    size <= Number.MAX_SAFE_INTEGER ||
    (size >= 1e21 && size < Infinity && significantDigits(String(size)).length <= 15)
  );
}

/** Reads `-1234.5` or `1e3`. Undefined for other text, and where digits would be lost. */
export function parseDecimal(text: string): number | undefined {
  const value = +text;
  return DECIMAL.test(text) &&
    isExact(value) &&
    significantDigits(text) === significantDigits(String(value))
    ? value
    : undefined;
}

/** A number, or text that spells one, as a number. NaN for anything else. */
export function toNumber(value: unknown): number {
  if (typeof value === 'string') return DECIMAL.test(value.trim()) ? +value : NaN;
  return typeof value === 'number' || typeof value === 'bigint' ? Number(value) : NaN;
}

/** Text as it is, and a number written out: `String` would give 0.0000001 an exponent. */
export function decimalText(value: number | string): string {
  if (typeof value === 'string') return value;
  return value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 21 });
}
