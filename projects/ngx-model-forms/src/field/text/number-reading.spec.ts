import { signal } from '@angular/core';
import { annotate, DataType, DisplayFormat, withLocale } from 'ngx-model-forms';
import { configure, edit, pause } from '../../../testing/page';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const withLetter = (starts: string[]) => starts.flatMap((it) => LETTERS.map((last) => it + last));

/** `Intl` has no list of its locales, so it is asked about every language and region. */
function everyLocale(): string[] {
  const pairs = withLetter(LETTERS);
  const languages = Intl.NumberFormat.supportedLocalesOf([...pairs, ...withLetter(pairs)]);
  const regionNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const regions = [...pairs, '001', '150', '419'].filter((it) => regionNames.of(it.toUpperCase()));
  const variants = languages.flatMap((language) =>
    [...regions, 'Latn', 'Cyrl', 'Arab', 'Hant'].map((it) => `${language.split('-')[0]}-${it}`),
  );
  const systems = Intl.supportedValuesOf('numberingSystem').map((it) => `en-u-nu-${it}`);
  const resolved = [...languages, ...variants, ...systems].map(
    (name) => new Intl.NumberFormat(name).resolvedOptions().locale,
  );
  return [...new Set(resolved)];
}

function moneyIn(currency: string, currencyDisplay?: Intl.NumberFormatOptions['currencyDisplay']) {
  return [DataType('currency'), DisplayFormat({ format: { currency, currencyDisplay } })];
}

describe('a number box', () => {
  const locale = signal('en');
  beforeEach(() => configure(withLocale(locale)));

  it('reads back what it shows, at rest and while edited, in every locale', async () => {
    const annotations = {
      number: [DataType('number')],
      rate: [DataType('percent')],
      amount: [DataType('currency')],
    };
    for (const currency of ['EUR', 'USD', 'JPY', 'INR', 'KWD']) {
      for (const display of ['code', 'symbol', 'narrowSymbol', 'name'] as const) {
        annotations[currency + display] = moneyIn(currency, display);
      }
    }
    const { form, page } = await edit(new (annotate(class {}, annotations))());
    const names = Object.keys(annotations);
    const boxes = page.all('input');
    const misread: string[] = [];
    const locales = everyLocale();
    for (const [index, name] of locales.entries()) {
      locale.set(name);
      for (const value of [-1234567.891, [1, 2, 25, 0.04][index % 4]]) {
        form.setValue(Object.fromEntries(names.map((it) => [it, value])));
        page.fixture.detectChanges();
        boxes.forEach((box, at) => {
          const resting = box.value;
          box.dispatchEvent(new Event('focus'));
          for (const text of [box.value, resting]) {
            box.value = text;
            box.dispatchEvent(new Event('input'));
            if (form.value[names[at]] !== value) misread.push(`${name}: ${text}`);
          }
          box.dispatchEvent(new Event('blur'));
        });
      }
      await pause();
    }
    expect(locales.length).toBeGreaterThan(200);
    expect(misread).toEqual([]);
  }, 300_000);

  const TYPED: [locale: string, text: string, value: number | null][] = [
    ['ar-EG', '١٬٢٣٤٫٥', 1234.5],
    ['ar-EG', '1,234.5', 1234.5],
    ['ar', '١٢٫٥', 12.5],
    ['fa', '12.5', 12.5],
    ['fa', '۱۲.۵', 12.5],
    ['hi', '१२.५', 12.5],
    ['th', '๑๒', 12],
    ['fr-CH', '1234,5 €', 1234.5],
    ['de-AT', '€ 1.234,5', 1234.5],
    ['en', 'EUR 20', 20],
    ['en', '$20', null],
    ['en', '20 £', null],
    ['en', 'USD 20', null],
    ['en', '€1,5', null],
    ['de', '1.5', null],
    ['de', '5,- €', null],
  ];
  for (const [name, text, value] of TYPED) {
    it(`for euros ${value === null ? 'refuses' : 'reads'} "${text}" in ${name}`, async () => {
      locale.set(name);
      class Bill {
        price: number | null = 0;
      }
      const { form, page } = await edit(new (annotate(Bill, { price: moneyIn('EUR') }))());
      await page.fill('Price', text);
      expect({ price: form.value.price, valid: form.valid }).toEqual({
        price: value,
        valid: value !== null,
      });
    });
  }
});
