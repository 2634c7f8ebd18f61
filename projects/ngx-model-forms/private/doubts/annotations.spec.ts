import Decimal from 'decimal.js';
import {
  Attributes,
  DataType,
  Display,
  Each,
  Email,
  Ignore,
  ModelRule,
  Nested,
  Range,
  UIHint,
  Unique,
  validate,
} from 'ngx-model-forms';
import { configure, create, edit } from '../../testing/page';
import { Address } from '../../testing/people';
import { Shop } from '../../testing/shop';

describe('an annotation that cannot mean what it says', () => {
  let warnings: string[];
  beforeEach(() => {
    configure();
    warnings = [];
    spyOn(console, 'warn').and.callFake((text) =>
      warnings.push(text.replace('ngx-model-forms: ', '').replace(/Model\d+/, 'Model')),
    );
  });

  it('is warned of once, with its place and the mend', () => {
    class Model {
      @Email() age = 1;
      @Email() mails = ['a@b'];
      @Each(Email()) counts = [1];
      @Each(Email()) one = '';
      @Each(Unique()) twice = [1];
      @DataType('currency') price = new Decimal(1);
      seen = new Set();
      byId = new Map();
    }
    validate(new Model());
    create(new Model()).load(Object.assign(new Model(), { age: 2, more: 1 }));
    expect(warnings).toEqual([
      'Model.age is a number, which the rule "email" cannot judge. Remove it, or make the property text.',
      'Model.mails is a list, which the rule "email" cannot judge. To judge each item, put it in @Each().',
      jasmine.stringMatching(/^Model.counts has items, and each is a number/),
      jasmine.stringMatching(/^Model.one has @Each, but is one value/),
      jasmine.stringMatching(/^Model.twice has @Unique inside @Each/),
      jasmine.stringMatching(/^Model.price is no currency.*Use @Convert/),
      jasmine.stringMatching(/^Model.seen holds a Set, which JSON would drop. Use an array/),
      jasmine.stringMatching(/^Model.byId holds a Map.*@Dictionary/),
    ]);
  });

  it('is warned of where a model rule’s path leads nowhere, and its issue still counts', () => {
    @ModelRule('fits', () =>
      ['adress.city', 'address.city', 'other.city'].map((path) => ({ path, message: 'No.' })),
    )
    class Model {
      address = new Address();
      @Nested(() => Address) other: Address | null = null;
    }
    expect(
      create(new Model())
        .issues()
        .filter(({ rule }) => rule === 'fits').length,
    ).toBe(3);
    validate(new Model());
    expect(warnings).toEqual([jasmine.stringMatching(/^Model.adress.city does not exist.*"fits"/)]);
  });

  it('is warned of where a data type is unknown or an editor does not fit, and the next one edits', async () => {
    class Model {
      @DataType('curency') price = '';
      @DataType('curency') cost = '';
      @UIHint('tags') counts = [1];
    }
    const { page } = await edit(new Model());
    expect(page.texts('label')).toEqual(['Price', 'Cost', 'Counts 1']);
    expect(warnings).toEqual([
      jasmine.stringMatching(/^The data type "curency", on Model.price, is unknown/),
      jasmine.stringMatching(/^The editor "tags" cannot edit Model.counts/),
    ]);
  });

  it('is not suspected in a sound model', async () => {
    class Model extends Shop {
      @Ignore() cache = new Map();
      @Range(0, 9) digits = '1.50';
    }
    await edit(new Model());
    expect(warnings).toEqual([]);
  });

  it('is refused where it could do harm', () => {
    for (const name of ['onclick', 'ONFOCUS', 'id', 'type', 'value', 'aria-invalid', 'a b']) {
      expect(() => Attributes({ [name]: 'x' })).toThrowError(/cannot set the attribute/);
    }
    for (const span of [0, 13, 1.5]) expect(() => Display({ span })).toThrowError(/1 to 12/);
  });
});
