import Decimal from 'decimal.js';
import {
  annotate,
  Annotation,
  compose,
  DataType,
  Dictionary,
  Display,
  DisplayFormat,
  Email,
  fromJson,
  Hidden,
  Ignore,
  List,
  ModelFormOptions,
  Nested,
  OneOf,
  Options,
  ReadOnly,
  toJson,
  UIHint,
} from 'ngx-model-forms';
import { describeEditors } from '../../../testing/editor-sets';
import { create, edit } from '../../../testing/page';
import { Address, make, UsAddress } from '../../../testing/people';
import { AsDecimal, Card, Cash } from '../../../testing/shop';

/** A class whose one property is `value`. */
function holding(initial: unknown, ...annotations: Annotation[]) {
  class Holder {
    value = initial;
  }
  return annotate(Holder, { value: annotations });
}

const Money = (currency: string) =>
  compose(DataType('currency'), DisplayFormat({ format: { currency } }));
const labelled = (label: string) => Options([{ value: 1, label }]);

type Case = [from: ReturnType<typeof holding>, value: unknown, to: ReturnType<typeof holding>];

const OTHER_MEANINGS: Record<string, Case> = {
  'text into a boolean': [holding(''), 'abc', holding(false)],
  'text into a checkbox that holds text': [
    holding(''),
    'abc',
    holding('N', UIHint('checkbox', { trueValue: 'Y', falseValue: 'N' })),
  ],
  'text into a number': [holding(''), '5', holding(0)],
  'a number into text': [holding(0), 5, holding('')],
  'a number into a property of unknown type': [holding(0), 5, holding(null)],
  'an amount into a percentage': [
    holding(0, DataType('currency')),
    15,
    holding(0, DataType('percent')),
  ],
  'a number into a percentage by hint': [holding(0), 15, holding(0, UIHint('percent'))],
  'euros into dollars': [holding(0, Money('EUR')), 15, holding(0, Money('USD'))],
  'metres into feet': [
    holding(0, Display({ suffix: 'm' })),
    3,
    holding(0, Display({ suffix: 'ft' })),
  ],
  'a fraction into an integer': [holding(0), 1.5, holding(0, DataType('integer'))],
  'a password into text': [holding('', DataType('password')), 'secret', holding('')],
  'an email address into a phone number': [
    holding('', Email()),
    'a@b',
    holding('', DataType('tel')),
  ],
  'two lines into a box for one': [holding('', DataType('multiline')), 'a\nb', holding('')],
  'a day as text into a Date': [
    holding('', DataType('date')),
    '2026-03-04',
    holding(null, DataType('date')),
  ],
  'a Decimal into a number': [holding(null, AsDecimal()), new Decimal(2), holding(0)],
  'text that is not on offer': [holding(''), 'abc', holding('a', Options(['a']))],
  'an id that stands for another option': [
    holding(0, labelled('Card')),
    1,
    holding(0, labelled('Bank')),
  ],
  'a number into a dictionary': [holding(0), 8, holding({}, Dictionary('number'))],
  'texts into a list of numbers': [holding([], List('text')), ['a'], holding([], List('number'))],
  'rows of another class': [
    holding(
      [],
      List(() => Card),
    ),
    [new Card()],
    holding(
      [],
      List(() => Cash),
    ),
  ],
  'an object of another class': [
    holding(
      null,
      Nested(() => Card),
    ),
    new Card(),
    holding(
      null,
      Nested(() => Cash),
    ),
  ],
  'a literal with other keys': [holding({ width: 0 }), { width: 2 }, holding({ radius: 0 })],
};

const OWN_VALUES: Record<string, Case> = {
  'a read-only value': [holding(1, ReadOnly()), 3, holding(0, ReadOnly())],
  'a hidden value into a visible field': [holding('', Hidden()), 'token', holding('')],
  'a value into a field that is hidden now': [
    holding(''),
    'a',
    holding(
      'own',
      Hidden(() => true),
    ),
  ],
  'an initial value that nobody edited': [holding(80), 80, holding(443)],
};

const SAME_MEANINGS: Record<string, Case> = {
  'a number': [holding(80), 8080, holding(443)],
  'text into an email address': [holding(''), 'a@b', holding('', Email())],
  'a whole number into an integer': [holding(0), 2, holding(null, DataType('integer'))],
  'a number that was cleared': [holding(1), null, holding(2)],
  'text that is on offer': [holding(''), 'b', holding('a', Options(['a', 'b']))],
  'a Decimal': [holding(null, AsDecimal()), new Decimal(2), holding(null, AsDecimal())],
  'a list': [holding([], List('number')), [1], holding([0])],
  'an object of a subclass': [
    holding(
      null,
      Nested(() => UsAddress),
    ),
    new UsAddress(),
    holding(
      null,
      Nested(() => Address),
    ),
  ],
  'a literal': [holding({ width: 0 }), { width: 2 }, holding({ width: 1 })],
};

describe('changeType', () => {
  for (const [name, [from, value, to]] of Object.entries({ ...OTHER_MEANINGS, ...OWN_VALUES })) {
    it(`does not carry ${name}, and has it again after changing back`, () => {
      const form = create(make(from, { value }));
      form.changeType(to);
      expect(form.toModel()).toEqual(new to());
      if (name in OTHER_MEANINGS) form.get('value')?.reset();
      expect(form.toModel()).withContext('after resetting the field').toEqual(new to());
      form.changeType(from);
      expect(form.toModel()).withContext('changed back').toEqual(make(from, { value }));
      expect(form.hasChanges()).withContext('hasChanges').toBeFalse();
    });
  }

  for (const [name, [from, value, to]] of Object.entries(SAME_MEANINGS)) {
    it(`carries ${name}`, () => {
      const form = create(make(from, { value }));
      form.changeType(to);
      expect(form.toModel()).toEqual(make(to, { value }));
    });
  }

  it('carries a loaded id of the common base, but not a value that each subclass sets', () => {
    class Payment {
      @Hidden() id = 0;
      @Ignore() key = crypto.randomUUID();
      @ReadOnly() fee = 0;
    }
    class ByCard extends Payment {
      override fee = 2.5;
    }
    class ByBank extends Payment {}
    const loaded = make(ByCard, { id: 7, fee: 3 });
    const form = create<Payment>(loaded);
    form.changeType(ByBank);
    expect(form.toModel()).toEqual(make(ByBank, { id: 7, key: loaded.key, fee: 0 }));
  });

  it('writes a value that the old class left out, where the new class starts with another', () => {
    const form = create(fromJson(holding(80), {}, { roundTrip: true }));
    form.changeType(holding(443));
    form.patchValue({ value: 80 });
    expect(toJson(form.toModel())).toEqual({ value: 80 });
  });

  it('changes a nested object to the related class that the new class starts with', () => {
    const [plain, american] = [holding(new Address()), holding(new UsAddress())];
    const form = create(make(plain, { value: make(Address, { city: 'Rome' }) }));
    form.changeType(american);
    expect(form.toModel().value).toEqual(make(UsAddress, { city: 'Rome' }));
    form.changeType(plain);
    expect(form.toModel().value).toEqual(make(Address, { city: 'Rome' }));
  });

  it('restores through other classes, with shared values as last edited, until the next load', () => {
    class First {
      name = '';
      code = '';
    }
    class Second {
      name = '';
    }
    class Third extends Second {}
    const form = create<Second>(make(First, { name: 'old', code: 'x' }));
    form.changeType(Second);
    form.controls.name.setValue('new');
    form.changeType(Third);
    form.changeType(First);
    expect(form.toModel()).toEqual(make(First, { name: 'new', code: 'x' }));
    form.load(new Second());
    form.changeType(First);
    expect(form.toModel()).toEqual(new First());
  });
});

describeEditors('the button that changes a class', () => {
  const editUnion = (first, second, options?: ModelFormOptions) => {
    const type = holding(
      new first(),
      OneOf(() => ({ first, second })),
    );
    return edit(fromJson(type, { value: { $type: 'first' } }), options);
  };

  it('leaves a box that reads its text by the new class', async () => {
    const { form, page } = await editUnion(holding(''), holding(null, DataType('number')));
    await page.fill('Value', 'abc');
    await page.click('Change to Second');
    await page.fill('Value', '5');
    expect(toJson(form.toModel())).toEqual({ value: { $type: 'second', value: 5 } });
  });

  it('carries an initial value that the user has typed', async () => {
    const { page } = await editUnion(holding(80), holding(443));
    await page.fill('Value', '80');
    await page.click('Change to Second');
    expect(page.input('Value').value).toBe('80');
  });

  it('keeps text that cannot be read, in a field that means the same', async () => {
    const { form, page } = await editUnion(holding(1), holding(2));
    await page.fill('Value', '12abc');
    await page.click('Change to Second');
    expect({ text: page.input('Value').value, valid: form.valid }).toEqual({
      text: '12abc',
      valid: false,
    });
  });

  it('keeps what updateOn holds back for the class that it was typed in', async () => {
    const { form, page } = await editUnion(holding(''), holding(false), { updateOn: 'submit' });
    await page.fill('Value', 'abc');
    await page.click('Change to Second');
    await form.submit((it) =>
      expect(toJson(it)).toEqual({ value: { $type: 'second', value: false } }),
    );
    await page.click('Change to First');
    expect(page.input('Value').value).toBe('abc');
  });

  it('is not needed for a load of another class to forget the kind of value', async () => {
    const { form, page } = await edit(make(holding(''), { value: 'abc' }));
    form.load(new (holding(null, DataType('number')))());
    await page.settle();
    await page.fill('Value', '5');
    expect(form.toModel().value).toBe(5);
  });
});
