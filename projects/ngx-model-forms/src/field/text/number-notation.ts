import { parseDecimal } from 'ngx-model-forms/private';
import { numberFormatFor } from './number-formats';

/** How one `Intl` format writes a number. Money may have other separators than a plain number. */
interface Symbols {
  readonly digits: string[];
  /** The decimal separator as it is written. `decimal` is as it is read. */
  readonly point: string;
  readonly decimal: string;
  readonly group: string;
  /** The digits in each group but the last: 3, or 2 as in India. */
  readonly groupSize: number;
}

const PLAIN = { useGrouping: false, maximumSignificantDigits: 21 };

const symbolsByFormat = /* @__PURE__ */ new WeakMap<Intl.NumberFormat, Symbols>();

/** Full-width forms become plain ones, and every space, apostrophe and minus becomes one kind. */
export function normalise(text: string): string {
  return text
    .replace(/[\uff01-\uffe6]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s’']/g, ' ')
    .replace(/[−–]/g, '-');
}

function symbolsOf(locale: string, options?: object): Symbols {
  const format = numberFormatFor(locale, {
    ...options,
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
  });
  let symbols = symbolsByFormat.get(format);
  if (!symbols) {
    const parts = format.formatToParts(1111111111.1);
    const part = (type: string, at = 0): string =>
      parts.filter((it) => it.type === type)[at]?.value ?? ' ';
    symbols = {
      digits: [...formatNumber(9876543210, locale)].reverse(),
      point: part('decimal'),
      decimal: normalise(part('decimal')),
      group: normalise(part('group')),
      groupSize: [...part('integer', 1)].length,
    };
    symbolsByFormat.set(format, symbols);
  }
  return symbols;
}

export function formatNumber(value: number, locale: string): string {
  return numberFormatFor(locale, PLAIN).format(value);
}

/** Writes a decimal that is held as text, digit for digit. Other text stays as it is. */
export function formatDigits(text: string, locale: string): string {
  if (!/^-?\d+(\.\d+)?$/.test(text)) {
    const number = parseDecimal(text);
    return number === undefined ? text : formatNumber(number, locale);
  }
  const { point, digits } = symbolsOf(locale);
  return text.replace(/[\d.]/g, (char) => (char === '.' ? point : digits[Number(char)]));
}

/** The value of a digit of any script. Unicode keeps each script's ten in a row, from zero up. */
function valueOfDigit(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return before % 10;
}

export function withLatinDigits(text: string, locale: string): string {
  const { digits } = symbolsOf(locale);
  // Chinese numerals are no digits to Unicode, so the locale's own are asked first.
  const listed = [...text].map((char) => (digits.includes(char) ? digits.indexOf(char) : char));
  return listed.join('').replace(/\p{Nd}/gu, (digit) => String(valueOfDigit(digit)));
}

/** Separators must stand where groups end, so that `1,5` in English is refused and not read as 15. */
function isWellGrouped(groups: readonly string[], groupSize: number): boolean {
  if (groups.length === 1) return true;
  const first = groups[0];
  const middle = groups.slice(1, -1);
  const last = groups[groups.length - 1];
  return (
    first.length >= 1 &&
    first.length <= 3 &&
    !first.startsWith('0') &&
    middle.every(({ length }) => length === 3 || length === groupSize) &&
    last.length === 3
  );
}

/** Reads a number as a locale writes it under `Intl` options, and gives it as `-1234.50`, with every digit. */
export function parseDigits(typed: string, locale: string, options?: object): string | undefined {
  const { decimal, group, groupSize } = symbolsOf(locale, options);
  const text = withLatinDigits(normalise(typed), locale)
    .replace('٫', decimal)
    .replaceAll('٬', group)
    .trim();
  const unsigned = text.replace(/^[+-] */, '');
  const [grouped, fraction = '', ...surplus] = unsigned.split(decimal);
  const groups = grouped.split(grouped.includes(group) ? group : ' ');
  const whole = groups.join('');
  const isNumber = !surplus.length && /^\d+$/.test(whole + fraction);
  if (!isNumber || !isWellGrouped(groups, groupSize)) return undefined;

  const isZero = !/[1-9]/.test(whole + fraction);
  const sign = text.startsWith('-') && !isZero ? '-' : '';
  const integer = whole.replace(/^0+/, '') || '0';
  return fraction ? `${sign}${integer}.${fraction}` : `${sign}${integer}`;
}

/** The number for those digits, unless it cannot hold them all. One that the field has held can be typed again. */
export function exactNumber(digits: string, held: unknown): number | undefined {
  const value = parseDecimal(digits);
  return value === held || Math.abs(value ?? NaN) <= Number.MAX_SAFE_INTEGER ? value : undefined;
}
