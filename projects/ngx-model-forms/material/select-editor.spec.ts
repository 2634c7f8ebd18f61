import { Options, Required } from 'ngx-model-forms';
import { configureMaterial } from '../testing/editor-sets';
import { edit } from '../testing/page';

const COLOURS = ['Red', 'Green', 'Blue', 'Black'];

class Paint {
  @Required() @Options(COLOURS) colour = 'Blue';
  @Options(COLOURS) trims: string[] = ['Black', 'Green'];
}

describe("Material's select, before it has been used", () => {
  beforeEach(() => configureMaterial());

  it('shows each value that code sets', async () => {
    const { form, page } = await edit(new Paint());
    expect({ colourChosen: page.chosen('Colour'), trimsChosen: page.chosen('Trims') }).toEqual({
      colourChosen: 'Blue',
      trimsChosen: 'Green, Black',
    });
    form.patchValue({ colour: 'Black', trims: ['Blue'] });
    await page.settle();
    expect({ colourChosen: page.chosen('Colour'), trimsChosen: page.chosen('Trims') }).toEqual({
      colourChosen: 'Black',
      trimsChosen: 'Blue',
    });
    expect(form.dirty).toBeFalse();
  });

  it('moves to the neighbouring option at the very first key', async () => {
    const { form, page } = await edit(new Paint());
    await page.press(page.input('Colour'), 'ArrowUp');
    expect({ colour: form.value.colour, chosen: page.chosen('Colour') }).toEqual({
      colour: 'Green',
      chosen: 'Green',
    });
  });

  it('opens at the chosen option on a click that brings no focus', async () => {
    const { page } = await edit(new Paint());
    const select = page.input('Colour');
    select.querySelector<HTMLElement>('.mat-mdc-select-trigger')?.click();
    await page.settle();
    expect(await page.options('Colour')).toEqual(COLOURS);
    const active = document.getElementById(select.getAttribute('aria-activedescendant') ?? '');
    expect(active?.textContent?.trim()).toBe('Blue');
  });
});
