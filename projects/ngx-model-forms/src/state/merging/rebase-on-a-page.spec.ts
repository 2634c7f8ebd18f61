import { HttpErrorResponse } from '@angular/common/http';
import { Validators } from '@angular/forms';
import { rebase } from 'ngx-model-forms';
import { describeEditors } from '../../../testing/editor-sets';
import { edit } from '../../../testing/page';
import { brief } from '../../../testing/people';
import { patchOf, pathsOf, quote, RICE, SALT, TEA } from '../../../testing/quotes';

describeEditors('rebase on a page', () => {
  const prices = (page) => page.all('input[inputmode]').map(({ value }) => value);
  const priceBox = (page, text) => page.all('input[inputmode]').find((it) => it.value === text);
  const WITHOUT_LIMITS = { limits: {} };

  async function typeInto(page, box: HTMLInputElement, text: string) {
    box.focus();
    box.value = text;
    await page.fire(box, 'input');
  }

  it('shows their values, and leaves the focus, the text and the caret in a row that moves', async () => {
    const { form, page } = await edit(quote(WITHOUT_LIMITS));
    const box = priceBox(page, '1');
    await typeInto(page, box, '7.50');
    box.setSelectionRange(1, 1);
    rebase(form, quote({ ...WITHOUT_LIMITS, title: 'Theirs', items: [SALT, RICE, TEA] }));
    await page.settle();
    expect(document.activeElement).toBe(box);
    expect([prices(page), box.selectionStart]).toEqual([['3', '2', '7.50'], 1]);
    expect(page.input('Title').value).toBe('Theirs');
  });

  it('keeps text that cannot be read, with its error', async () => {
    const { form, page } = await edit(quote(WITHOUT_LIMITS));
    await typeInto(page, priceBox(page, '2'), '2x');
    const items = [{ ...RICE, price: 8 }];
    expect(rebase(form, quote({ ...WITHOUT_LIMITS, items }))).toEqual([
      { path: 'items[0].price', mine: '2x', theirs: 8 },
    ]);
    await page.settle();
    expect([prices(page), form.valid]).toEqual([['2x'], false]);
  });

  for (const updateOn of ['blur', 'submit'] as const) {
    it(`keeps text that is held back until ${updateOn}`, async () => {
      const { form, page } = await edit(quote(), { updateOn });
      await typeInto(page, page.input('Title'), 'Mine');
      expect(pathsOf(rebase(form, quote({ title: 'Theirs', note: 'New' })))).toEqual(['title']);
      await page.settle();
      expect([page.input('Title').value, page.input('Note').value]).toEqual(['Mine', 'New']);
      await form.submit(() => undefined);
      expect(patchOf(form)).toEqual({ title: 'Mine' });
    });
  }

  it('keeps what is touched, and the errors on my values', async () => {
    const { form, page } = await edit(quote());
    await page.fill('Title', 'Mine');
    form.setServerErrors({ title: ['Taken'], note: ['Odd'] });
    rebase(form, quote({ note: 'New' }));
    await page.settle();
    expect([form.controls.title.touched, brief(form.issues())]).toEqual([true, ['title:server']]);
  });

  it('ends the submitted state when it finishes a save, and not on a refetch', async () => {
    const { form, page } = await edit(quote());
    const clearTitle = async () => {
      form.patchValue({ title: '' });
      form.markAsUntouched();
      await page.settle();
      return page.input('Title').getAttribute('aria-invalid') === 'true';
    };
    form.controls.title.addValidators(Validators.required);
    await form.submit(() => undefined);
    rebase(form, quote());
    expect(await clearTitle()).toBeTrue();

    form.patchValue({ title: 'Mine' });
    await form.submit((sent) => rebase(form, sent, { from: sent }));
    expect(await clearTitle()).toBeFalse();
  });

  it('does not cancel a submit, whose errors find the rows that have moved', async () => {
    const { form } = await edit(quote());
    const error = { errors: { 'items[0].name': ['Sold out'] } };
    const succeeded = await form.submit(async () => {
      rebase(form, quote({ items: [RICE, SALT, TEA] }));
      expect(form.submitting()).toBeTrue();
      throw new HttpErrorResponse({ status: 422, error });
    });
    expect([succeeded, brief(form.issues())]).toEqual([false, ['items[2].name:server']]);
  });
});
