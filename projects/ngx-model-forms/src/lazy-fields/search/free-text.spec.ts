import { List, Options, Required, UIHint } from 'ngx-model-forms';
import { describeEditors } from '../../../testing/editor-sets';
import { edit, textOf } from '../../../testing/page';

const SIZES = ['small', 'smaller', { value: 'xl', label: 'Extra large' }];

class Engine {
  @Required() @Options(SIZES) @UIHint('suggest') size = '';
  @List('text') @Options(SIZES) @UIHint('suggest') others: string[] = [];
}

const offered = () => Array.from(document.querySelectorAll<HTMLElement>('[role=option]'));

describeEditors('The suggest editor', () => {
  it('takes any text as it is typed, and leaves Enter to the form', async () => {
    const { form, page } = await edit(new Engine());
    const box = page.input('Size');
    box.focus();
    await page.type('Size', 'Small');
    expect([form.value.size, form.valid]).toEqual(['Small', true]);
    expect(offered().map(textOf)).toEqual(['small', 'smaller']);
    expect(await page.press(box, 'Enter')).toBeTrue();
    await page.fire(box, 'blur');
    expect([form.value.size, box.value]).toEqual(['Small', 'Small']);
    await page.fill('Size', '');
    expect(page.described('Size')).toBe('Size is required.');
  });

  it('shows the value of a suggestion that is picked, and one that code sets', async () => {
    const { form, page } = await edit(new Engine());
    page.input('Size').focus();
    await page.type('Size', 'extra');
    offered()[0].click();
    await page.settle();
    expect([form.value.size, page.input('Size').value]).toEqual(['xl', 'xl']);
    form.patchValue({ size: 'tiny' });
    await page.settle();
    expect(page.input('Size').value).toBe('tiny');
  });

  it('is passed over where the value is no text', async () => {
    class Counted {
      @Options([1, 2]) @UIHint('suggest') count = 1;
    }
    spyOn(console, 'warn');
    const { page } = await edit(new Counted());
    expect(await page.options('Count')).toEqual(['1', '2']);
  });

  it('adds any text to a list', async () => {
    const { form, page } = await edit(new Engine());
    for (const text of ['huge', 'Extra large']) {
      await page.type('Others', text);
      await page.press(page.input('Others'), 'Enter');
    }
    expect(form.value.others).toEqual(['huge', 'xl']);
  });
});
