import { FormControl } from '@angular/forms';
import Decimal from 'decimal.js';
import { DateTime } from 'luxon';
import {
  Convert,
  Custom,
  DisplayFormat,
  Each,
  fromJson,
  Ignore,
  List,
  MinLength,
  Nested,
  Options,
  Range,
  Single,
  toJson,
  UIHint,
  Unique,
  validate,
  Value,
} from 'ngx-model-forms';
import { DisplayHost } from '../../../testing/editor-hosts';
import { describeEditors, typedDay } from '../../../testing/editor-sets';
import { configure, create, edit, show } from '../../../testing/page';
import { Address, brief, make } from '../../../testing/people';
import { itOnReactiveForms } from '../../../testing/reactive-only';
import { AsDay, AsDecimal, Shop } from '../../../testing/shop';

const LONG = '12.345678901234567891';

describe('@Value', () => {
  class Model {
    @Value() @MinLength(2) corner: Single<number[]> = [1];
    @Value() @Nested(() => Address) place: Single<Address> | null = null;
    @Value() @List('date') days: Single<Date[]> = [];
    @Value() @Options(['a', 'b']) @UIHint('checkboxes') marks: Single<string[]> = [];
  }

  itOnReactiveForms('is one FormControl, whatever is loaded, and its changes are whole', () => {
    const form = create(new Model());
    const place: FormControl<Single<Address> | null> = form.controls.place;
    form.load(make(Model, { place: new Address() }));
    expect(
      [form.controls.place, form.controls.corner].map((it) => it instanceof FormControl),
    ).toEqual([true, true]);
    expect({ briefIssues: brief(form.issues()), issues: form.issues() }).toEqual({
      briefIssues: ['corner:minlength'],
      issues: validate(form.toModel()),
    });
    place.setValue(new Address());
    expect(form.hasChanges()).toBeFalse();
    place.setValue(make(Address, { city: 'c' }));
    expect(form.changes()).toEqual({ place: make(Address, { city: 'c' }) });
    form.setServerErrors({ errors: { 'place.city': ['No.'] } });
    expect(place.errors).toEqual({ server: 'No.' });
  });

  it('is read, written and displayed by what is declared of its parts', async () => {
    configure();
    const json = {
      corner: [1, 2],
      place: toJson(make(Address, { city: 'c' })),
      days: ['2026-03-04'],
      marks: [],
    };
    const model = fromJson(Model, json);
    expect({ place: model.place, days: model.days, json: toJson(model) }).toEqual({
      place: make(Address, { city: 'c' }),
      days: [new Date(2026, 2, 4)],
      json,
    });
    expect((await show(DisplayHost, { model })).texts('li')).toEqual(['1', '2', 'Mar 4, 2026']);
    const { form, page } = await edit(model);
    await page.click(page.input('b'));
    expect({
      marks: form.value.marks,
      cornerValue: page.input('Corner').value,
      readOnly: page.input('Corner').readOnly,
    }).toEqual({
      marks: ['b'],
      cornerValue: '[1,2]',
      readOnly: true,
    });
  });
});

describe('@Convert', () => {
  const json = { price: LONG, opens: '2026-03-04', closes: '2026-03-05' };

  it('gives the model the app’s type, and JSON the data type, with every digit', () => {
    const shop = fromJson(Shop, json);
    expect({ price: shop.price?.toFixed(), day: shop.opens?.day }).toEqual({
      price: LONG,
      day: 4,
    });
    expect(toJson(create(shop).toModel())).toEqual(jasmine.objectContaining(json));
    expect(() => fromJson(Shop, { price: 'x', opens: '2026-02-30' })).toThrowError(
      /price: "x" is refused[^]*opens:/,
    );
    const came = { price: 1.5, opens: [2026, 3, 4] };
    const form = create(fromJson(Shop, came, { roundTrip: true }));
    expect(toJson(form.toModel())).toEqual(came);
    form.patchValue({ price: new Decimal(2), opens: DateTime.fromISO('2026-04-05') });
    expect(toJson(form.changes())).toEqual({ price: 2, opens: [2026, 4, 5] });
  });

  it('has built-in rules and changes go by the data, and an app’s rules by its type', () => {
    class Model extends Shop {
      @Custom('whole', (it: Decimal | null) => !it || it.isInteger())
      override price: Single<Decimal> | null = null;
      @AsDecimal() @Each(Range(0, 1)) @Unique() shares: Single<Decimal>[] = [];
    }
    const form = create(
      fromJson(Model, { ...json, price: '101.5', closes: json.opens, shares: ['0.5', 2, '0.50'] }),
    );
    expect(brief(form.issues())).toEqual([
      'price:range',
      'price:whole',
      'closes:compare',
      'shares[1]:range',
      'shares[2]:unique',
    ]);
    expect(form.issues()).toEqual(validate(form.toModel()));
    form.patchValue({
      price: new Decimal('101.50'),
      opens: DateTime.fromISO('2026-03-04T09:00', { locale: 'de' }),
    });
    expect(form.hasChanges()).toBeFalse();
  });

  it('gives read the kind that write gives, also while the property is null', () => {
    class Model {
      @Convert('date', {
        read: (it: Date) => DateTime.fromJSDate(it),
        write: (it: DateTime) => it.toJSDate(),
      })
      day: Single<DateTime> | null = null;
      @Convert('currency', {
        read: (it: number) => ({ cents: it * 100, got: typeof it }),
        write: ({ cents }) => cents / 100,
      })
      sum: Single<{ cents: number; got: string }> | null = null;
    }
    const model = fromJson(Model, { day: '2026-03-04', sum: '2' });
    expect({ day: model.day?.day, sum: model.sum, json: toJson(model) }).toEqual({
      day: 4,
      sum: { cents: 200, got: 'number' },
      json: { day: '2026-03-04', sum: 2 },
    });
  });

  it('carries an ignored value from JSON to JSON, whatever it starts as', () => {
    class Cents {
      constructor(readonly count: number) {}
    }
    const AsCents = Convert('integer', {
      read: (count: number) => new Cents(count),
      write: ({ count }: Cents) => count,
    });
    class Invoice {
      @Ignore() @AsCents fee: Single<Cents> | null = null;
      @Ignore() @AsCents tax: Single<Cents> = new Cents(0);
    }
    const json = { fee: 15, tax: 20 };
    for (const roundTrip of [false, true]) {
      const saved = create(fromJson(Invoice, json, { roundTrip })).toModel();
      expect(saved.tax).toEqual(new Cents(20));
      expect(toJson(saved)).toEqual(json);
    }
  });

  it('is displayed as its data type', async () => {
    configure();
    class Model {
      @AsDecimal() price = new Decimal(`1${LONG}`).times(10);
      @AsDay() days = [DateTime.fromISO('2026-03-04')];
      @AsDecimal() @DisplayFormat({ format: { style: 'currency', currency: 'EUR' } }) get total() {
        return this.price.plus(1);
      }
    }
    const page = await show(DisplayHost, { model: new Model() });
    expect(page.texts('dd')).toEqual(['1,123.4567890123456789', 'Mar 4, 2026', '€1,124.46']);
  });
});

describeEditors('@Convert', (material) => {
  it('is edited as its data type, from null and back', async () => {
    const { form, page } = await edit(new Shop());
    await page.fill('Price', LONG);
    await page.fill('Opens', typedDay('2026-03-04', material));
    const { price, opens } = form.controls;
    expect({
      price: price.value?.toFixed(),
      opens: opens.value?.toISODate(),
      priceValue: page.input('Price').value,
    }).toEqual({
      price: LONG,
      opens: '2026-03-04',
      priceValue: LONG,
    });
    opens.setValue(DateTime.fromISO('2026-05-06'));
    await page.fill('Price', '');
    expect({ priceValue: price.value, opensValue: page.input('Opens').value }).toEqual({
      priceValue: null,
      opensValue: typedDay('2026-05-06', material),
    });
  });

  it('keeps text that read refuses, with an error, and adds rows', async () => {
    const read = (text: string) => new URL(text);
    class Model {
      @Convert('text', { read, write: String }) links: Single<URL>[] = [];
    }
    const { form, page } = await edit(new Model());
    await page.click('Add to Links');
    await page.fill('Links 1', 'nowhere');
    expect({
      links1Value: page.input('Links 1').value,
      description: page.described('Links 1'),
    }).toEqual({
      links1Value: 'nowhere',
      description: 'Links 1 is not valid.',
    });
    await page.fill('Links 1', 'https://example.com/');
    expect({ valid: form.valid, host: form.toModel().links[0].host }).toEqual({
      valid: true,
      host: 'example.com',
    });
  });
});
