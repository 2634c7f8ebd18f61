import { parseDecimal } from 'ngx-model-forms/private';
import { numberFormatFor } from './number-formats';

/** How a number is to be written for reading. */
export interface NumberStyle {
  readonly dataType: string;
  readonly locale: string;
  /** Undefined where none is known, so that no symbol can be shown. */
  readonly currency: string | undefined;
  /** The `Intl` options of `@DisplayFormat`. */
  readonly format: Intl.NumberFormatOptions | undefined;
  /** Set for what a getter gives. */
  readonly isComputed?: boolean;
}

const CENTS_IF_ANY = {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
  trailingZeroDisplay: 'stripIfInteger',
};
const EVERY_DIGIT = { maximumFractionDigits: 20 };
/** 4.33 and 0.00333 */
const ROUNDED = {
  maximumFractionDigits: 2,
  maximumSignificantDigits: 3,
  roundingPriority: 'morePrecision',
};

/** 59.699999999999996 is 59.7, with the error of binary arithmetic. A long number is left as it is. */
function withoutNoise(value: number): number {
  const short = Number(value.toPrecision(12));
  return !Number.isInteger(value) && Number(value.toPrecision(15)) === short ? short : value;
}

/**
 * A quotient such as 13 / 3 is rounded. It is known by a getter's long result, or by decimals that
 * repeat. Any other number keeps every digit, which a stored coordinate needs.
 */
function digitsFor(value: unknown, { isComputed }: NumberStyle): object {
  const endless = isComputed ? /\.\d{9}/ : /\.\d*((\d{6})\2|(\d)\3{8})\d{0,6}$/;
  return typeof value === 'number' && endless.test(`${withoutNoise(value)}`)
    ? ROUNDED
    : EVERY_DIGIT;
}

/** `Intl` keeps every digit of a decimal that it is given as text. */
function write(value: unknown, locale: string, options: object): string | undefined {
  const isSpelled = typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value);
  const number = typeof value === 'string' && !isSpelled ? parseDecimal(value) : value;
  if (!isSpelled && typeof number !== 'number' && typeof number !== 'bigint') return undefined;
  const { format } = numberFormatFor(locale, options);
  return Reflect.apply(format, null, [typeof number === 'number' ? withoutNoise(number) : number]);
}

export function unitOf({ dataType, currency, format }: NumberStyle): object {
  if (dataType === 'percent') return { style: 'percent' };
  if (dataType !== 'currency') return {};
  if (currency) return { style: 'currency', currency };
  return format ? {} : CENTS_IF_ANY;
}

/** For a number that is only read, which its currency or format may round. Undefined for no number. */
export function writeForReading(value: unknown, style: NumberStyle): string | undefined {
  const { dataType, currency, format } = style;
  const digits = format || dataType === 'currency' ? {} : digitsFor(value, style);
  const options = { ...unitOf(style), ...digits, ...format, ...(currency && { currency }) };
  return write(value, style.locale, options);
}

/** For a number that the user can edit, and must therefore see whole. */
export function writeUnrounded(value: unknown, style: NumberStyle): string | undefined {
  const { currencyDisplay, minimumFractionDigits } = style.format ?? {};
  const options = { currencyDisplay, minimumFractionDigits, ...unitOf(style), ...EVERY_DIGIT };
  return write(value, style.locale, options);
}

/** The currency that the hint's parameters or `@DisplayFormat` name. */
export function statedCurrency(
  params: Readonly<Record<string, unknown>> | undefined,
  format: unknown,
): string | undefined {
  const currency: unknown = params?.['currency'] ?? Object(format).currency;
  // While a field for the code is being typed in, it names none, and `Intl` would throw.
  return typeof currency === 'string' && /^[a-z]{3}$/i.test(currency) ? currency : undefined;
}
