import { DEFAULT_CURRENCY_CODE, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  compose,
  DataType,
  DisplayFormat,
  fromJson,
  ReadOnly,
  UIHint,
  withLocale,
} from 'ngx-model-forms';
import { DisplayHost } from '../../../testing/editor-hosts';
import { describeEditors } from '../../../testing/editor-sets';
import { edit, show } from '../../../testing/page';
import { make } from '../../../testing/people';

const Money = (currency: string) =>
  compose(DataType('currency'), DisplayFormat({ format: { currency } }));
const locale = signal('en-US');

class Bill {
  @Money('EUR') price: number | null = 19.9;
  @DataType('percent') rate: number | null = 0.07;
  @Money('EUR') get total() {
    return (this.price ?? 0) * 3;
  }
}

describeEditors(
  'money and percentages',
  () => {
    beforeEach(() => locale.set('en-US'));

    it('are formatted at rest and plain while edited, which changes nothing', async () => {
      const { form, page } = await edit(new Bill());
      const shown = () => page.all('input').map(({ value }) => value.replace(/\s/g, ' '));
      expect(shown()).toEqual(['€19.90', '7%', '€59.70']);
      const edited: string[] = [];
      for (const box of page.all('input')) {
        await page.fire(box, 'focus');
        edited.push(box.value);
        await page.fire(box, 'blur');
      }
      expect(edited).toEqual(['19.9', '7', '€59.70']);
      locale.set('de-DE');
      await page.settle();
      expect(shown()).toEqual(['19,90 €', '7 %', '59,70 €']);
      expect({ dirty: form.dirty, total: form.value.total }).toEqual({
        dirty: false,
        total: 59.699999999999996,
      });
    });

    it('show every digit that can be edited, and never round the model', async () => {
      class Model extends Bill {
        @Money('JPY') yen = 1200;
        @Money('EUR') exact = '12345678901234567890.125';
      }
      const { form, page } = await edit(new Model());
      await page.fill('Price', '1.005');
      await page.fill('Rate', '14.35');
      expect(['Price', 'Rate', 'Yen', 'Exact'].map((it) => page.input(it).value)).toEqual([
        '€1.005',
        '14.35%',
        '¥1,200',
        '€12,345,678,901,234,567,890.125',
      ]);
      expect(form.changes()).toEqual({ price: 1.005, rate: 0.1435 });
    });

    it('read what they show, in any locale, and what is pasted', async () => {
      class Model {
        code = 'EUR';
        @UIHint('currency', (it: Model) => ({ currency: it.code })) price = 0;
        @DataType('percent') rate = 0;
      }
      const { form, page } = await edit(new Model());
      for (const name of [
        'en-US',
        'de-DE',
        'de-CH',
        'fr-FR',
        'nl-NL',
        'tr-TR',
        'hi-IN',
        'sv-SE',
        'he-IL',
        'ar-EG',
      ]) {
        for (const code of ['EUR', 'USD', 'CHF', 'SEK', 'EGP', 'E']) {
          locale.set(name);
          const value = { code, price: -1234567.5, rate: -0.125 };
          form.setValue(value);
          await page.settle();
          const texts = ['Price', 'Rate'].map((it) => page.input(it).value);
          await page.fill('Price', texts[0]);
          await page.fill('Rate', texts[1]);
          expect(form.value).withContext(`${name} ${texts}`).toEqual(value);
        }
      }
      locale.set('en-US');
      form.patchValue({ code: 'EUR' });
      for (const text of ['€1,200.50', 'EUR 1,200.50', '1200.5 €']) {
        await page.fill('Price', text);
        expect({ price: form.value.price, priceValue: page.input('Price').value }).toEqual({
          price: 1200.5,
          priceValue: '€1,200.50',
        });
      }
      await page.fill('Price', '12abc');
      expect({ priceValue: page.input('Price').value, valid: form.valid }).toEqual({
        priceValue: '12abc',
        valid: false,
      });
    });

    it('take the app’s currency, and other read-only numbers are formatted too', async () => {
      TestBed.overrideProvider(DEFAULT_CURRENCY_CODE, { useValue: 'GBP' });
      class Model {
        @DataType('currency') price = 1200.5;
        @ReadOnly() weight = 1234.1 + 0.1;
      }
      const { page } = await edit(new Model());
      expect(page.all('input').map(({ value }) => value)).toEqual(['£1,200.50', '1,234.2']);
    });

    it('are displayed, and in a box guess no currency', async () => {
      const page = await show(DisplayHost, { model: fromJson(Bill, { rate: '0.125' }) });
      expect(page.texts('dd')).toEqual(['€19.90', '12.5%', '€59.70']);
      class Model {
        @DataType('currency') price = 1200.5;
        @DataType('currency') @DisplayFormat({ format: { style: 'currency' } }) dollars = 1;
        @DataType('currency')
        @ReadOnly()
        @DisplayFormat({ format: { maximumFractionDigits: 0 } })
        about = 9.9;
      }
      const boxes = (await edit(make(Model))).page.all('input');
      expect(boxes.map(({ value }) => value)).toEqual(['1,200.50', '$1.00', '10']);
    });
  },
  withLocale(locale),
);
