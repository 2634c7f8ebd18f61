import { DEFAULT_CURRENCY_CODE } from '@angular/core';
import { isEmpty, NumericType } from 'ngx-model-forms/private';
import { Field } from '../field';
import { hintParamsOf } from '../field-texts';
import { currentValueOf } from '../field-value';
import { NumberStyle, statedCurrency, writeForReading, writeUnrounded } from './number-style';

/**
 * The app's default currency. Angular gives USD also for an app that has set none, and a box must
 * not guess, so that counts only where the format asks for a currency.
 */
function appCurrencyOf({ scope, metadata }: Field): string | undefined {
  const currency = scope.injector.get(DEFAULT_CURRENCY_CODE);
  const isMeant = currency !== 'USD' || Object(metadata.format).style === 'currency';
  return isMeant ? currency : undefined;
}

export function numberStyleOf(field: Field, dataType: NumericType): NumberStyle {
  const { format } = field.metadata;
  const isMoney = dataType === 'currency';
  return {
    dataType,
    locale: field.scope.config.locale(),
    currency: isMoney
      ? (statedCurrency(hintParamsOf(field.node), format) ?? appCurrencyOf(field))
      : undefined,
    format: typeof format === 'object' ? format : undefined,
    isComputed: field.metadata.derived,
  };
}

/** What a number's box shows while nobody edits it. Undefined where that is the text for editing. */
export function restingTextOf(field: Field, notation: NumericType): string | undefined {
  const isReadOnly = field.node.readOnly;
  if (!isReadOnly && notation !== 'currency' && notation !== 'percent') return undefined;
  const value = currentValueOf(field);
  if (isEmpty(value) || field.node.input.isUnreadable) return undefined;
  const style = numberStyleOf(field, notation);
  if (!isReadOnly) return writeUnrounded(value, style);
  const { format } = field.metadata;
  return typeof format === 'function'
    ? field.node.runInContext(() => format(value, Object(field.node.model), style.locale))
    : writeForReading(value, style);
}

/** How much of a number's plain text stands for the start of its formatted one: 4 of "1234.5" for "€1,234". */
export function lengthOfMatch(plain: string, formattedStart: string): number {
  let length = 0;
  for (const char of formattedStart) {
    if (plain.startsWith(char, length)) length += char.length;
    // Money may have another decimal separator than a plain number.
    else if (/\p{Nd}/u.test(char) && plain.startsWith(char, length + 1)) length += char.length + 1;
  }
  return length;
}
