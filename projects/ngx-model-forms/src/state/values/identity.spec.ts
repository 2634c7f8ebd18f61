import Decimal from 'decimal.js';
import {
  DataType,
  Dictionary,
  Each,
  fromJson,
  List,
  ModelRule,
  Nested,
  toJson,
  Unique,
  validate,
} from 'ngx-model-forms';
import { describeEditors } from '../../../testing/editor-sets';
import { edit } from '../../../testing/page';
import { brief, make } from '../../../testing/people';
import { AsDecimal } from '../../../testing/shop';

class Photo {
  caption = '';
}
class Album {
  @Nested(() => Photo) cover: Photo | null = null;
  @Unique('caption') @List(() => Photo) photos: Photo[] = [];
}

describeEditors('things that look alike', () => {
  const photos = [
    { id: 1, caption: '' },
    { id: 2, caption: '' },
  ];

  it('are a change when rows that differ only in unseen keys swap', async () => {
    const { form, page } = await edit(fromJson(Album, { photos }, { roundTrip: true }));
    await page.click('Move Photos 1 down');
    expect(toJson(form.changes())).toEqual({ photos: [photos[1], photos[0]] });
    await page.click('Move Photos 1 down');
    expect(form.hasChanges()).withContext('swapped back').toBeFalse();
  });

  for (const options of [{ roundTrip: true }, { unknown: 'keep' as const }]) {
    it(`are a change when a new object replaces a stored one, under ${Object.keys(options)}`, async () => {
      const { form, page } = await edit(fromJson(Album, { cover: photos[0] }, options));
      await page.click('Remove Cover');
      await page.click('Add Cover');
      expect(form.hasChanges()).toBeTrue();
      expect(toJson(form.changes())).toEqual({ cover: { caption: '' } });
    });
  }

  it('block the submit where the later duplicate is disabled, with the error on the earlier', async () => {
    const { form, page } = await edit(
      fromJson(Album, { photos: [{ caption: 'a' }, { caption: 'b' }] }),
    );
    const later = form.controls.photos.at(1);
    later.disable();
    await page.fill('Caption', 'b');
    expect(await form.submit(fail)).toBeFalse();
    expect(form.issues()).toEqual(validate(form.toModel()));
    expect(page.described('Caption')).toBe('Caption is already in the list.');
    later.enable();
    expect(later.invalid).withContext('once enabled').toBeTrue();
    form.controls.photos.disable();
    expect(form.valid).withContext('in a disabled list').toBeTrue();
  });

  it('keep a model rule’s issue on the object while its field is disabled', async () => {
    @ModelRule('fits', (it: Stay) =>
      it.guests > it.beds ? [{ path: 'beds', message: 'Too few.' }] : [],
    )
    class Stay {
      guests = 2;
      beds = 1;
    }
    const { form } = await edit(new Stay());
    form.controls.beds.disable();
    expect({ valid: form.valid, issues: brief(form.issues()) }).toEqual({
      valid: false,
      issues: ['beds:fits'],
    });
  });

  it('lose a server’s error on an entry when its key is renamed', async () => {
    class Request {
      @Dictionary('text') headers = { 'bad name': 'x', other: 'y' };
    }
    const { form, page } = await edit(new Request());
    form.setServerErrors({ 'headers[bad name]': ['No spaces.'], 'headers[other]': ['Unknown.'] });
    const [key] = page.all('.mf-entry-key input');
    key.value = 'good-name';
    await page.fire(key, 'input');
    expect(brief(form.issues())).toEqual(['headers.other:server']);
  });

  it('do not give a typed time the day of the record before', async () => {
    class Shift {
      @DataType('time') start: Date | null = null;
    }
    const { form, page } = await edit(make(Shift, { start: new Date(2020, 2, 4, 10) }));
    await page.fill('Start', '');
    await page.fill('Start', '11:00');
    expect(form.value.start)
      .withContext('in the same record')
      .toEqual(new Date(2020, 2, 4, 11));
    form.load(new Shift());
    await page.fill('Start', '09:30');
    expect(form.value.start?.getHours()).toBe(9);
    expect(form.value.start?.getFullYear()).toBeGreaterThan(2020);
  });

  it('count what updateOn holds back as a change, unless it is what was loaded', async () => {
    const { form, page } = await edit(new Photo(), { updateOn: 'submit' });
    await page.fill('Caption', 'a');
    expect(form.hasChanges()).toBeTrue();
    await page.fill('Caption', '');
    expect(form.hasChanges()).toBeFalse();
  });
});

describeEditors('converted values two containers deep', () => {
  class Prices {
    @List('number') @Each(List('number'), AsDecimal()) grid = [[new Decimal(1)]];
    @Dictionary('number') @Each(List('number'), AsDecimal()) lists = {};
    @Dictionary('number') @Each(Dictionary('number'), AsDecimal()) rates = {};
    @List('number') @AsDecimal() @Each(Dictionary('number')) years = [];
  }

  it('are read and written', () => {
    const json = {
      grid: [['2']],
      lists: { a: ['3'] },
      rates: { a: { b: '4' } },
      years: [{ a: '5' }],
    };
    const prices = fromJson(Prices, json);
    expect(prices.years[0]['a']).toBeInstanceOf(Decimal);
    expect(toJson(prices)).toEqual(json);
  });

  it('get an empty container as a new item', async () => {
    const { form, page } = await edit(new Prices());
    for (const label of ['Grid', 'Lists', 'Rates', 'Years']) await page.click(`Add to ${label}`);
    expect(toJson(form.toModel())).toEqual({
      grid: [['1'], []],
      lists: { '': [] },
      rates: { '': {} },
      years: [{}],
    });
  });
});
