import { shiftPoint } from 'ngx-model-forms/private';
import { numberFormatFor } from './number-formats';
import { normalise, parseDigits, withLatinDigits } from './number-notation';
import { NumberStyle, unitOf, writeUnrounded } from './number-style';

/** The signs and the code that may stand beside a number of this style, the longest first. */
function unitSignsOf({ dataType, currency, locale }: NumberStyle): string[] {
  if (dataType === 'percent') return ['%', '٪'];
  const displays = currency ? ['code', 'symbol', 'narrowSymbol'] : [];
  return displays.flatMap((currencyDisplay) =>
    numberFormatFor(locale, { style: 'currency', currency, currencyDisplay })
      .formatToParts(1)
      .flatMap(({ type, value }) => (type === 'currency' ? normalise(value) : [])),
  );
}

/** Text without the unit's sign at its start or end. Another currency's stays, and so is refused. */
function withoutUnit(typed: string, style: NumberStyle): string {
  const [, sign, text] = /^(-?)\s*(.*)$/s.exec(normalise(typed).trim()) ?? [];
  for (const unit of unitSignsOf(style).filter(Boolean)) {
    if (text.startsWith(unit)) return sign + text.slice(unit.length).trim();
    if (text.endsWith(unit)) return sign + text.slice(0, -unit.length);
  }
  const takesAnySign = style.dataType === 'currency' && !style.currency;
  return sign + (takesAnySign ? text.replace(/^\p{Sc}\s*|\p{Sc}$/u, '') : text);
}

/**
 * The number for which a box at rest shows exactly this text. No parser knows every inflected name of
 * a currency or place of a minus, so this writes each number that the digits could spell, and compares.
 */
function numberShownAs(typed: string, style: NumberStyle): string | undefined {
  const comparable = (text = ''): string => withLatinDigits(normalise(text), style.locale).trim();
  const text = comparable(typed);
  // The name of an old currency has its years in brackets.
  const runs = text.replace(/\(.*\)/, '').match(/\d+/g) ?? [];
  const unsigned = [runs.join(''), `${runs.slice(0, -1).join('')}.${runs.at(-1)}`];
  return [...unsigned, ...unsigned.map((digits) => `-${digits}`)].find((digits) => {
    const value = style.dataType === 'percent' ? shiftPoint(digits, -2) : digits;
    return !!text && comparable(writeUnrounded(value, style)) === text;
  });
}

/** Reads a number in its locale's notation, also with its unit or in Latin digits, as `-1234.50`. */
export function readDigits(typed: string, style: NumberStyle): string | undefined {
  const { locale } = style;
  const read = (options?: object): string | undefined =>
    parseDigits(withoutUnit(typed, style), locale, options);
  return (
    parseDigits(typed, locale) ??
    numberShownAs(typed, style) ??
    read(unitOf(style)) ??
    read() ??
    read({ numberingSystem: 'latn' })
  );
}
