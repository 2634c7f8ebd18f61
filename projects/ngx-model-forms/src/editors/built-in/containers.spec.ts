import { Display, Hidden, UIHint } from 'ngx-model-forms';
import { itEditsListsAndObjects } from '../../../testing/container-suite';
import { configure, edit } from '../../../testing/page';

describe('the built-in list and object editors', () => {
  beforeEach(() => configure());

  itEditsListsAndObjects({ list: 'model-list-editor', object: 'model-object-editor' });

  it('hide a group’s fieldset while none of its fields shows', async () => {
    class Parcel {
      insured = false;
      @Display({ group: 'Cover' }) @UIHint('hidden') policy = 'A';
      @Display({ group: 'Cover' }) @Hidden((parcel: Parcel) => !parcel.insured) worth = 0;
    }
    const { page } = await edit(new Parcel());
    expect(page.input('Cover').hidden).toBeTrue();
    await page.click(page.input('Insured'));
    expect(page.input('Cover').hidden).toBeFalse();
  });
});
