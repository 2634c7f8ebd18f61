import { signal } from '@angular/core';
import { DataType, Required, toJson, withLocale } from 'ngx-model-forms';
import { edit } from '../../../testing/page';
import { brief, make } from '../../../testing/people';
import { describeEditors, typedDay } from '../../../testing/editor-sets';

const locale = signal('en-US');

describeEditors(
  'numbers and dates',
  (material) => {
    beforeEach(() => locale.set('en-US'));

    it('reads numbers as people write them', async () => {
      class Model {
        amount: number | null = 0;
      }
      const { form, page } = await edit(new Model());
      const cases: [string, string, number | null][] = [
        ['de-DE', '1,5', 1.5],
        ['de-DE', '1.234,5', 1234.5],
        ['en-US', '1,234.5', 1234.5],
        ['en-US', ' −１２．５ ', -12.5],
        ['en-US', '.5', 0.5],
        ['fr-FR', '1\u00a0234\u202f567,5', 1234567.5],
        ['en-US', '1 234', 1234],
        ['de-CH', "1'234.5", 1234.5],
        ['en-IN', '12,34,567', 1234567],
        ['ar-EG', '١٢٫٥', 12.5],
        ['en-US', ' ', null],
      ];
      for (const [language, text, value] of cases) {
        locale.set(language);
        await page.fill('Amount', text);
        expect({
          amount: form.value.amount,
          valid: form.valid,
          amountValue: page.input('Amount').value,
        })
          .withContext(text)
          .toEqual({ amount: value, valid: true, amountValue: text });
      }
    });

    it('keeps unreadable numbers in the box, and blocks the submit', async () => {
      class Model {
        @Required() amount: number | null = 5;
        @DataType('integer') count = 1;
      }
      const { form, page } = await edit(new Model());
      for (const text of [
        '12abc',
        '1,5',
        '0,123',
        '1.2.3',
        '1e3',
        '-',
        '1 2',
        '12345678901234567890',
        '0.12345678901234567890123',
      ]) {
        await page.fill('Amount', text);
        expect({
          issues: brief(form.issues()),
          amountValue: page.input('Amount').value,
          submitted: await form.submit(fail),
        })
          .withContext(text)
          .toEqual({ issues: ['amount:number'], amountValue: text, submitted: false });
      }
      expect(page.described('Amount')).toBe('Amount must be a number, such as 1234.5.');
      await page.fill('Count', '1.5');
      expect(page.described('Count')).toBe('Count must be a whole number.');
      form.reset();
      await page.settle();
      expect({ valid: form.valid, amountValue: page.input('Amount').value }).toEqual({
        valid: true,
        amountValue: '5',
      });
    });

    it('gives back the day that was picked, as a Date or as text', async () => {
      class Model {
        @DataType('date') day: Date | null = null;
        @DataType('date') text = '2026-01-31';
        @DataType('date') utc = new Date('2026-01-31');
      }
      const { form, page } = await edit(new Model());
      expect({ textValue: page.input('Text').value, utcValue: page.input('Utc').value }).toEqual({
        textValue: typedDay('2026-01-31', material),
        utcValue: typedDay('2026-01-31', material),
      });
      await page.fill('Day', typedDay('2026-03-04', material));
      await page.fill('Text', '');
      await page.fill('Text', typedDay('2026-03-04', material));
      expect(form.toModel()).toEqual(
        make(Model, { day: new Date(2026, 2, 4), text: '2026-03-04' }),
      );
      expect(toJson(form.toModel())).toEqual({
        day: '2026-03-04',
        text: '2026-03-04',
        utc: '2026-01-31',
      });
      await page.fill('Day', material ? '03/04/20' : '0020-03-04');
      expect({ day: form.value.day, description: page.described('Day') }).toEqual({
        day: null,
        description: 'Day must be a complete date.',
      });
    });

    it('edits times and moments', async () => {
      class Model {
        @DataType('time') at = '';
        moment = new Date(0);
        @DataType('datetime') stamp = '2026-01-01T00:00:00Z';
      }
      const { form, page } = await edit(new Model());
      await page.fill('At', '09:30');
      for (const label of ['Moment', 'Stamp']) await page.fill(label, '2026-03-04T09:30');
      const moment = new Date(2026, 2, 4, 9, 30);
      expect(form.value).toEqual({ at: '09:30', moment, stamp: moment.toISOString() });
    });
  },
  withLocale(locale),
);
