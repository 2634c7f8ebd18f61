import {
  DerivedTypes,
  Dictionary,
  fromJson,
  Ignore,
  JsonName,
  List,
  MaxLength,
  MinLength,
  toFormData,
  toJson,
  validate,
  WhenEmpty,
} from 'ngx-model-forms/model';
import { create } from '../../../testing/page';

describe('@WhenEmpty', () => {
  class Profile {
    @WhenEmpty('omit') name = '';
    @WhenEmpty('omit') age: number | null = 0;
    @WhenEmpty('omit') @List('text') @MinLength(2) tags: string[] = [];
    @WhenEmpty('omit') @Dictionary('text') links: Record<string, string> = {};
    @WhenEmpty('null') email = ' ';
  }

  it('leaves a key out or writes null, and an empty list then passes its rules', () => {
    expect(toJson(new Profile())).toEqual({ age: 0, email: null });
    expect(toFormData(new Profile()).has('name')).toBeFalse();
    expect(validate(new Profile())).toEqual([]);
    const form = create(new Profile());
    form.controls.tags.add('a');
    expect(form.issues().map(({ rule }) => rule)).toEqual(['minlength']);
    form.controls.tags.clear();
    expect(form.valid).toBeTrue();
  });

  it('gives back what came empty, and keeps a cleared value in a patch', () => {
    const came = { name: '', age: 3, tags: [], links: {}, email: 'a' };
    const form = create(fromJson(Profile, came, { roundTrip: true }));
    expect(toJson(form.toModel())).toEqual(came);
    form.patchValue({ age: null, email: '' });
    expect(toJson(form.toModel())).toEqual({ name: '', tags: [], links: {}, email: null });
    expect(toJson(form.changes())).toEqual({ age: null, email: null });
  });

  it('refuses any other argument', () => {
    expect(() => WhenEmpty('zero' as never)).toThrowError(/Give 'omit' or 'null'/);
  });
});

describe('A class with several tags', () => {
  @DerivedTypes(() => ({ sepa: Transfer, swift: Transfer }), { key: 'pay_by', requireTag: true })
  class Payment {}
  class Transfer extends Payment {
    @Ignore() @JsonName('pay_by') payBy = '';
  }

  it('writes the one that its property holds, or else the first', () => {
    expect(toJson(new Transfer())).toEqual({ pay_by: 'sepa' });
    expect(toJson(fromJson(Payment, { pay_by: 'swift' }))).toEqual({ pay_by: 'swift' });
    const edited = fromJson(Transfer, { pay_by: 'swift' }, { roundTrip: true });
    edited.payBy = 'sepa';
    expect(toJson(edited)).toEqual({ pay_by: 'sepa' });
  });

  it('needs a tag under requireTag, unless the class is known', () => {
    expect(() => fromJson(Payment, {})).toThrowError(/pay_by: The type is missing/);
    expect(fromJson(Transfer, {})).toBeInstanceOf(Transfer);
  });
});

describe('@JsonName', () => {
  it('can claim a key that is otherwise never read', () => {
    class Car {
      @JsonName('constructor') @MaxLength(1, { codePoints: true }) maker = '';
    }
    const car = fromJson(Car, { constructor: '😀' });
    expect({ class: car.constructor, maker: car.maker, issues: validate(car) }).toEqual({
      class: Car,
      maker: '😀',
      issues: [],
    });
  });
});
