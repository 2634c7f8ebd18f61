import { FormControl } from '@angular/forms';
import {
  Dictionary,
  Each,
  fromJson,
  Required,
  standardSchema,
  toFormData,
  toJson,
  validate,
  withTranslator,
} from 'ngx-model-forms';
import { DisplayHost } from '../../../testing/editor-hosts';
import { describeEditors } from '../../../testing/editor-sets';
import { configure, create, edit, Page, show } from '../../../testing/page';
import { brief, make } from '../../../testing/people';
import { itOnReactiveForms } from '../../../testing/reactive-only';
import { Line, Shop } from '../../../testing/shop';

class Prices {
  @Dictionary('number') @Each(Required()) byCode: Record<string, number | null> = {};
}

const ODD_KEYS = [
  '__proto__',
  'constructor',
  'hasOwnProperty',
  'a.b',
  'x["y"]',
  '',
  '$ref',
  'camelCase',
];
const withKeys = (keys: string[], value: number | null) =>
  make(Prices, { byCode: Object.fromEntries(keys.map((key) => [key, value])) });

describe('@Dictionary', () => {
  it('takes any text for a key, in JSON, forms, paths and changes', async () => {
    const json = JSON.stringify(withKeys(ODD_KEYS, 1));
    const form = create(fromJson(Prices, JSON.parse(json)));
    const { byCode } = form.controls;
    form.setValue(form.getRawValue());
    expect({ json: JSON.stringify(toJson(form.toModel())), hasChanges: form.hasChanges() }).toEqual(
      { json, hasChanges: false },
    );
    expect(
      Object.keys(toJson(form.toModel(), { naming: 'snake_case' })['by_code'] as object),
    ).toEqual(ODD_KEYS);

    for (const key of ODD_KEYS) byCode.controls[key].setValue(null);
    expect(Object.keys(form.changes().byCode ?? {})).toEqual(ODD_KEYS);
    expect(form.issues()).toEqual(validate(form.toModel()));
    expect(form.issues()[3]).toEqual(
      jasmine.objectContaining({ path: 'byCode["a.b"]', message: 'a.b is required.' }),
    );
    const result = standardSchema(Prices)['~standard'].validate(toJson(form.toModel()));
    expect(result.issues?.map(({ path }) => path[1])).toEqual(ODD_KEYS);

    form.reset();
    form.setServerErrors(ODD_KEYS.map((key) => ({ path: ['byCode', key], message: 'Too low.' })));
    expect(ODD_KEYS.filter((key) => !byCode.controls[key].errors)).toEqual([]);
    expect(Object.prototype.constructor).toBe(Object);
  });

  it('reads its values as their class or type, and says which one it cannot', () => {
    const shop = fromJson(Shop, { rates: { a: '1.5' }, spares: { First_One: { sku: 'a' } } });
    expect({ rates: shop.rates, spares: shop.spares }).toEqual({
      rates: { a: 1.5 },
      spares: { First_One: make(Line, { sku: 'a' }) },
    });
    expect(() => fromJson(Shop, { rates: { 'a.b': 'x' } })).toThrowError(
      /rates\["a.b"\]: "x" is not a number/,
    );
    expect(toFormData(shop, { paths: 'brackets' }).get('rates[a]')).toBe('1.5');
  });

  it('keeps a server’s notation with roundTrip, and a new entry follows its neighbours', () => {
    const json = { Rates: { a: '1.50' }, Spares: { x: { Sku: 'a', Extra: 1 } } };
    const form = create(fromJson(Shop, json, { roundTrip: true }));
    expect(toJson(form.toModel())).toEqual(json);
    form.controls.rates.setValue({ a: 1.5, b: 2 });
    form.controls.spares.setValue({ ...form.toModel().spares, y: make(Line, { sku: 'b' }) });
    const added = { Sku: 'b', Count: 1, Note: 'n' };
    expect(toJson(form.toModel())).toEqual({
      Rates: { a: '1.50', b: '2.00' },
      Spares: { ...json.Spares, y: added },
    });
    expect(toJson(form.changes())).toEqual({ Rates: { b: '2.00' }, Spares: { y: added } });
  });

  itOnReactiveForms(
    'follows Angular’s own methods, gives a removed key as null, and resets',
    () => {
      const form = create(make(Shop, { rates: { a: 1, b: 2, c: 3 } }));
      const { rates } = form.controls;
      rates.removeControl('a' as never);
      rates.addControl('d', new FormControl(10, { nonNullable: true }));
      rates.patchValue({ b: 4 });
      expect({ rates: form.toModel().rates, changes: form.changes() }).toEqual({
        rates: { b: 4, c: 3, d: 10 },
        changes: { rates: { a: null, b: 4, d: 10 } as never },
      });
      expect(brief(form.issues())).toEqual(['rates.d:range']);
      rates.setValue({ a: 1, b: 1, c: 1, d: 1 });
      expect(brief(form.issues())).toEqual(['rates:maxlength']);
      form.reset({ rates: { z: 1 } });
      expect(form.toModel().rates).toEqual({ z: 1 });
      form.reset();
      expect({ rates: form.toModel().rates, hasChanges: form.hasChanges() }).toEqual({
        rates: { a: 1, b: 2, c: 3 },
        hasChanges: false,
      });
    },
  );

  it('shows its keys as they are, untranslated', async () => {
    configure(withTranslator((text) => text.toUpperCase()));
    const model = withKeys(['firstName'], 1200.5);
    const page = await show(DisplayHost, { model });
    expect(page.texts('dd dt, dd dd')).toEqual(['firstName', '1,200.5']);
    expect((await edit(model)).page.texts('label')).toEqual(['firstName']);
  });
});

describeEditors('the dictionary editor', () => {
  const keys = (page: Page) => page.all('.mf-entry-key input');
  const rename = async (page: Page, at: number, text: string) => {
    keys(page)[at].value = text;
    await page.fire(keys(page)[at], 'input');
  };

  it('adds, renames and removes, and moves the focus', async () => {
    const { form, page } = await edit(make(Prices, { byCode: { EUR: 1 } }));
    await page.click('Add to By code');
    const box = keys(page)[1];
    expect({
      focused: document.activeElement,
      valid: form.valid,
      enterANameIncludes: page.text.includes('Enter a name.'),
    }).toEqual({
      focused: box,
      valid: false,
      enterANameIncludes: false,
    });
    // An object lists such a key first.
    await rename(page, 1, '7');
    await page.fill('7', '2');
    expect({
      keys1: keys(page)[1],
      byCode: form.toModel().byCode,
      valid: form.valid,
      dirty: form.dirty,
    }).toEqual({
      keys1: box,
      byCode: { EUR: 1, 7: 2 },
      valid: true,
      dirty: true,
    });
    await page.click('Remove EUR');
    expect({ focused: document.activeElement, changes: form.changes() }).toEqual({
      focused: box,
      changes: { byCode: { 7: 2, EUR: null } },
    });
    await page.click('Remove 7');
    expect(document.activeElement).toBe(page.button('Add to By code'));
  });

  it('refuses a repeated or blank key, loses no value, and takes the key once it is free', async () => {
    const { form, page } = await edit(make(Prices, { byCode: { a: 1, b: 2 } }));
    await rename(page, 0, 'b');
    expect(page.texts('.mf-entry-key .mf-error, .mf-entry-key mat-error')).toEqual([
      'Another entry has this name.',
    ]);
    expect({ submitted: await form.submit(fail), focused: document.activeElement }).toEqual({
      submitted: false,
      focused: keys(page)[0],
    });
    expect(Object.values(form.toModel().byCode)).toEqual([1, 2]);
    await rename(page, 1, 'a');
    expect({ valid: form.valid, byCode: form.toModel().byCode }).toEqual({
      valid: true,
      byCode: { b: 1, a: 2 },
    });
    await rename(page, 1, ' ');
    expect(form.issues().map(({ rule }) => rule)).toEqual(['keyRequired']);
    form.reset();
    await page.settle();
    expect({
      keys: keys(page).map((it) => it.value),
      valid: form.valid,
      bValue: page.input('b').value,
    }).toEqual({
      keys: ['a', 'b'],
      valid: true,
      bValue: '2',
    });
  });

  describe('with a wrong key', () => {
    class Tariff extends Prices {
      name = 'Summer';
    }
    const errors = (page: Page) => page.texts(':is(.mf-error, mat-error):not(.mf-summary *)');

    for (const disabled of [['b'], ['a', 'b']]) {
      it(`blocks the submit also where the values of ${disabled} are disabled`, async () => {
        const { form, page } = await edit(make(Tariff, { byCode: { a: 1, b: 2 } }));
        for (const key of disabled) form.controls.byCode.controls[key].disable();
        await rename(page, 1, 'a');
        expect(form.issues().map(({ rule }) => rule)).toEqual(['keyRepeated']);
        expect(errors(page)).toEqual(['Another entry has this name.']);
        expect(await form.submit(fail)).toBeFalse();
        expect(document.activeElement).toBe(keys(page)[1]);

        await rename(page, 1, '');
        expect(form.invalid).toBeTrue();
        expect(errors(page)).toEqual(['Enter a name.']);
        await rename(page, 1, 'c');
        expect(form.valid).toBeTrue();
        expect(form.toModel().byCode).toEqual({ a: 1, c: 2 });
      });
    }

    it('keeps one error while the entry is disabled and enabled, until a reset', async () => {
      const { form, page } = await edit(make(Tariff, { byCode: { a: 1, b: 2 } }));
      const entry = form.controls.byCode.controls['b'];
      await rename(page, 1, 'a');
      for (const method of ['disable', 'enable', 'disable'] as const) {
        entry[method]();
        expect(form.issues().length).withContext(method).toBe(1);
        expect(form.invalid).withContext(method).toBeTrue();
      }
      form.reset();
      expect(form.issues()).toEqual([]);
      expect(form.valid).toBeTrue();
    });

    it('shows the keys that would be saved while the dictionary is disabled', async () => {
      const { form, page } = await edit(make(Tariff, { byCode: { a: 1, b: 2 } }));
      const shownKeys = () => keys(page).map((it) => it.value);
      await rename(page, 1, 'a');
      form.controls.byCode.disable();
      await page.settle();
      expect(form.valid).toBeTrue();
      expect(errors(page)).toEqual([]);
      expect(shownKeys()).toEqual(Object.keys(form.toModel().byCode));

      form.controls.byCode.enable();
      await page.settle();
      expect(form.invalid).toBeTrue();
      expect(shownKeys()).toEqual(['a', 'a']);
    });
  });

  it('edits objects, and a dictionary that is null', async () => {
    class Model {
      @Dictionary(() => Line) spares: Record<string, Line> | null = null;
    }
    const { form, page } = await edit(new Model());
    expect(form.toModel().spares).toBeNull();
    await page.click('Add Line');
    await rename(page, 0, 'left');
    await page.fill('Sku', 'a');
    expect(form.toModel().spares).toEqual({ left: make(Line, { sku: 'a' }) });
  });
});
