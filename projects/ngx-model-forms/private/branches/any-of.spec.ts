import {
  AllowedValues,
  annotate,
  AnyOf,
  Convert,
  DataType,
  Dictionary,
  Display,
  Each,
  Email,
  fromJson,
  JsonName,
  List,
  MaxLength,
  ModelJsonError,
  Nested,
  Options,
  Range,
  Required,
  toJson,
  UIHint,
  validate,
  Value,
  WhenEmpty,
} from 'ngx-model-forms/model';

class Mail {
  @Required() @Email() @JsonName('mail_to') address = '';
}

class Call {
  @Required() number = '';
}

const holding = (...annotations: ((target: never) => void)[]) =>
  annotate(
    class Holder {
      it: unknown = null;
    },
    { it: annotations as never[] },
  );

const read = (type: new () => { it: unknown }, data: unknown) => fromJson(type, { it: data }).it;
const messagesOf = (type: new () => object, it: unknown, options = {}) =>
  validate(Object.assign(new type(), { it }), options).map(({ message }) => message);

describe('@AnyOf', () => {
  const Batch = holding(
    AnyOf(Options(['auto'], { strict: true }), [DataType('integer'), Range(1, null)]),
  );
  const Contact = holding(
    AnyOf(
      DataType('integer'),
      Nested(() => Mail),
      Nested(() => Call),
      List(() => Mail),
    ),
  );

  it('judges a value by the rules of the branch whose type it has', () => {
    const verdicts = [null, 'auto', 4, 0, 'four', '4', '', 1.5, true].map((it) =>
      messagesOf(Batch, it).join(),
    );
    const [notOffered, noType] = [
      'It must be one of the choices.',
      'It is not of a type that is allowed here.',
    ];
    expect(verdicts).toEqual([
      ...['', '', '', 'It must be at least 1.', notOffered, notOffered],
      ...[noType, noType, noType],
    ]);
  });

  it('reads an object as the class whose keys it has, and writes it back', () => {
    for (const [data, type] of [
      [{ mail_to: 'a@b.c' }, Mail],
      [{ number: '1' }, Call],
      [{ number: '' }, Call],
      [[{ mail_to: 'a@b.c' }], Array],
    ] as const) {
      const model = fromJson(Contact, { it: data });
      expect(model.it).toBeInstanceOf(type);
      expect(toJson(model)).toEqual({ it: data });
    }
  });

  it('reports the first error inside on the property, in the language of the messages', () => {
    const wording = { messages: { required: '{label} fehlt.' } };
    expect(messagesOf(Contact, new Mail(), wording)).toEqual(['It: Address fehlt.']);
    expect(messagesOf(Contact, { number: '' })).toEqual(['It: Number is required.']);
    const [issue] = validate(Object.assign(new Contact(), { it: [new Mail()] }));
    expect([issue.path, issue.rule]).toEqual(['it', 'anyOf']);
  });

  it('keeps a single value of no branch as it came, and refuses an object that it cannot read', () => {
    expect(toJson(fromJson(Contact, { it: '7' }))).toEqual({ it: '7' });
    expect(() => read(Contact, [7])).toThrowError(ModelJsonError, /it\[0\]: 7 is not an object/);
  });

  it('tells objects apart by a constant, and by the type of a value', () => {
    class On {
      @AllowedValues([true]) enabled = true;
    }
    class Off {
      @AllowedValues([false]) enabled = false;
    }
    class ByName {
      @DataType('text') id = '';
    }
    class ByNumber {
      @DataType('integer') id = 0;
    }
    const Setting = holding(AnyOf(...[On, Off, ByName, ByNumber].map((it) => Nested(() => it))));
    const all = [{ enabled: true }, { enabled: false }, { id: '5' }, { id: 5 }];
    expect(all.map((it) => Object(read(Setting, it)).constructor)).toEqual([
      ...[On, Off, ByName, ByNumber],
    ]);
  });

  it('prefers free JSON to a class that would drop a key', () => {
    const Open = holding(
      AnyOf(
        Nested(() => Call),
        [Value(), UIHint('json')],
      ),
    );
    expect(read(Open, { number: '1' })).toBeInstanceOf(Call);
    expect(read(Open, { number: '1', note: 2 })).toEqual({ number: '1', note: 2 });
  });

  it('reads and writes dates and conversions, and not in the notation of another branch', () => {
    const When = holding(
      AnyOf(DataType('integer'), DataType('date'), DataType('datetime'), Dictionary('date')),
    );
    for (const data of [5, '2026-03-04', '2026-03-04T09:30:00.000Z', { a: '2026-03-04' }]) {
      expect(toJson(fromJson(When, { it: data }))).toEqual({ it: data });
    }
    const model = fromJson(When, { it: 1_700_000_000_000 }, { roundTrip: true });
    model.it = new Date('2026-03-04T09:30:00.000Z');
    expect(toJson(model)).toEqual({ it: '2026-03-04T09:30:00.000Z' });

    const conversion = { read: (it: string) => new URL(it), write: (it: URL) => it.href };
    const Link = holding(AnyOf(DataType('integer'), Convert('url', conversion)));
    expect(read(Link, 'https://example.com/')).toBeInstanceOf(URL);
    expect(toJson(fromJson(Link, { it: 'https://example.com/' }))).toEqual({
      it: 'https://example.com/',
    });
  });

  it('declares the items of a list and the values of a dictionary', () => {
    const item = () =>
      Each(
        AnyOf(
          DataType('boolean'),
          List('text'),
          Nested(() => Mail),
        ),
      );
    const [mail, wrong] = [{ mail_to: 'a@b.c' }, 'yes'];
    for (const [type, data, path] of [
      [holding(List('json'), item()), [true, ['a'], mail, wrong], 'it[3]'],
      [holding(Dictionary('json'), item()), { a: ['a'], b: mail, c: wrong }, 'it.c'],
    ] as const) {
      const model = fromJson(type, { it: data });
      expect(toJson(model)).toEqual({ it: data });
      expect(validate(model).map((it) => it.path)).toEqual([path]);
    }
  });

  it('goes by the scenario and the conventions', () => {
    const Code = holding(
      AnyOf(DataType('integer'), [DataType('text'), MaxLength(3, { on: 'short' })]),
    );
    const conventions = ({ dataType }: { dataType: string }) => dataType === 'text' && [Email()];
    expect(
      [{}, { scenario: 'short' }, { conventions }].map((it) => messagesOf(Code, 'abcd', it)),
    ).toEqual([[], ['It must have at most 3 characters.'], ['It must be an email address.']]);
  });

  it('is empty only as null under `onlyNull`', () => {
    const branches = () => AnyOf(DataType('text'), List('text'));
    const written = (type: new () => object) =>
      [null, '', []].map((it) => toJson(Object.assign(new type(), { it })));
    expect(written(holding(branches(), WhenEmpty('omit')))).toEqual([{}, {}, {}]);
    expect(written(holding(branches(), WhenEmpty('omit', { onlyNull: true })))).toEqual([
      ...[{}, { it: '' }, { it: [] }],
    ]);
  });

  it('reads deep data whose every level fits two branches, without trying each way anew', () => {
    let made = 0;
    class Left {
      @Display('Next') next: unknown = null;
      constructor() {
        made++;
      }
    }
    class Right extends Left {
      extra = 0;
    }
    annotate(Left, {
      next: [
        AnyOf(
          Nested(() => Left),
          Nested(() => Right),
        ),
      ],
    });
    const data = Array.from({ length: 25 }).reduce((next) => ({ next }), null);
    expect(toJson(fromJson(Left, data))).toEqual(data as never);
    expect(made).toBeLessThan(2000);
  });

  it('needs two branches', () => {
    expect(() => AnyOf(DataType('text'))).toThrowError(/two or more branches/);
  });
});

describe('A dictionary of values that each have @Value', () => {
  it('is written under its own keys', () => {
    const type = holding(
      Dictionary('json'),
      Each(
        Value(),
        Nested(() => Object),
      ),
    );
    const json = { it: { first: { a: 1 }, second: { b: 2 } } };
    expect(toJson(fromJson(type, json))).toEqual(json);
  });
});
