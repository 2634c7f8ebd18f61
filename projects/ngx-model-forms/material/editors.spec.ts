import { inject, InjectionToken, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import {
  DataType,
  Display,
  Email,
  List,
  MaxLength,
  Options,
  ReadOnly,
  Required,
  RequiredTrue,
  toJson,
  UIHint,
  withLocale,
  withMessages,
  withTranslator,
} from 'ngx-model-forms';
import { withMaterialEditors } from 'ngx-model-forms/material';
import { Subject } from 'rxjs';
import { configure, edit, pause } from '../testing/page';
import { brief, make, Sender } from '../testing/people';

// One suite of editor behaviour, for both sets.
for (const material of [false, true]) {
  describe(material ? 'Material editors' : 'native editors', () => {
    const locale = signal('en-US');
    const german = () => locale() === 'de-DE';
    /** A day as each set wants it typed, in American English. */
    const typedDay = (iso: string) =>
      material ? iso.replace(/(\d+)-(\d+)-(\d+)/, '$2/$3/$1') : iso;

    beforeEach(() => {
      locale.set('en-US');
      TestBed.configureTestingModule({
        providers: [{ provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } }],
      });
      configure(
        withLocale(locale),
        withMessages(() => (german() ? { required: '{label} fehlt.' } : {})),
        withTranslator((text) => (german() ? { 'Full name': 'Name', Yes: 'Ja' }[text] : text)),
        ...(material ? [withMaterialEditors()] : []),
      );
    });

    it('edits text, and follows the control', async () => {
      const { form, page } = await edit(new Sender());
      expect([
        page.input('Full name').tagName,
        page.input('Address Line One').tagName,
        page.all('mat-form-field').length,
      ]).toEqual(['INPUT', 'TEXTAREA', material ? 2 : 0]);
      await page.type('Full name', 'Al');
      expect([form.value.fullName, form.dirty, form.touched]).toEqual(['Al', true, false]);
      form.controls.fullName.setValue('Bo', { emitEvent: false });
      form.controls.fullName.disable({ emitEvent: false });
      await page.settle();
      expect([page.input('Full name').value, page.input('Full name').disabled]).toEqual([
        'Bo',
        true,
      ]);
    });

    it('gives inputs their type, inputmode, placeholder and read-only state', async () => {
      class Model {
        @Email() @Display({ prompt: 'you@example.com' }) mail = '';
        @DataType('password') @ReadOnly() secret = '';
        @DataType('integer') count = 1;
        @DataType('currency') price = 1;
        @DataType('time') at = '09:30';
        @DataType('datetime') moment = new Date(2026, 2, 4, 9, 30);
        @UIHint('hidden') id = 1;
      }
      const { page } = await edit(new Model());
      expect(page.all('input').map((it) => `${it.type} ${it.inputMode} ${it.value}`)).toEqual([
        'email email ',
        'password  ',
        'text numeric 1',
        'text decimal 1',
        'time  09:30',
        'datetime-local  2026-03-04T09:30',
        'hidden  1',
      ]);
      expect([
        page.input('Mail').placeholder,
        page.input('Secret').readOnly,
        page.texts('label').includes('Id'),
      ]).toEqual(['you@example.com', true, false]);
    });

    it('tells a screen reader label, required, invalid, help and message', async () => {
      const help = Display({ description: 'Help.' });
      class Model {
        @Required() @help text = '';
        @Required() @help @DataType('date') day = null;
        @Required() @help @Options(['a']) pick = '';
        @Required() @help @Options(['a']) @UIHint('radio') one = '';
        @RequiredTrue({ message: '{label} is required.' }) @help terms = false;
      }
      const { form, page } = await edit(new Model());
      const labels = ['Text', 'Day', 'Pick', 'One', 'Terms'];
      expect(labels.map((label) => page.described(label))).toEqual(labels.map(() => 'Help.'));
      form.markAllAsTouched();
      await page.settle();
      for (const label of labels) {
        expect([page.input(label).ariaRequired, page.input(label).ariaInvalid])
          .withContext(label)
          .toEqual(['true', 'true']);
        expect(
          page
            .described(label)
            .split(/(?<=\.) /)
            .sort(),
        ).toEqual(['Help.', `${label} is required.`].sort());
      }
      expect(page.all('mat-error').length).toBe(material ? 3 : 0);
      for (const label of labels) {
        await page.click(page.button(`${label} is required.`));
        expect(page.input(label).contains(document.activeElement)).withContext(label).toBeTrue();
      }
    });

    it('shows a warning without making the field invalid', async () => {
      class Model {
        @MaxLength(1, { severity: 'warning', message: 'Long.' }) text = '';
      }
      const { form, page } = await edit(new Model());
      await page.fill('Text', 'abc');
      expect([
        form.valid,
        page.described('Text'),
        page.input('Text').ariaInvalid === 'true',
      ]).toEqual([true, 'Long.', false]);
    });

    it('shows markup as text', async () => {
      const markup = '<img src=x>';
      class Model {
        @Display({ name: markup, description: markup }) @Options([markup]) @UIHint('radio') a =
          markup;
        b = markup;
      }
      const { form, page } = await edit(new Model());
      form.setServerErrors({ errors: { b: [markup] } });
      await page.settle();
      expect([page.all('img'), page.described('B'), page.input('B').value]).toEqual([
        [],
        markup,
        markup,
      ]);
    });

    it('holds text while it is composed, and takes it when focus leaves', async () => {
      const { form, page } = await edit(new Sender());
      await page.fire(page.input('Full name'), 'compositionstart');
      await page.type('Full name', 'にほ');
      expect([form.value.fullName, page.input('Full name').value]).toEqual(['', 'にほ']);
      await page.fire(page.input('Full name'), 'blur');
      expect(form.value.fullName).toBe('にほ');
    });

    it('follows updateOn', async () => {
      const blur = await edit(new Sender(), { updateOn: 'blur' });
      await blur.page.type('Full name', 'Al');
      expect([blur.form.value.fullName, blur.form.dirty]).toEqual(['', false]);
      await blur.page.fire(blur.page.input('Full name'), 'blur');
      expect([blur.form.value.fullName, blur.form.dirty]).toEqual(['Al', true]);

      const { form, page } = await edit(new Sender(), { updateOn: 'submit' });
      await page.fill('Full name', 'Al');
      expect(form.value.fullName).toBe('');
      await page.fire(page.all('form')[0], 'submit');
      expect(page.fixture.componentInstance.submitted).toEqual([{ fullName: 'Al', address1: '' }]);
      expect(page.described('Address Line One')).toBe('Address Line One is required.');
    });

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
        expect([form.value.amount, form.valid, page.input('Amount').value])
          .withContext(text)
          .toEqual([value, true, text]);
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
        expect([brief(form.issues()), page.input('Amount').value, await form.submit(fail)])
          .withContext(text)
          .toEqual([['amount:number'], text, false]);
      }
      expect(page.described('Amount')).toBe('Amount must be a number, such as 1234.5.');
      await page.fill('Count', '1.5');
      expect(page.described('Count')).toBe('Count must be a whole number.');
      form.reset();
      await page.settle();
      expect([form.valid, page.input('Amount').value]).toEqual([true, '5']);
    });

    it('gives back the day that was picked, as a Date or as text', async () => {
      class Model {
        @DataType('date') day: Date | null = null;
        @DataType('date') text = '2026-01-31';
        @DataType('date') utc = new Date('2026-01-31');
      }
      const { form, page } = await edit(new Model());
      expect([page.input('Text').value, page.input('Utc').value]).toEqual([
        typedDay('2026-01-31'),
        typedDay('2026-01-31'),
      ]);
      await page.fill('Day', typedDay('2026-03-04'));
      await page.fill('Text', '');
      await page.fill('Text', typedDay('2026-03-04'));
      expect(form.toModel()).toEqual(
        make(Model, { day: new Date(2026, 2, 4), text: '2026-03-04' }),
      );
      expect(toJson(form.toModel())).toEqual({
        day: '2026-03-04',
        text: '2026-03-04',
        utc: '2026-01-31',
      });
      await page.fill('Day', material ? '03/04/20' : '0020-03-04');
      expect([form.value.day, page.described('Day')]).toEqual([
        null,
        'Day must be a complete date.',
      ]);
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

    it('selects objects, numbers, enums and booleans, and keeps their type', async () => {
      enum Size {
        Small,
        ExtraLarge,
      }
      class Model {
        @Options([
          { id: 1, name: 'One' },
          { id: 2, name: 'Two' },
        ])
        thing = { id: 2, name: 'Two' };
        @Options(Size) size = Size.Small;
        @Options([
          { value: true, label: 'On' },
          { value: false, label: 'Off' },
        ])
        power = false;
        @Options(['a']) legacy = 'retired';
      }
      const { form, page } = await edit(new Model());
      expect(['Thing', 'Size', 'Power', 'Legacy'].map((label) => page.chosen(label))).toEqual([
        'Two',
        'Small',
        'Off',
        'retired',
      ]);
      await page.choose('Thing', 'One');
      await page.choose('Size', 'Extra large');
      await page.choose('Power', 'On');
      expect(form.toModel()).toEqual(
        make(Model, { thing: { id: 1, name: 'One' }, size: Size.ExtraLarge, power: true }),
      );
    });

    it('edits radios, checkboxes and multiselects', async () => {
      class Model {
        @Options([1, 2]) @UIHint('radio') one = 1;
        @Options(['x', 'y']) @UIHint('checkboxes') many = ['y'];
        @Options(['p', 'q']) @List('text') several: string[] = [];
      }
      const { form, page } = await edit(new Model());
      for (const label of ['2', 'x', 'y']) await page.click(page.input(label));
      for (const option of ['p', 'q']) await page.choose('Several', option);
      expect(form.value).toEqual({ one: 2, many: ['x'], several: ['p', 'q'] });
      form.patchValue({ one: 1, many: ['x', 'y'], several: ['q'] });
      await page.settle();
      expect([
        ...['1', '2', 'x', 'y'].map((label) => page.input(label).checked),
        page.chosen('Several'),
      ]).toEqual([true, false, true, true, 'q']);
    });

    it('gives a nullable boolean three states, and a checkbox two text values', async () => {
      class Model {
        @DataType('boolean') known: boolean | null = null;
        plain = false;
        @UIHint('checkbox', { trueValue: 'Y', falseValue: 'N' }) letter = 'Y';
        @UIHint('checkbox') word = 'false';
      }
      const { form, page } = await edit(make(Model, { known: true }));
      await page.choose('Known', 'No');
      for (const label of ['Plain', 'Letter', 'Word']) await page.click(page.input(label));
      expect(form.value).toEqual({ known: false, plain: true, letter: 'N', word: 'true' });
      await page.choose('Known', 'Not set');
      expect(form.value.known).toBeNull();
    });

    it('loads options, reports a failure, retries, and reloads for what they read', async () => {
      const requests: [string, Subject<string[]>][] = [];
      const API = new InjectionToken('api', {
        factory: () => (country: string) =>
          requests[requests.push([country, new Subject()]) - 1][1],
      });
      class Model {
        country = 'fr';
        other = '';
        @Options((model) => inject(API)(model.country)) city = '';
        @Options(() => pause().then(() => ['late'])) promised = '';
      }
      const { page } = await edit(new Model());
      expect(page.text).toContain('Loading…');
      requests[0][1].error(new Error());
      await page.settle();
      expect(page.text).toContain('The choices could not be loaded.');
      await page.click('Try again');
      await page.type('Other', 'x');
      await page.type('Country', 'it');
      requests[2][1].next(['Rome']);
      await page.settle();
      expect(requests.map(([country, answer]) => [country, answer.observed])).toEqual([
        ['fr', false],
        ['fr', false],
        ['it', true],
      ]);
      expect([await page.options('City'), await page.options('Promised')]).toEqual([
        ['Rome'],
        ['late'],
      ]);
      page.fixture.destroy();
      expect(requests[2][1].observed).toBeFalse();
    });

    it('holds a chosen file, and is empty after a reset', async () => {
      class Model {
        @DataType('file') scan: File | null = null;
        @List('file') photos: File[] = [];
      }
      const { form, page } = await edit(new Model());
      const file = new File(['x'], 'a.png');
      for (const label of ['Scan', 'Photos']) {
        const transfer = new DataTransfer();
        transfer.items.add(file);
        page.input(label).files = transfer.files;
        await page.fire(page.input(label), 'change');
      }
      expect([
        form.value.scan === file,
        form.toModel().photos[0] === file,
        page.input('Scan').files?.length,
      ]).toEqual([true, true, 1]);
      form.reset();
      await page.settle();
      expect([form.value, page.input('Scan').value, page.input('Photos').value]).toEqual([
        { scan: null, photos: [] },
        '',
        '',
      ]);
    });

    it('changes language while errors show, and keeps values and state', async () => {
      class Model extends Sender {
        amount = 0;
        broken = 0;
      }
      const { form, page } = await edit(new Model());
      await page.fill('Full name', '');
      await page.fill('Amount', '1,234.5');
      await page.fill('Broken', '1,5');
      locale.set('de-DE');
      await page.settle();
      expect([
        page.described('Name'),
        form.issues()[0].message,
        page.described('Address Line One'),
      ]).toEqual(['Name fehlt.', 'Name fehlt.', '']);
      expect([
        page.input('Amount').value,
        form.value.amount,
        page.input('Broken').value,
        form.controls.broken.valid,
      ]).toEqual(['1234,5', 1234.5, '1,5', false]);
    });

    if (material) {
      it('picks a day in the calendar, and reads typed days in the locale’s order', async () => {
        class Model {
          @DataType('date') day = '2026-03-04';
        }
        const { form, page } = await edit(new Model());
        await page.click('Open calendar');
        await page.click(document.querySelector('[aria-label="March 9, 2026"]') as HTMLElement);
        expect([form.value.day, page.input('Day').value]).toEqual(['2026-03-09', '03/09/2026']);
        locale.set('de-DE');
        await page.fill('Day', '3.4.2026');
        expect(form.value.day).toBe('2026-04-03');
        await page.fill('Day', '30.2.2026');
        expect(brief(form.issues())).toEqual(['day:date']);
      });
    }
  });
}
