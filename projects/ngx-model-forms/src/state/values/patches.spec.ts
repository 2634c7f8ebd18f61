import { Dictionary, fromJson, toJson, Value } from 'ngx-model-forms';
import { create } from '../../../testing/page';
import { make } from '../../../testing/people';
import {
  heldBy,
  patchOf,
  quote,
  RICE,
  SALT,
  Site,
  STORED,
  Transfer,
} from '../../../testing/quotes';
import { itOnReactiveForms } from '../../../testing/reactive-only';

describe('patchValue(changes())', () => {
  it('applies rows, classes, nulls and removed keys, and leaves the rest', () => {
    const first = create(quote());
    const { items, payment, site, limits, tags } = first.controls;
    items.removeAt(0);
    payment.changeType(Transfer);
    site.setValue(null);
    limits.setValue({ week: 6, year: 9 });
    tags.removeAt(0);
    const form = create(quote({ note: 'Theirs' }));
    form.patchValue(first.changes());
    expect(heldBy(form)).toEqual({
      ...STORED,
      note: 'Theirs',
      items: [RICE, SALT],
      payment: { kind: 'transfer', holder: 'Shop', iban: '' },
      site: null,
      limits: { week: 6, year: 9 },
      tags: ['b'],
    });
  });

  itOnReactiveForms(
    'leaves a literal of the app’s to Angular, which patches rows by position',
    () => {
      const form = create(quote());
      form.patchValue({ items: [{ price: 9 }] });
      expect(form.toModel().items.map(({ price }) => price)).toEqual([9, 2, 3]);
    },
  );
});

describe('a nested object in a patch', () => {
  it('has its @Key, even where hidden properties are omitted', () => {
    const form = create(quote());
    form.patchValue({ site: { city: 'Rome' } });
    expect(toJson(form.changes(), { omit: ['hidden'] })).toEqual({ site: { id: 5, city: 'Rome' } });
  });

  it('is whole if it has another key', () => {
    const form = create(quote());
    form.controls.site.setValue(make(Site, { ...STORED.site, id: 6 }));
    expect(patchOf(form)).toEqual({ site: { ...STORED.site, id: 6 } });
  });
});

describe('toJson with mergePatch', () => {
  const mergePatch = true;

  it('has null for each key that an object has lost with its class', () => {
    const form = create(quote());
    form.controls.payment.changeType(Transfer);
    expect(toJson(form.changes(), { mergePatch })).toEqual({
      payment: { kind: 'transfer', holder: 'Shop', iban: '', digits: null },
    });
  });

  it('has null for each key that a value or a dictionary has lost, at any depth', () => {
    class Widget {
      @Value() textStyle: object = {};
      @Dictionary('integer') limits: Record<string, number> = {};
    }
    const json = { text_style: { bold: true, font: { size: 1, name: 'a' } }, limits: { a: 1 } };
    const form = create(fromJson(Widget, json, { roundTrip: true }));
    form.setValue({ textStyle: { font: { size: 2 } }, limits: {} });
    expect(toJson(form.changes(), { mergePatch })).toEqual({
      text_style: { bold: null, font: { size: 2, name: null } },
      limits: { a: null },
    });
  });

  it('refuses a copy of changes(), which cannot know what is gone', () => {
    const copy = { ...create(quote()).changes() };
    expect(() => toJson(copy, { mergePatch })).toThrowError(/needs what changes\(\) gave/);
  });
});
