import { signal } from '@angular/core';
import { Validators } from '@angular/forms';
import { Display, List, MinLength, Required, withLocale, withMessages } from 'ngx-model-forms';
import { en, pl } from 'ngx-model-forms/locales';
import { describeEditors } from '../testing/editor-sets';
import { edit } from '../testing/page';

class Parcel {
  @Required() @Display('Kod') code = '';
  @Display('Waga') weight = 0.5;
  @Display('Opis') note = 'a';
  @List('text') @MinLength(2) @Display('Tagi') tags: string[] = [];
}

const language = signal<'en' | 'pl'>('pl');

describeEditors(
  'a language of ngx-model-forms/locales',
  () => {
    it("words rules, Angular's validators and buttons, and can be changed while they show", async () => {
      language.set('pl');
      const { form, page } = await edit(new Parcel());
      form.controls.weight.addValidators(Validators.min(1.5));
      form.controls.note.addValidators([Validators.minLength(5), () => ({ own: true })]);
      form.patchValue(form.value);
      form.markAllAsTouched();
      await page.settle();
      expect(page.texts('.mf-summary li')).toEqual([
        'Pole „Kod” jest wymagane.',
        'Wartość pola „Waga” musi być nie mniejsza niż 1,5.',
        'Pole „Opis” musi zawierać co najmniej 5 znaków.',
        'Pole „Opis” ma nieprawidłową wartość.',
        'Pole „Tagi” musi zawierać co najmniej 2 elementy.',
      ]);
      expect(page.button('Dodaj do listy „Tagi”')).toBeDefined();

      language.set('en');
      await page.settle();
      expect(page.texts('.mf-summary li').at(-1)).toBe('Tagi must have at least 2 items.');
    });
  },
  withLocale(language),
  withMessages(() => ({ en, pl })[language()]),
);
