import {
  DataType,
  DerivedTypes,
  fromJson,
  Ignore,
  List,
  ModelJsonError,
  Nested,
  Required,
  standardSchema,
  toJson,
} from 'ngx-model-forms/model';
import { Address, Contact, Customer, email, EmailContact, make, phone } from '../../testing/people';

class Order {
  @Ignore() id = 0;
  note = '';
  @DataType('integer') quantity: number | null = null;
  price = 0;
  paid = false;
  @DataType('date') due: Date | null = null;
  @DataType('date') dueText = '';
  @DataType('datetime') placed: Date | null = null;
  @Nested(() => Address) address: Address | null = null;
  @List(() => Contact) contacts: Contact[] = [];
  @List('number') scores: number[] = [];

  total() {
    return this.price * (this.quantity ?? 0);
  }
}

function badPaths(data: unknown, options = {}) {
  try {
    fromJson(Order, data, options);
  } catch (error) {
    if (error instanceof ModelJsonError) return error.issues.map(({ path }) => path);
    throw error;
  }
  return [];
}

describe('fromJson', () => {
  const clean = make(Order, {
    id: 7,
    note: '12',
    quantity: 2,
    price: 1.5,
    paid: true,
    due: new Date(2026, 2, 4),
    dueText: '2026-03-04',
    placed: new Date('2026-03-04T08:30:00.123Z'),
    contacts: [email('a@b'), phone('1')],
  });

  it('reads what toJson wrote', () => {
    expect(fromJson(Order, JSON.parse(JSON.stringify(toJson(clean))))).toEqual(clean);
  });

  it('reads JSON as servers send it', () => {
    const data = {
      Id: '7',
      Note: 12,
      Quantity: '2',
      Price: ' 1.50 ',
      Paid: 'True',
      Due: '2026-03-04T00:00:00',
      DueText: '2026-03-04T00:00:00Z',
      Placed: '2026-03-04T09:30:00.1234567+01:00',
      Address: null,
      Scores: null,
      Contacts: [
        { Value: 'a@b', $Type: 'email' },
        { $type: 'phone', value: '1' },
      ],
    };
    expect(fromJson(Order, data)).toEqual(clean);
  });

  it('never moves a calendar date', () => {
    for (const time of ['', 'T00:00:00Z', 'T23:59:59.9999999-10:00', 'T00:00+13', ' 12:00:00']) {
      const order = fromJson(Order, { due: `2026-03-04${time}` });
      expect({ orderDue: order.due, jsonDue: toJson(order)['due'] }).toEqual({
        orderDue: new Date(2026, 2, 4),
        jsonDue: '2026-03-04',
      });
    }
    expect(toJson(make(Order, { due: new Date('2026-03-04') }))['due']).toBe('2026-03-04');
  });

  it('lists every path that is ambiguous or lossy', () => {
    const data = {
      note: 'a',
      Note: 'b',
      quantity: 1.5,
      price: '1,5',
      paid: 'yes',
      due: '03/04/2026',
      dueText: '2026-02-30',
      placed: 1772613000,
      address: 'Paris',
      contacts: [{ $type: 'fax' }, { $type: 'constructor' }, 3],
      scores: [1, '9007199254740993', 2 ** 53, {}],
    };
    expect(badPaths(data)).toEqual([
      'note',
      'quantity',
      'price',
      'paid',
      'due',
      'dueText',
      'placed',
      'address',
      'contacts[0].$type',
      'contacts[1].$type',
      'contacts[2]',
      'scores[1]',
      'scores[2]',
      'scores[3]',
    ]);
    expect(() => fromJson(Order, data)).toThrowError(
      /as \w*Order[^]*due: "03\/04\/2026".*2026-03-04[^]*one of: email, phone/,
    );
    expect([null, [], '{}'].map((it) => badPaths(it))).toEqual([[''], [''], ['']]);
  });

  it('ignores, keeps or rejects unknown keys, and lets none change the class', () => {
    const data = JSON.parse(
      '{"extra":{"__proto__":{"x":1},"a":[1]},"__proto__":{"paid":true},"constructor":1,"total":2,"toString":3}',
    );
    expect(fromJson(Order, data)).toEqual(new Order());
    const kept = fromJson(Order, data, { unknown: 'keep' });
    expect(kept).toEqual(Object.assign(new Order(), { extra: { a: [1] } }));
    expect({ total: kept.total(), extraX: kept['extra'].x, extra: toJson(kept)['extra'] }).toEqual({
      total: 0,
      extraX: undefined,
      extra: { a: [1] },
    });
    expect(badPaths({ extra: 1, contacts: [{ $type: 'email' }] }, { unknown: 'reject' })).toEqual([
      'extra',
    ]);
  });

  it('reads and writes integer discriminators under any key, at any level', () => {
    @DerivedTypes(() => ({ 0: Circle, 1: Box }), { key: 'kind' })
    class Shape {
      name = '';
    }
    class Circle extends Shape {}
    @DerivedTypes(() => ({ 2: Square }), { key: 'kind' })
    class Box extends Shape {}
    class Square extends Box {}
    expect(JSON.stringify([new Circle(), new Square()].map((it) => toJson(it)))).toBe(
      '[{"kind":0,"name":""},{"kind":2,"name":""}]',
    );
    expect([0, '1', 2].map((Kind) => fromJson(Shape, { name: '', Kind }).constructor)).toEqual([
      Circle,
      Box,
      Square,
    ]);
    expect(() => fromJson(Circle, { kind: 1 })).toThrowError(/not a known type/);
  });

  it('stops at the limits, also in data of no declared type', () => {
    let deep = {};
    for (let level = 0; level < 100_000; level++) deep = { deep };
    expect(() => fromJson(Order, deep, { unknown: 'keep' })).toThrowError(/64 levels/);
    expect(() => fromJson(Order, { scores: Array(100_001).fill(0) })).toThrowError(/100,000/);
  });
});

describe('toJson', () => {
  it('writes the discriminator first, and blanks as null when asked', () => {
    expect(JSON.stringify(toJson(email(' '), { blankAsNull: true }))).toBe(
      '{"$type":"email","value":null}',
    );
  });

  it('refuses a value that would not read back', () => {
    for (const price of [NaN, Infinity, 2 ** 53])
      expect(() => toJson(make(Order, { price }))).toThrowError(
        /Order\w*\.price cannot be written/,
      );
    expect(fromJson(Order, toJson(make(Order, { price: 6.02e23 }))).price).toBe(6.02e23);
  });

  it('reads back whatever it writes for a text or list property', () => {
    class Loose {
      text: unknown = '';
      count: unknown = 0;
      list = [new Date(0)];
      bag: object = {};
    }
    const loose = make(Loose, { text: 'x', count: 2, bag: { a: 1, A: [2] } });
    expect(fromJson(Loose, JSON.parse(JSON.stringify(toJson(loose))))).toEqual(loose);
  });
});

describe('standardSchema', () => {
  it('converts, then validates, with paths as lists', () => {
    const { validate } = standardSchema(Customer)['~standard'];
    expect(validate({ Name: 'Al' })).toEqual({ value: make(Customer, { name: 'Al' }) });
    expect(validate({ name: 'Al', contacts: [{ $type: 'email', value: 'x' }] }).issues).toEqual([
      { message: 'Value must be an email address.', path: ['contacts', 0, 'value'] },
    ]);
    expect(validate({ tags: 1 }).issues?.[0].path).toEqual(['tags']);
    expect(validate({ tags: Array(100_001).fill('') }).issues?.length).toBe(1);
  });

  it('keeps the class of an instance, follows the scenario and passes warnings', () => {
    class Model {
      @Required({ except: 'draft' }) a = '';
      @Required({ severity: 'warning' }) b = '';
      @Nested(() => Contact) contact: Contact | null = null;
    }
    const result = standardSchema(Model, { scenario: 'draft' })['~standard'].validate({
      contact: email('a@b'),
    });
    expect(!result.issues && result.value.contact).toBeInstanceOf(EmailContact);
  });
});
