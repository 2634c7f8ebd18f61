import { DataType, fromJson, Ignore, Required, toJson } from 'ngx-model-forms/model';

describe('JSON of a value with toJSON', () => {
  class Money {
    constructor(readonly digits: string) {}
    toJSON() {
      return this.digits;
    }
  }
  class Item {
    @Required() name = 'x';
    price: Money | string = new Money('1.5');
    @Ignore() link: URL | string = new URL('https://a.example/');
    service = new Map();
  }

  it('is written without an annotation', () => {
    expect(toJson(new Item())).toEqual({ name: 'x', price: '1.5', link: 'https://a.example/' });
  });

  it('is read as it came, and never gives way to the initial value', () => {
    const sent = { name: 'y', price: '9', link: 'https://b.example/' };
    expect(toJson(fromJson(Item, sent, { unknown: 'reject' }))).toEqual(sent);
    expect(fromJson(Item, { Price: '9' }).price).toBe('9');
    expect(fromJson(Item, toJson(new Item()))).toEqual(new Item());
  });
});

describe('JSON of a number that no number can hold', () => {
  class Totals {
    @DataType('integer') count = 12345678901234567890n;
    @DataType('number') rate = '1';
  }

  it('reads back as a bigint, or as text without an exponent', () => {
    expect(fromJson(Totals, toJson(new Totals()))).toEqual(new Totals());
    expect(fromJson(Totals, { rate: 0.00000001 }).rate).toBe('0.00000001');
  });
});
