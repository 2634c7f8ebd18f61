import { parseDecimal } from 'ngx-model-forms/private';

interface Symbols {
  readonly format: Intl.NumberFormat;
  readonly digits: string[];
  /** The decimal separator as it is written. `decimal` is as it is read. */
  readonly point: string;
  readonly decimal: string;
  readonly group: string;
  /** The digits in each group but the last: 3, or 2 as in India. */
  readonly groupSize: number;
}

const symbolsByLocale = new Map<string, Symbols>();

/** Full-width forms become plain ones, and every space, apostrophe and minus becomes one kind. */
function normalise(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s’']/g, ' ')
    .replace(/[−–]/g, '-');
}

function symbolsOf(locale: string): Symbols {
  let symbols = symbolsByLocale.get(locale);
  if (!symbols) {
    const format = new Intl.NumberFormat(locale, {
      useGrouping: false,
      maximumSignificantDigits: 21,
    });
    const parts = new Intl.NumberFormat(locale).formatToParts(1111111111.1);
    const part = (type: string, at = 0): string =>
      normalise(parts.filter((it) => it.type === type)[at]?.value ?? ' ');
    symbols = {
      format,
      digits: [...format.format(9876543210)].reverse(),
      point: parts.find(({ type }) => type === 'decimal')?.value ?? '.',
      decimal: part('decimal'),
      group: part('group'),
      groupSize: [...part('integer', 1)].length,
    };
    symbolsByLocale.set(locale, symbols);
  }
  return symbols;
}

export function formatNumber(value: number, locale: string): string {
  return symbolsOf(locale).format.format(value);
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

function withLatinDigits(text: string, digits: readonly string[]): string {
  return [...text].map((char) => (digits.includes(char) ? digits.indexOf(char) : char)).join('');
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

/** Reads a number as it is written in a locale, and gives it as `-1234.50`, with every digit. */
export function parseDigits(typed: string, locale: string): string | undefined {
  const { digits, decimal, group, groupSize } = symbolsOf(locale);
  const text = withLatinDigits(normalise(typed), digits).trim();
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

/** The number for those digits, unless it cannot hold them all. */
export function exactNumber(digits: string): number | undefined {
  const value = parseDecimal(digits);
  return value !== undefined && Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : undefined;
}
