import {
  annotate,
  DataType,
  DerivedTypes,
  fromJson,
  Ignore,
  JsonName,
  List,
  Nested,
  Options,
  SameAs,
  standardSchema,
  toJson,
} from 'ngx-model-forms/model';
import { Stage } from '../../../testing/notations';
import { Address, Contact, Customer, email, make, PhoneContact } from '../../../testing/people';

/** What `data` is read as, for one property with this initial value and these annotations. */
function read(data: unknown, initial: unknown, ...marks) {
  class Holder {
    held = initial;
  }
  return fromJson(annotate(Holder, { held: marks }), { held: data }).held;
}

describe('fromJson, with keys', () => {
  class Ticket {
    id = '';
    openedBy = '';
    @JsonName('@meta.version') version = '';
  }

  it('ignores case, underscores and hyphens', () => {
    for (const key of ['opened_by', 'opened-by', 'OPENED_BY', 'Opened_By', 'openedby'])
      expect(fromJson(Ticket, { [key]: 'x' }, { unknown: 'reject' }).openedBy).toBe('x');
  });

  it('takes the nearest key, in any order, and treats the other as unknown', () => {
    for (const near of ['id', 'ID']) {
      expect(fromJson(Ticket, { _id: 'far', __id: 'far', [near]: 'near' }).id).toBe('near');
      const kept = fromJson(Ticket, { [near]: 'near', _id: 'far' }, { unknown: 'keep' });
      expect({ keptId: kept.id, id: kept['_id'] }).toEqual({ keptId: 'near', id: 'far' });
    }
  });

  it('refuses to choose between equally good keys or properties', () => {
    class Twins {
      ab_c = '';
      a_bc = '';
    }
    expect(() => fromJson(Ticket, { opened_by: 'a', 'opened-by': 'b' })).toThrowError(
      /openedBy: "opened_by" and "opened-by"/,
    );
    expect(() => fromJson(Twins, { abc: 'a' })).toThrowError(/ab_c or a_bc.*@JsonName/);
  });

  it('reads and writes a @JsonName, and takes the property’s own name only for want of it', () => {
    const ticket = fromJson(Ticket, { version: 'old', '@meta.version': '3' });
    expect(toJson(ticket, { naming: 'PascalCase' })['@meta.version']).toBe('3');
    expect(standardSchema(Ticket)['~standard'].validate({ ...ticket })).toEqual({ value: ticket });
  });

  it('lends a @JsonName only to a property of the same name, and lets no two share one', () => {
    class Copy {
      @SameAs(() => Ticket) version = '1';
      @SameAs(() => Ticket, 'version') previous = '0';
    }
    class Clash extends Ticket {
      @JsonName('id') other = '';
    }
    expect(toJson(new Copy())).toEqual({ '@meta.version': '1', previous: '0' });
    for (const use of [() => toJson(new Clash()), () => fromJson(Clash, {})])
      expect(use).toThrowError(/Clash\w* has two properties with the key "id".*id or other/);
  });

  it('leaves the keys of a dictionary alone', () => {
    const words = { first_name: 'a', 'first-name': 'b', firstName: 'c' };
    expect(read(words, {})).toEqual(words);
    expect(read({ zip_code: 1 }, { zipCode: '' })).toEqual({ zipCode: '1' });
  });
});

describe('fromJson, with values', () => {
  const instant = new Date('2027-05-06T07:08:09.250Z');
  const local = new Date(2027, 4, 6, 7, 8, 9, 250);

  it('reads 1 and 0 as booleans, and no other number', () => {
    expect([1, 0, '1', '0'].map((it) => read(it, false))).toEqual([true, false, true, false]);
    for (const bad of [2, -1, 0.5]) expect(() => read(bad, false)).toThrowError(/true, false, 1/);
  });

  it('reads an enum by name, in a list too', () => {
    for (const data of ['InReview', 'IN_REVIEW', 'inReview', '1', 1]) {
      expect({
        fromNumber: read(data, 0, Options(Stage)),
        fromNull: read(data, null, Options(Stage)),
      }).toEqual({ fromNumber: 1, fromNull: 1 });
      expect(read([data], [], Options(Stage))).toEqual([1]);
    }
    expect(() => read('Lost', 0, Options(Stage))).toThrowError(/one of: NotStarted, InReview/);
  });

  it('takes text for an enum’s value before it takes it for a name', () => {
    const sizes = Options({ Small: 'Large', Large: 'l' });
    expect(['Large', 'SMALL', 'other'].map((it) => read(it, '', sizes))).toEqual([
      'Large',
      'Large',
      'other',
    ]);
  });

  it('reads a moment in each notation', () => {
    const cases: [unknown, Date][] = [
      [+instant, instant],
      [`/Date(${+instant})/`, instant],
      [`/Date(${+instant}-0700)/`, instant],
      ['/Date(-1000)/', new Date(-1000)],
      ['2027/05/06 09:08:09.25 +0200', instant],
      ['2027/5/6 7:08:09.250', local],
      [[2027, 5, 6, 7, 8, 9, 250_000_000], local],
      [[2027, 5, 6, 7, 8, 9, 250], local],
      [[2027, 5, 6, 7, 8], new Date(2027, 4, 6, 7, 8)],
    ];
    for (const [data, expected] of cases) {
      expect(read(data, new Date(0))).toEqual(expected);
      expect(read([data], [], List('datetime'))).toEqual([expected]);
      expect(new Date(read(data, '', DataType('datetime')) as string)).toEqual(expected);
    }
  });

  it('reads a day as the same day in any zone, and a time from an array', () => {
    const midnight = Date.UTC(2027, 4, 6);
    const inTokyo = `/Date(${midnight - 9 * 3_600_000}+0900)/`;
    for (const data of [[2027, 5, 6], '2027/05/06', midnight, +new Date(2027, 4, 6), inTokyo]) {
      expect(read(data, null, DataType('date'))).toEqual(new Date(2027, 4, 6));
      expect(read(data, '', DataType('date'))).toBe('2027-05-06');
    }
    expect(read([7, 8], '', DataType('time'))).toBe('07:08');
  });

  it('refuses a date that has no meaning, or two', () => {
    const numbers = [0, 1_800_000_000, 1_800_000_000.25, 253_402_300_799, 1.8e15, 20270506070809];
    for (const data of numbers)
      expect(() => read(data, new Date(0))).toThrowError(/held: [\d.]+ could be seconds/);
    const others = [
      ...[[2027, 0, 6], [2027, 2, 30], [6, 5, 27], [2027, 5], [2027, 5, 6, 7], [], ['2027', 5, 6]],
      ...['05/06/2027', '2027/13/06', '27/05/06', '1800000000000', '/Date(1e99)/'],
      `/Date(${'9'.repeat(20)}+0100)/`,
    ];
    for (const data of others) expect(() => read(data, new Date(0))).toThrowError(/held: /);
  });

  it('reads [] as an empty map, but not as an instance', () => {
    expect(read([], { a: 1 })).toEqual({});
    expect(() => read([1], {})).toThrowError(/not an object/);
    expect(() => fromJson(Customer, { address: [] })).toThrowError(/address: A list is not/);
  });

  it('reads lists of lists by their initial value or their declaration', () => {
    expect(read([['1'], [], null], [[0]])).toEqual([[1], [], null]);
    expect(read([[['1']]], [[[0]]])).toEqual([[[1]]]);
    expect(read([[{ City: 'a' }]], [[new Address()]])).toEqual([[make(Address, { city: 'a' })]]);
    expect(read([[[2027, 5, 6]]], [], List('date'))).toEqual([[new Date(2027, 4, 6)]]);
    expect(() => read([['x']], [[0]])).toThrowError(/held\[0\]\[0\]: "x"/);
  });
});

describe('fromJson, with types', () => {
  it('reads a type from the wrapping key, and refuses one that it does not know', () => {
    const contacts = [{ email: { value: 'a@b' } }, { Phone: {} }];
    expect(fromJson(Customer, { contacts }).contacts).toEqual([email('a@b'), new PhoneContact()]);
    expect(() => fromJson(Contact, { fax: { value: '1' } })).toThrowError(/"fax".*email, phone/);
    expect(fromJson(Contact, { links: { self: '/1' } })).toEqual(new Contact());
  });

  it('takes a key for a property before it takes it for a type', () => {
    @DerivedTypes(() => ({ home: Resident }), { key: 'personKind' })
    class Visitor {
      @Nested(() => Address) home: Address | null = null;
      _personKind = 'other';
    }
    class Resident extends Visitor {}
    expect(fromJson(Visitor, { home: { city: 'a' } }).constructor).toBe(Visitor);
    expect(fromJson(Visitor, toJson(new Visitor()))).toEqual(new Visitor());
    expect(fromJson(Visitor, { person_kind: 'home' }).constructor).toBe(Resident);
  });
});

describe('fromJson, with references', () => {
  class Part {
    name = '';
    @Ignore() kit: Kit | null = null;
    @List(() => Part) parts: Part[] = [];
  }
  class Kit {
    @Nested(() => Part) main: Part | null = null;
    @List(() => Part) parts: Part[] = [];
    notes: object = {};
  }
  const bolt = { $id: '3', Name: 'Bolt' };

  it('gives each use of an object its own copy, also before its $id', () => {
    const data = { $id: '1', Main: { $ref: '3' }, Parts: { $id: '2', $values: [bolt] } };
    const kit = fromJson(Kit, data, { unknown: 'reject' });
    const part = make(Part, { name: 'Bolt' });
    expect({ main: kit.main, parts: kit.parts }).toEqual({ main: part, parts: [part] });
    expect(kit.main).not.toBe(kit.parts[0]);
  });

  it('links an ignored reference back, and refuses a declared one', () => {
    const kit = fromJson(Kit, { $id: '1', main: { ...bolt, kit: { $ref: '1' } } });
    expect(kit.main?.kit).toBe(kit);
    expect(toJson(kit)['main']).toEqual({ name: 'Bolt', parts: [] });
    expect(() => fromJson(Kit, { main: { ...bolt, parts: [{ $ref: '3' }] } })).toThrowError(
      /main\.parts\[0\]: The \$ref "3" is a cycle.*@Ignore/,
    );
  });

  it('refuses a $ref that leads nowhere, or to two objects', () => {
    expect(() => fromJson(Kit, { main: { $ref: '9' } })).toThrowError(/main: .*has no \$id/);
    expect(() => fromJson(Kit, { $ref: '9' })).toThrowError(/only a \$ref/);
    expect(() => fromJson(Kit, { main: { $ref: '3' }, parts: [bolt, { ...bolt }] })).toThrowError(
      /more than one/,
    );
  });

  it('leaves those keys to a dictionary, and to a class that has them', () => {
    class Link {
      $ref = '';
    }
    const notes = { a: { $id: '1', $values: [] }, b: { $ref: '1' } };
    expect(fromJson(Kit, { notes }).notes).toEqual(notes);
    expect(fromJson(Kit, { $id: '7', notes }).notes).toEqual({ a: [], b: [] });
    expect(
      read(
        { $ref: 'x' },
        null,
        Nested(() => Link),
      ),
    ).toEqual(make(Link, { $ref: 'x' }));
  });

  it('refuses references that multiply, wherever they are read', () => {
    const levels = Array.from({ length: 25 }, (_, level) => ({
      $id: String(level + 2),
      parts: level ? Array(5).fill({ $ref: String(level + 1) }) : [],
    }));
    const uses = [{ parts: levels }, { notes: { levels } }, { unknown: levels }];
    for (const data of uses)
      expect(() => fromJson(Kit, { $id: '1', ...data }, { roundTrip: true })).toThrowError(
        /Kit.* is repeated too often by \$ref/,
      );
  });

  it('reads thousands of rows that share one object', () => {
    const parts = Array.from({ length: 30_000 }, () => ({ $ref: '3' }));
    expect(fromJson(Kit, { $id: '1', main: bolt, parts }).parts[29_999].name).toBe('Bolt');
  });
});
