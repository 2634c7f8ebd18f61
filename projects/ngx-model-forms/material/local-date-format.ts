import { DateFormat } from 'ngx-model-forms';

const YEAR_FIRST: readonly string[] = ['year', 'month', 'day'];
const DAY = 86_400_000;

/** By locale. Making a format takes far longer than using it. */
const formats = new Map<string, Intl.DateTimeFormat>();

/**
 * A locale with the calendar and the digits that both the box and the calendar write. Material's
 * calendar lays out Gregorian months, but would take their names and numbers from the locale's own
 * calendar, such as the Persian in `fa` and the Buddhist in `th`.
 */
export function gregorian(locale: string): string {
  return new Intl.Locale(locale, { calendar: 'gregory', numberingSystem: 'latn' }).toString();
}

/** Each script has its digits in order from zero, and some have several such runs in a row. */
function inLatinDigits(text: string): string {
  return text.replace(/\p{Nd}/gu, (digit) => {
    const code = digit.codePointAt(0) ?? 0;
    let start = code;
    while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
    return String((code - start) % 10);
  });
}

function numericFormat(locale: string): Intl.DateTimeFormat {
  const format =
    formats.get(locale) ??
    new Intl.DateTimeFormat(gregorian(locale), {
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
      timeZone: 'UTC',
    });
  formats.set(locale, format);
  return format;
}

/** Three numbers in the locale's order, or year first. The year must have four digits. */
export const localDateFormat: DateFormat = {
  format: (day, locale) =>
    numericFormat(locale)
      .formatToParts(new Date(day))
      // A year of fewer digits could not be read back.
      .map(({ type, value }) => (type === 'year' ? value.padStart(4, '0') : value))
      .join(''),
  parse(text, locale) {
    const format = numericFormat(locale);
    const parts = format.formatToParts(0);
    // Some locales write a word after a number, as in the Bulgarian "04.03.2026 г.".
    const words = parts.map(({ value }) => value).join('');
    const typed = inLatinDigits(text.normalize('NFKC'));
    if ([...typed].some((char) => /\p{L}/u.test(char) && !words.includes(char))) return undefined;
    const numbers = typed.match(/\d+/g) ?? [];
    const startsWithYear = numbers[0]?.length === 4;
    const order = startsWithYear
      ? YEAR_FIRST
      : parts.map(({ type }) => type).filter((type) => YEAR_FIRST.includes(type));
    const [year, month, day] = YEAR_FIRST.map((type) => numbers[order.indexOf(type)]);
    return numbers.length === 3 && year.length === 4
      ? `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
      : undefined;
  },
};

/** A field's day at local midnight, as the calendar wants it. Midnight UTC means its UTC day. */
export function localDate(value: unknown): Date | null {
  if (value instanceof Date && value.getTime() % DAY) return value;
  const iso = value instanceof Date ? value.toJSON() : value;
  const date = new Date(typeof iso === 'string' ? `${iso.slice(0, 10)}T00:00` : NaN);
  return isNaN(+date) ? null : date;
}

/** A date's local day, as `YYYY-MM-DD`. */
export function isoDayOf(date: Date): string {
  // `Date.UTC` would take the year 26 for 1926.
  const utc = new Date(0);
  utc.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return utc.toISOString().slice(0, 10);
}
