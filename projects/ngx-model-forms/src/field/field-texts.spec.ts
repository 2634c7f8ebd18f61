import { signal } from '@angular/core';
import {
  DataType,
  Display,
  MaxLength,
  Options,
  Required,
  RequiredTrue,
  UIHint,
  withLocale,
  withMessages,
  withTranslator,
} from 'ngx-model-forms';
import { edit } from '../../testing/page';
import { Sender } from '../../testing/people';
import { describeEditors } from '../../testing/editor-sets';

const locale = signal('en-US');
const german = () => locale() === 'de-DE';

describeEditors(
  'a field’s label, help and messages',
  (material) => {
    beforeEach(() => locale.set('en-US'));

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
        expect({
          ariaRequired: page.input(label).ariaRequired,
          ariaInvalid: page.input(label).ariaInvalid,
        })
          .withContext(label)
          .toEqual({ ariaRequired: 'true', ariaInvalid: 'true' });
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
      expect({
        valid: form.valid,
        description: page.described('Text'),
        ariaInvalid: page.input('Text').ariaInvalid === 'true',
      }).toEqual({ valid: true, description: 'Long.', ariaInvalid: false });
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
      expect({
        img: page.all('img'),
        description: page.described('B'),
        bValue: page.input('B').value,
      }).toEqual({
        img: [],
        description: markup,
        bValue: markup,
      });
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
      expect({
        nameDescription: page.described('Name'),
        message: form.issues()[0].message,
        addressLineOneDescription: page.described('Address Line One'),
      }).toEqual({
        nameDescription: 'Name fehlt.',
        message: 'Name fehlt.',
        addressLineOneDescription: '',
      });
      expect({
        amountValue: page.input('Amount').value,
        amount: form.value.amount,
        brokenValue: page.input('Broken').value,
        valid: form.controls.broken.valid,
      }).toEqual({ amountValue: '1234,5', amount: 1234.5, brokenValue: '1,5', valid: false });
    });
  },
  withLocale(locale),
  withMessages(() => (german() ? { required: '{label} fehlt.' } : {})),
  withTranslator((text) => (german() ? { 'Full name': 'Name', Yes: 'Ja' }[text] : text)),
);
