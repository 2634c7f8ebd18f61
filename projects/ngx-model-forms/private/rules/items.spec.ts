import {
  annotate,
  Compare,
  Custom,
  DataType,
  Display,
  Each,
  Email,
  fromJson,
  Hidden,
  List,
  MaxLength,
  MinLength,
  MultipleOf,
  Range,
  Remote,
  Required,
  Unique,
  Uuid,
  validate,
  validateAsync,
  Without,
} from 'ngx-model-forms';
import { create } from '../../testing/page';
import { brief, make } from '../../testing/people';
import { Line, Shop } from '../../testing/shop';

const messages = (model: object, options = {}) => validate(model, options).map((it) => it.message);
const passes = (rule, value: unknown) =>
  !validate(
    Object.assign(
      new (annotate(
        class {
          value = null;
        },
        { value: [rule] },
      ))(),
      { value },
    ),
  ).length;

describe('@Each', () => {
  it('gives each item its rules, its label and its path, in validate and in a form', () => {
    const shop = make(Shop, { emails: ['a@b', '', 'c'] });
    expect(validate(shop).map(({ path, message }) => `${path} ${message}`)).toEqual([
      'emails[1] Address 2 is required.',
      'emails[2] Address 3 must be an email address.',
    ]);
    const form = create(shop);
    expect(form.issues()).toEqual(validate(shop));
    form.controls.emails.add('d');
    expect(form.controls.emails.at(3).errors).toEqual({ email: true });
  });

  it('is inherited rule by rule, and leaves the base as it is', () => {
    class Base {
      @Each(MinLength(2), Required()) @MaxLength(1) tags = ['x', ''];
    }
    class More extends Base {
      @Each(Email(), Without(Required)) override tags = ['x', ''];
    }
    class None extends Base {
      @Without(Each) override tags = ['x', ''];
    }
    expect([Base, More, None].map((type) => brief(validate(new type())))).toEqual([
      ['tags:maxlength', 'tags[0]:minlength', 'tags[1]:required'],
      ['tags:maxlength', 'tags[0]:minlength', 'tags[0]:email'],
      ['tags:maxlength'],
    ]);
  });

  it('gives a callback the object that has the list, at any depth, and follows it', async () => {
    class Model {
      limit = 2;
      @Each(Each(Custom('small', (it: number, model: Model) => it <= model.limit))) grid = [[1, 3]];
      @Each(Remote('free', async (it) => it !== 'x', { debounce: 0 })) names = ['a', 'x'];
    }
    const expected = ['grid[0][1]:small', 'names[1]:free'];
    expect(brief(await validateAsync(new Model()))).toEqual(expected);
    const form = create(new Model());
    expect({ submitted: await form.submit(fail), issues: brief(form.issues()) }).toEqual({
      submitted: false,
      issues: expected,
    });
    form.controls.limit.setValue(3);
    expect(form.controls.grid.valid).toBeTrue();
  });

  it('types the items for JSON', () => {
    class Model {
      @Each(Range(0, 9)) counts: number[] = [];
      @Each(DataType('date')) days: Date[] = [];
      @Each(List(() => Line)) groups: Line[][] = [];
    }
    const read = fromJson(Model, { counts: ['1'], days: ['2026-03-04'], groups: [[{ sku: 'a' }]] });
    expect({ counts: read.counts, days: read.days, groups: read.groups }).toEqual({
      counts: [1],
      days: [new Date(2026, 2, 4)],
      groups: [[make(Line, { sku: 'a' })]],
    });
  });
});

describe('@Unique', () => {
  const lines = (...skus: string[]) => skus.map((sku) => make(Line, { sku }));

  it('marks each later duplicate, and follows edits, moves and removals', () => {
    const form = create(make(Shop, { lines: lines('a', 'b', 'a', 'a') }));
    const list = form.controls.lines;
    expect(brief(form.issues())).toEqual(['lines[2].sku:unique', 'lines[3].sku:unique']);
    expect(form.issues()).toEqual(validate(form.toModel()));
    expect({ errors: list.at(2).controls.sku.errors, source: form.issues()[0].source }).toEqual({
      errors: { unique: true },
      source: 'rule',
    });
    list.removeAt(0);
    list.move(2, 0);
    expect(brief(form.issues())).toEqual(['lines[2].sku:unique']);
    list.at(0).controls.sku.setValue('c');
    expect(form.valid).toBeTrue();
  });

  it('compares whole items by content, days as days, or by a function, and skips empty ones', () => {
    class Model {
      @Unique() points = [{ x: 1 }, { x: 2 }, { x: 1 }];
      @Unique() @List('date') days = [new Date(2026, 2, 4, 9), new Date(2026, 2, 4, 10)];
      @Unique((it: string) => it.toLowerCase()) @Display('Word') words = ['', 'A', '', 'a'];
      @Unique() @Hidden() hidden = [1, 1];
      @Unique(undefined, { except: 'draft' }) drafts = [1, 1];
    }
    expect(brief(validate(new Model(), { scenario: 'draft' }))).toEqual([
      'points[2]:unique',
      'days[1]:unique',
      'words[3]:unique',
    ]);
    expect(messages(new Model())).toContain('Word 4 is already in the list.');
    expect(create(new Model()).issues()).toEqual(validate(new Model()));
  });

  it('refuses a key that the items lack', () => {
    class Model {
      @List(() => Line) @Unique('skew') lines = lines('a');
    }
    expect(() => validate(new Model())).toThrowError(/Model\d*.lines refers to Line\d*.skew/);
  });
});

describe('@MultipleOf and @Uuid', () => {
  it('goes by decimal digits', () => {
    const cases = [
      [0.1, 0.3],
      [0.01, 19.99],
      [0.05, '1.150'],
      [5, -10],
      [1e-7, 3e-7],
      [3, 10n ** 30n * 3n],
      [2, 0],
      [2, null],
    ] as const;
    for (const [step, value] of cases)
      expect(passes(MultipleOf(step), value))
        .withContext(`${value}`)
        .toBeTrue();
    for (const value of [0.35, 0.1 + 0.2, '0.30000000000000000001', 'x', NaN, Infinity]) {
      expect(passes(MultipleOf(0.1), value))
        .withContext(`${value}`)
        .toBeFalse();
    }
    expect(() => MultipleOf(0)).toThrowError(/greater than 0/);
  });

  it('takes a UUID in either case, and nothing around it', () => {
    const id = crypto.randomUUID();
    const texts = [
      id,
      id.toUpperCase(),
      '',
      `{${id}}`,
      `${id}\n`,
      id.replaceAll('-', ''),
      id.slice(1),
    ];
    expect(texts.map((it) => passes(Uuid(), it))).toEqual([
      true,
      true,
      true,
      false,
      false,
      false,
      false,
    ]);
  });

  it('tells a percentage’s bounds as they are typed', () => {
    class Model {
      @DataType('percent') @Range(0, 0.5) @MultipleOf(0.005) rate = 0.701;
    }
    expect(messages(new Model())).toEqual([
      'Rate must be between 0% and 50%.',
      'Rate must be a multiple of 0.5%.',
    ]);
  });
});

describe('@Compare with an order', () => {
  const verdicts = (dataType: string, a: unknown, b: unknown) =>
    (['<', '<=', '>', '>=', '!='] as const)
      .filter((is) => {
        const type = annotate(
          class {
            a = a;
            b = b;
          },
          { a: [DataType(dataType), Compare('b', { is })], b: [DataType(dataType)] },
        );
        return !validate(new type()).length;
      })
      .join(' ');

  it('orders numbers, days, moments and times, and passes an empty side', () => {
    expect(verdicts('number', 2, 10)).toBe('< <= !=');
    expect(verdicts('number', '10.00000000000000000001', 10)).toBe('> >= !=');
    expect(verdicts('number', '1.0', 1)).toBe('<= >=');
    expect(verdicts('date', '2026-03-04', new Date(2026, 2, 4, 15))).toBe('<= >=');
    expect(verdicts('datetime', new Date(1), new Date(0))).toBe('> >= !=');
    expect(verdicts('time', '09:30', '09:30:00')).toBe('<= >=');
    expect(verdicts('time', '09:30', '10:00')).toBe('< <= !=');
    expect(verdicts('text', 'a', 'b')).toBe('!=');
    expect({
      numberVerdicts: verdicts('number', null, 1),
      dateVerdicts: verdicts('date', '2026-03-04', ''),
    }).toEqual({
      numberVerdicts: '< <= > >= !=',
      dateVerdicts: '< <= > >= !=',
    });
  });

  it('compares with a property that only the instance has', () => {
    class Model {
      declare other?: number;
      @Compare('other', { is: '<' }) value = 2;
    }
    expect(brief(validate(make(Model, { other: 1 })))).toEqual(['value:compare']);
  });

  it('has words for numbers and for dates, which the message for equality does not replace', () => {
    class Model {
      least = 2;
      @Compare('least', { is: '>=' }) most = 1;
      start = new Date(1);
      @Compare('start', { is: '>' }) end = new Date(0);
    }
    expect(
      messages(new Model(), {
        messages: { compare: 'gleich', compareAfter: '{label} nach {other}' },
      }),
    ).toEqual(['Most cannot be less than Least.', 'End nach Start']);
    const form = create(new Model());
    expect(form.controls.most.errors).toEqual({ compare: { property: 'least', is: '>=' } });
    form.controls.least.setValue(1);
    expect(form.controls.most.valid).toBeTrue();
    expect(() => Compare('a', { is: '=' as never })).toThrowError(/Use one of/);
  });
});
