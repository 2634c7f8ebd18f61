import { MatCheckbox } from '@angular/material/checkbox';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { RequiredTrue, UIHint, withEditors } from 'ngx-model-forms';
import { configure, edit } from '../testing/page';

describe('a ControlValueAccessor that has ids of its own', () => {
  class Terms {
    @UIHint('own') @RequiredTrue() agreed = false;
  }

  for (const [name, own] of Object.entries({ MatCheckbox, MatSlideToggle })) {
    it(`gets its label and messages: ${name}`, async () => {
      configure(withEditors({ own }));
      const { form, page } = await edit(new Terms());
      form.markAllAsTouched();
      await page.settle();
      expect(page.input('Agreed').matches('input, [role=switch]')).toBe(true);
      expect(page.described('Agreed')).toBe('Agreed must be checked.');
      await page.click(page.all('label')[0]);
      expect(form.value).toEqual({ agreed: true });
    });
  }
});
