import { signal } from '@angular/core';
import {
  DataType,
  Email,
  List,
  Nested,
  Options,
  Required,
  toJson,
  UIHint,
  withLocale,
} from 'ngx-model-forms';
import { describeEditors, typedDay } from '../../testing/editor-sets';
import { edit } from '../../testing/page';
import { brief, make } from '../../testing/people';

const locale = signal('en-US');

/** A half past the hour that this time zone has skipped. The zones of the test runs all have one. */
function skippedTime() {
  for (const year of [2026, 2016, 1933]) {
    for (let hour = 0; hour < 365 * 24; hour++) {
      const wall = new Date(Date.UTC(year, 0, 1, hour, 30));
      const text = wall.toISOString().slice(0, 16);
      if (new Date(text).getHours() !== wall.getUTCHours()) return text;
    }
  }
  return pending('This time zone never had daylight saving.') as never;
}

describeEditors(
  'a value that is edited',
  (material) => {
    beforeEach(() => locale.set('en-US'));

    it('stays a bigint', async () => {
      class Model {
        @Required() id = 5n;
        @DataType('number') total = 1n;
      }
      const { form, page } = await edit(new Model());
      await page.fill('Id', '12345678901234567890');
      await page.fill('Total', '-1,000');
      expect(form.toModel()).toEqual(make(Model, { id: 12345678901234567890n, total: -1000n }));
      await page.fill('Id', '1.5');
      expect(brief(form.issues())).toEqual(['id:integer']);
    });

    it('is of its neighbours’ kind in a new row', async () => {
      class Model {
        ids = [1n];
      }
      const { form, page } = await edit(new Model());
      await page.click('Add to Ids');
      await page.fill('Ids 2', '2');
      expect(form.toModel().ids).toEqual([1n, 2n]);
    });

    it('keeps every digit of a decimal that is held as text', async () => {
      class Model {
        @DataType('number') rate = '12345678901234567890.50';
      }
      locale.set('de-DE');
      const { form, page } = await edit(new Model());
      expect(page.input('Rate').value).toBe('12345678901234567890,50');
      for (const [text, value] of [
        ['0,00000001', '0.00000001'],
        ['1.234,50', '1234.50'],
        [',1234567890123456789', '0.1234567890123456789'],
      ]) {
        await page.fill('Rate', text);
        expect(form.value.rate).toBe(value);
      }
    });

    it('may have a year before 1000', async () => {
      class Model {
        @DataType('date') day: Date | null = null;
        @DataType('date') first = '0001-01-01';
      }
      const { form, page } = await edit(new Model());
      expect(page.input('First').value).toBe(typedDay('0001-01-01', material));
      await page.fill('Day', typedDay('0800-12-25', material));
      await page.fill('First', typedDay('0001-01-02', material));
      expect(toJson(form.toModel())).toEqual({ day: '0800-12-25', first: '0001-01-02' });
      if (material) {
        await page.click(page.all('mat-datepicker-toggle button')[1]);
        await page.click(document.querySelectorAll<HTMLElement>('.mat-calendar-body-cell')[8]);
        expect(form.value.first).toBe('0001-01-09');
      } else {
        await page.type('Day', '0202-12-25');
        expect(brief(form.issues())).withContext('on the way to 2026').toEqual(['day:date']);
      }
    });

    it('is refused if the clocks skip it', async () => {
      const skipped = skippedTime();
      class Model {
        @DataType('datetime') at: Date | null = null;
        @DataType('time') time = new Date(`${skipped.slice(0, 10)}T12:00`);
        @DataType('datetime') wall = '2026-01-01T00:00';
      }
      const { form, page } = await edit(new Model());
      for (const label of ['At', 'Wall']) await page.fill(label, skipped);
      await page.fill('Time', skipped.slice(11));
      expect({ issues: brief(form.issues()), wall: form.value.wall }).toEqual({
        issues: ['at:datetime', 'time:time'],
        wall: skipped,
      });
      expect(page.described('At')).toBe('At does not exist, as the clocks go forward then.');
    });

    it('keeps its seconds', async () => {
      class Model {
        @DataType('time') exact = '09:30:15';
        @DataType('time') round = '09:30:00';
        @DataType('datetime') wall = '2026-03-04T09:30:00';
        moment = new Date(2026, 2, 4, 9, 30, 15, 250);
      }
      const { form, page } = await edit(new Model());
      const labels = ['Exact', 'Round', 'Moment'];
      expect(labels.map((label) => page.input(label).step)).toEqual(['1', '', '0.001']);
      await page.fill('Exact', '10:45:15');
      await page.fill('Round', '10:45');
      await page.fill('Wall', '2026-03-04T10:45');
      expect(form.changes()).toEqual({
        exact: '10:45:15',
        round: '10:45:00',
        wall: '2026-03-04T10:45:00',
      });
      expect(page.all('form')[0].checkValidity()).toBeTrue();
    });

    it('is no change when it is the same day, and is sent as a day', async () => {
      class Stay {
        @DataType('date') from = new Date('2026-03-04');
        nights = 1;
      }
      class Model {
        @Nested(() => Stay) stay = new Stay();
        @DataType('date') paid = '2026-03-04T00:00:00';
      }
      const { form, page } = await edit(new Model());
      await page.fill('From', typedDay('2026-03-10', material));
      expect(toJson(form.changes())).toEqual({ stay: { from: '2026-03-10' } });
      for (const label of ['From', 'Paid'])
        await page.fill(label, typedDay('2026-03-04', material));
      expect(form.changes()).toEqual({});
    });

    it('keeps the order of its choices', async () => {
      class Model {
        @Options(['a', 'b', 'c']) @UIHint('checkboxes') picked = ['c', 'a'];
        @Options(['x', 'y', 'z']) @List('text') chosen = ['z', 'x'];
      }
      const { form, page } = await edit(new Model());
      for (const label of ['b', 'b', 'c', 'c']) await page.click(page.input(label));
      expect(form.changes()).toEqual({});
      await page.click(page.input('b'));
      await page.choose('Chosen', 'y');
      expect(form.changes()).toEqual({ picked: ['c', 'a', 'b'], chosen: ['z', 'x', 'y'] });
    });

    it('can be cleared if it is an optional enum', async () => {
      enum Size {
        Small = 1,
        Large = 2,
      }
      enum Fit {
        Slim = 'slim',
      }
      class Shirt {
        @Options(Size) size?: Size;
        @Options(Fit) fit?: Fit;
      }
      const { form, page } = await edit(make(Shirt, { size: Size.Large, fit: Fit.Slim }));
      for (const label of ['Size', 'Fit']) await page.choose(label, material ? 'Not set' : '');
      expect(form.changes() as object).toEqual({ size: null, fit: null });
    });

    it('shows a space that an email box would hide', async () => {
      class Model {
        @Email() mail = 'a@b.example ';
      }
      const { form, page } = await edit(new Model());
      expect({ mailValue: page.input('Mail').value, valid: form.valid }).toEqual({
        mailValue: 'a@b.example ',
        valid: false,
      });
      await page.fill('Mail', 'a@b.example');
      expect(form.valid).toBeTrue();
    });

    it('finds its choices without comparing each with every option', async () => {
      let reads = 0;
      const option = (id: number) => ({
        name: `o${id}`,
        get id() {
          reads++;
          return id;
        },
      });
      const ids = Array.from({ length: 200 }, (_, id) => id);
      class Model {
        @Options(ids.map(option)) chosen = ids.map(option);
      }
      const { page } = await edit(new Model());
      expect(page.chosen('Chosen').split(', ').length).toBe(ids.length);
      expect(reads).toBeLessThan(20 * ids.length);
    });
  },
  withLocale(locale),
);
