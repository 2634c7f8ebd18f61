import { signal } from '@angular/core';
import { DataType, withLocale } from 'ngx-model-forms';
import { edit } from '../testing/page';
import { brief } from '../testing/people';
import { configureMaterial } from '../testing/editor-sets';

describe('the Material calendar', () => {
  const locale = signal('en-US');

  beforeEach(() => {
    locale.set('en-US');
    configureMaterial(withLocale(locale));
  });

  it('picks a day in the calendar, and reads typed days in the locale’s order', async () => {
    class Model {
      @DataType('date') day = '2026-03-04';
    }
    const { form, page } = await edit(new Model());
    await page.click('Open calendar');
    await page.click(document.querySelector('[aria-label="March 9, 2026"]') as HTMLElement);
    expect({ day: form.value.day, dayValue: page.input('Day').value }).toEqual({
      day: '2026-03-09',
      dayValue: '03/09/2026',
    });
    locale.set('de-DE');
    await page.fill('Day', '3.4.2026');
    expect(form.value.day).toBe('2026-04-03');
    await page.fill('Day', '30.2.2026');
    expect(brief(form.issues())).toEqual(['day:date']);
  });
});
