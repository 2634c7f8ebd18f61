import { fromJson, toJson } from 'ngx-model-forms';
import { modelsFromSchema } from 'ngx-model-forms/schema';
import { describeEditors } from '../testing/editor-sets';
import { edit } from '../testing/page';

const TEXT = { type: 'string' };
const member = (tag: string, version: number) => ({
  properties: { pay_by: { const: tag }, version: { const: version }, note: TEXT },
  required: ['pay_by', 'version'],
});

const { Sale } = modelsFromSchema({
  title: 'Sale',
  required: ['id', 'payment'],
  properties: {
    id: { type: 'integer', readOnly: true },
    email: { type: ['string', 'null'], format: 'email' },
    copies: { type: 'integer', default: 2, description: '<b>How many</b>' },
    price: { type: ['string', 'null'], format: 'decimal' },
    codes: { type: ['array', 'null'], items: TEXT },
    extra: { type: 'object' },
    payment: { oneOf: [member('card', 1), member('cash', 2)] },
  },
}).classes;

describeEditors('A class from a schema', () => {
  it('starts with what is saved, and shows no tag or constant', async () => {
    const { form, page } = await edit(new Sale());
    expect({
      idReadOnly: page.input('Id').readOnly,
      extraReadOnly: page.input('Extra').readOnly,
    }).toEqual({ idReadOnly: true, extraReadOnly: false });
    expect(page.described('Copies')).toBe('How many');
    await page.click('Add Card');
    await page.click('Add to Codes');
    await page.fill('Price', '0.10');
    expect(page.text).not.toMatch(/Pay by|Version/);
    expect(form.valid).toBeTrue();
    expect(toJson(form.toModel())).toEqual({
      email: null,
      copies: 2,
      price: '0.10',
      codes: [''],
      payment: { pay_by: 'card', version: 1 },
    });
  });

  it('sends a cleared box as the schema wants it, and a free object as it came', async () => {
    const kept = { id: 7, price: null, codes: null, extra: { Any_key: [1] } };
    const json = {
      ...kept,
      email: 'a@example.com',
      copies: 3,
      payment: { pay_by: 'card', version: 1, note: 'A' },
    };
    const { form, page } = await edit(fromJson(Sale, json));
    await page.fill('Email', '');
    await page.fill('Copies', '');
    await page.click('Change to Cash');
    const payment = { pay_by: 'cash', version: 2, note: 'A' };
    expect({ valid: form.valid, json: toJson(form.toModel()) }).toEqual({
      valid: true,
      json: { ...kept, email: null, payment },
    });
    expect(form.get('payment.payBy')).toBeNull();
    expect(form.toModel()['payment']).toEqual(jasmine.objectContaining({ payBy: 'cash' }));
  });
});
