import {
  AllowedValues,
  annotate,
  Compare,
  CreditCard,
  Custom,
  defineRule,
  DeniedValues,
  Display,
  Email,
  FileExtensions,
  Hidden,
  List,
  MaxFileSize,
  MaxLength,
  MinLength,
  ModelRule,
  Nested,
  Pattern,
  Phone,
  Range,
  Remote,
  Required,
  RequiredTrue,
  StringLength,
  Url,
  validate,
  validateAsync,
} from 'ngx-model-forms/model';
import { NEVER, of } from 'rxjs';
import { Address, brief, Customer, email, make, phone, UsAddress } from '../../testing/people';

const issuesFor = (rule, value, options = {}) =>
  validate(Object.assign(new (annotate(class {}, { value: [rule] }))(), { value }), options);
const file = (name: string, size = 1) => new File(['x'.repeat(size)], name);

describe('rules', () => {
  const day = (date: number) => new Date(2026, 2, date);
  const table: [string, unknown, unknown[], unknown[]][] = [
    ['Required', Required(), [0, false, 'a', [null]], [null, undefined, '', ' \t\u00a0', []]],
    ['Required allowEmpty', Required({ allowEmpty: true }), ['', ' '], [null]],
    ['RequiredTrue', RequiredTrue(), [true], [false, null, '', 'true', 1]],
    [
      'StringLength',
      StringLength(3, { min: 2 }),
      ['ab', ' a ', '😀', '', '     '],
      ['a', 'abcd', 12],
    ],
    ['MinLength', MinLength(1), [[0], null], [[]]],
    ['MaxLength', MaxLength(1), [[0], 'a'], [[0, 0], 'ab']],
    ['Range', Range(1, 5), [1, 5, '2.5', ''], [0, 5.01, NaN, 'x', '0x2', true, [2], day(1)]],
    ['Range exclusive', Range(0, null, { minExclusive: true }), [1e-9], [0, -1]],
    [
      'Range of dates',
      Range(day(2), day(4)),
      [day(2), '2026-03-04', new Date('2026-03-02'), new Date('2026-03-04')],
      [day(1), '2026-03-05', '03/03/2026', 3],
    ],
    ['Pattern', Pattern('cat|category'), ['cat', 'category'], ['cats', 'a cat', 'cat\n']],
    ['Pattern with the m flag', Pattern(/^\d$/m), ['1', 1], ['1\n2', 'a\n1']],
    ['Email', Email(), ['a@b', 'ü@例え.jp', ''], ['a', '@a', 'a@', 'a@b@c', 'a b@c', 'a@b\n', 5]],
    [
      'Phone',
      Phone(),
      ['+44 (20) 7946.0000', '5 EXT. 2', '5x2 '],
      ['+', '5 x', '5x2x3', 'x2', '5a', '5 ext 2 3', 5],
    ],
    [
      'Url',
      Url(),
      ['HTTP://a.example', 'ftp://a/b c'],
      ['a.example', 'javascript:1', 'http://', 'http://a b', 5],
    ],
    ['CreditCard', CreditCard(), ['4111 1111-1111 1111', '18'], ['4111111111111112', '18a', 18]],
    ['AllowedValues', AllowedValues([1, 'a']), [1, 'a', null], ['1', 'A', false]],
    ['DeniedValues', DeniedValues([0, '']), ['0', false, ''], [0]],
    [
      'FileExtensions',
      FileExtensions(['png', '.tar.gz']),
      [file('a.PNG'), 'b.tar.gz', []],
      [file('png'), [file('a.png'), file('a.png.exe')]],
    ],
    ['MaxFileSize', MaxFileSize(2), [file('a', 2)], [file('a', 3), [file('a'), file('b', 3)]]],
  ];
  for (const [name, rule, passing, failing] of table) {
    it(name, () => {
      expect(passing.filter((value) => issuesFor(rule, value).length))
        .withContext('refused')
        .toEqual([]);
      expect(failing.filter((value) => !issuesFor(rule, value).length))
        .withContext('let through')
        .toEqual([]);
    });
  }

  it('gives a verdict on a megabyte of hostile text', () => {
    const texts = ['1', ' ', 'x', '@', '0', '1 ', 'é'].flatMap((unit) => [
      `${unit.repeat(2 ** 20)}!`,
      `http://${unit.repeat(2 ** 20)}[`,
    ]);
    for (const rule of [Phone(), Url(), CreditCard(), Range(1, 2), Range(new Date(0), null)]) {
      expect(texts.every((text) => issuesFor(rule, text).length === 1)).toBeTrue();
    }
    expect(issuesFor(Email(), 'a'.repeat(2 ** 20)).length).toBe(1);
  });

  it('words messages with placeholders', () => {
    const said = (rule, value) => issuesFor(rule, value)[0].message;
    expect(said(MaxLength(2), 'abc')).toBe('Value must have at most 2 characters.');
    expect(said(MinLength(1), [])).toBe('Value must have at least 1 item.');
    expect(said(Range(1, 1000), 0)).toBe('Value must be between 1 and 1000.');
    expect(said(Range(null, 0.5, { maxExclusive: true }), 1)).toBe('Value must be less than 0.5.');
    expect(said(Range(day(2), null), day(1))).toBe('Value must be Mar 2, 2026 or later.');
    expect(said(MaxFileSize(1024), file('a', 1025))).toBe('Value must be no larger than 1 kB.');
    expect(said(MaxLength(1, { message: '{label} > {max} {what}' }), 'ab')).toBe(
      'Value > 1 {what}',
    );
    expect(said(DeniedValues(['$& {label}']), '$& {label}')).toBe('Value cannot be $& {label}.');
    expect(issuesFor(Required(), '', { messages: { required: '{label} fehlt' } })[0].message).toBe(
      'Value fehlt',
    );
  });

  it('compares with another property, by its label', () => {
    class Model {
      @Display('Secret') password = 'a';
      @Compare('password') again = '';
    }
    expect(validate(new Model())[0].message).toBe('Again must match Secret.');
    expect(validate(make(Model, { again: 'a' }))).toEqual([]);
  });

  it('follows when, on, except, severity and @Hidden', () => {
    class Model {
      company = false;
      @Required({ when: (model) => model.company }) vat = '';
      @Required({ except: 'draft' }) title = '';
      @Required({ on: ['edit', 'copy'] }) id = '';
      @Required({ severity: 'warning' }) note = '';
      @Hidden((model) => !model.company) address = new Address();
    }
    expect(brief(validate(new Model()))).toEqual(['title:required', 'note:required']);
    expect(validate(new Model(), { scenario: 'draft' })).toEqual([
      {
        path: 'note',
        rule: 'required',
        message: 'Note is required.',
        severity: 'warning',
        source: 'rule',
      },
    ]);
    expect(
      validate(make(Model, { company: true }), { scenario: 'copy' }).map(({ path }) => path),
    ).toEqual(['vat', 'title', 'id', 'note', 'address.city']);
  });

  it('makes rules with defineRule', () => {
    const MultipleOf = defineRule({
      key: 'multipleOf',
      message: '{label}: steps of {step}',
      test: (value: number, { step }: { step: number }) => value % step === 0,
    });
    expect(issuesFor(MultipleOf({ step: 5 }), 7)[0].message).toBe('Value: steps of 5');
    expect(issuesFor(MultipleOf({ step: 5, on: 'other' }), 7)).toEqual([]);
  });

  it('never takes a promise for a pass', () => {
    expect(() => issuesFor(Custom('late', (async () => false) as never), 'a')).toThrowError(
      /"late".*@Remote/,
    );
  });
});

describe('validate', () => {
  it('follows runtime classes at any depth, and reads a literal as the declared class', () => {
    const customer = make(Customer, {
      name: 'Al',
      address: new UsAddress(),
      contacts: [email('x'), phone('x'), { value: '' }],
    });
    expect(brief(validate(customer))).toEqual([
      'address.city:required',
      'address.state:required',
      'contacts[0].value:email',
      'contacts[1].value:phone',
      'contacts[2].value:required',
    ]);
  });

  it('puts model rules on their paths', () => {
    @ModelRule('area', () => [
      { path: 'address.zip', message: '{label} is out of area' },
      { message: 'Whole' },
    ])
    class Order {
      address = make(Address, { city: 'a' });
    }
    expect(
      validate(new Order()).map(({ path, message, source }) => [path, message, source]),
    ).toEqual([
      ['address.zip', 'Zip is out of area', 'model'],
      ['', 'Whole', 'model'],
    ]);
  });

  it('refuses what is not an instance', () => {
    for (const bad of [null, {}, [], 'a'])
      expect(() => validate(bad as object)).toThrowError(/fromJson/);
  });

  it('stops at the limits, naming the place', () => {
    class Tree {
      @Nested(() => Tree) next: Tree | null = null;
      @List('number') items: number[] = [];
      parent: unknown = null;
    }
    const chain = (length: number) =>
      make(Tree, { next: length ? chain(length - 1) : null, items: null as never });
    expect(validate(chain(64))).toEqual([]);
    expect(() => validate(chain(65))).toThrowError(/Tree\w*\.next\.next.* more than 64 levels/);
    expect(validate(make(Tree, { items: Array(100_000).fill(1) }))).toEqual([]);
    expect(() => validate(make(Tree, { items: Array(100_001).fill(1) }))).toThrowError(
      /items has more than 100,000/,
    );
    const loop = make(Tree, { next: new Tree() });
    (loop.next as Tree).parent = loop;
    expect(validate(loop)).toEqual([]);
    (loop.next as Tree).next = loop;
    expect(() => validate(loop)).toThrowError(/next\.next is a cycle.*@Ignore/);
  });
});

describe('validateAsync', () => {
  it('adds remote rules, and a failed check is no pass', async () => {
    const unasked = jasmine.createSpy();
    class Model {
      @Remote('taken', async () => 'Taken') a = 'x';
      @Remote('fine', () => of(true)) b = 'x';
      @Remote('down', () => Promise.reject(new Error())) c = 'x';
      @Remote('slow', () => NEVER, { timeout: 1 }) d = 'x';
      @Email() @Remote('skipped', unasked) e = 'x';
      @Remote('skipped', unasked) f = '';
    }
    expect((await validateAsync(new Model())).map(({ message }) => message)).toEqual([
      'Taken',
      'C could not be checked. Please try again.',
      'Checking D took too long. Please try again.',
      'E must be an email address.',
    ]);
    expect(brief(validate(new Model()))).toEqual(['e:email']);
    expect(unasked).not.toHaveBeenCalled();
  });

  it('stops when its signal aborts', async () => {
    let seen!: AbortSignal;
    class Model {
      @Remote('slow', (_value, _model, signal) => ((seen = signal), NEVER)) a = 'x';
    }
    const caller = new AbortController();
    const result = validateAsync(new Model(), { signal: caller.signal });
    caller.abort();
    await expectAsync(result).toBeRejected();
    expect(seen.aborted).toBeTrue();
  });
});
