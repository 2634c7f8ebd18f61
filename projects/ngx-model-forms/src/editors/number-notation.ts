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
  return text.replace(/[\d.]/g, (char) => (char === '.' ? point : digits[+char]));
}

/**
 * Reads a number as it is written in a locale, and gives it as `-1234.50`, with every digit. Group
 * separators must stand where groups end, so that `1,5` in English is refused and not read as 15.
 */
export function parseDigits(typed: string, locale: string): string | undefined {
  const { digits, decimal, group, groupSize } = symbolsOf(locale);
  const text = [...normalise(typed)]
    .map((char) => (digits.includes(char) ? digits.indexOf(char) : char))
    .join('')
    .trim();
  const sign = /^[+-] */.exec(text)?.[0] ?? '';
  const [whole, fraction = '', surplus] = text.slice(sign.length).split(decimal);
  const groups = whole.split(whole.includes(group) ? group : ' ');
  const wellGrouped = groups.every(({ length, 0: first }, index) =>
    index === groups.length - 1
      ? !index || length === 3
      : index
        ? length === 3 || length === groupSize
        : length > 0 && length < 4 && first !== '0',
  );
  const plain = groups.join('');
  if (surplus !== undefined || !wellGrouped || !/^\d+$/.test(plain + fraction)) return undefined;
  const minus = sign[0] === '-' && /[1-9]/.test(plain + fraction) ? '-' : '';
  return `${minus}${plain.replace(/^0+/, '') || '0'}${fraction && `.${fraction}`}`;
}

/** The number for those digits, unless it cannot hold them all. */
export function exactNumber(digits: string): number | undefined {
  const value = parseDecimal(digits);
  return value !== undefined && Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : undefined;
}
