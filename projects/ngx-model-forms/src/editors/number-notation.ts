import { parseDecimal } from '../engine';

interface Symbols {
  readonly format: Intl.NumberFormat;
  readonly digits: string[];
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

/**
 * Reads a number as it is written in a locale. Group separators must stand where groups end, so
 * that `1,5` in English is refused and not read as 15.
 */
export function parseNumber(typed: string, locale: string): number | undefined {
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
  const value = parseDecimal(`${sign.trim()}${plain}.${fraction}`);
  // Adding 0 turns -0 into 0.
  return value !== undefined && Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value + 0 : undefined;
}
