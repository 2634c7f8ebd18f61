import fc from 'fast-check';
import {
  annotate,
  Compare,
  Custom,
  DataType,
  DerivedTypes,
  Display,
  Each,
  Email,
  fromJson,
  Hidden,
  List,
  MaxLength,
  MinLength,
  ModelRule,
  Nested,
  Options,
  Pattern,
  Range,
  Required,
  toJson,
  Unique,
  Uuid,
  validate,
  Without,
} from 'ngx-model-forms';
import { create } from '../../testing/page';
import { Contact, Customer, email, make, phone } from '../../testing/people';

const RUN = { seed: 20261218, numRuns: 150 };

const decorators = [
  () => Required(),
  () => Required({ except: 'draft' }),
  () => Required({ severity: 'warning' }),
  () => MinLength(2),
  () => MaxLength(3),
  () => Pattern(/[a-m]*/g),
  () => Compare('b'),
  () => Display('Label'),
  () => Without(Required),
  () => Display((model: { b: string }) => `Of ${model.b}`),
  () => Hidden((model: { n: number }) => model.n < 0),
  () => Required({ when: (model: { flag: boolean }) => model.flag }),
  () => Custom('short', (_, model: { items: unknown[] }) => model.items.length < 2),
  () => Compare('b', { is: '!=' }),
  () => Uuid(),
  () => Options((model: { b: string }) => [model.b, 'ab'], { strict: true }),
  () => Unique('b'),
  () =>
    Each(
      Display('Part'),
      Custom('low', (item: { n: number }) => item.n < 9),
    ),
  () => Each(Hidden((model: { flag: boolean }) => model.flag)),
];
/** Those past the sixteenth are for lists. */
const picks = fc.array(fc.nat(15), { maxLength: 3 });
const level = fc.record({
  parent: fc.nat(),
  a: picks,
  b: picks,
  child: fc.subarray([0, 10]),
  items: fc.subarray([0, 3, 10, 16, 17, 18]),
  extra: fc.boolean(),
  rule: fc.boolean(),
});
const hierarchy = fc.array(level, { minLength: 1, maxLength: 5 });

function newBase() {
  class Base {
    a: string | null = '';
    b = '';
    @Range(0, 9) n = 0;
    flag = false;
    @DataType('date') day: Date | null = null;
    moment = new Date(0);
    @Nested(() => Base) child: Base | null = null;
    @List(() => Base) items: Base[] = [];
  }
  return Base;
}

function addLevel(classes, { parent, extra, rule, ...properties }) {
  const Parent: new () => object = classes[parent % classes.length];
  class Wider extends Parent {
    @Email() extra = 'x';
  }
  const type = extra ? Wider : class extends Parent {};
  const annotations = Object.entries<number[]>(properties).map(([name, list]) => [
    name,
    list.map((at) => decorators[at]()),
  ]);
  const whole = ModelRule('whole', (model: { flag: boolean }) =>
    model.flag
      ? [
          { path: 'a', message: '{label}!' },
          { path: 'items[0].b', message: '{label}?' },
          { message: 'All' },
        ]
      : [],
  );
  classes.push(annotate(type, Object.fromEntries(annotations), rule ? [whole] : []));
}

function classesFor(levels) {
  const classes = [newBase()];
  levels.forEach((it) => addLevel(classes, it));
  annotate(classes[0], {}, [DerivedTypes(() => ({ ...classes }) as never)]);
  return classes;
}

const text = fc.oneof(
  fc.constantFrom('', ' ', 'ab'),
  fc.string({ maxLength: 5, unit: 'grapheme' }),
);
const data = (depth = 2): fc.Arbitrary<Record<string, unknown>> =>
  fc.record({
    type: fc.nat(),
    a: fc.option(text),
    b: text,
    n: fc.integer({ min: -3, max: 12 }),
    flag: fc.boolean(),
    day: fc.option(fc.nat(20_000).map((days) => new Date(2000, 0, days))),
    moment: fc.nat().map((seconds) => new Date(seconds * 1001)),
    child: depth ? fc.option(data(depth - 1)) : fc.constant(null),
    items: depth ? fc.array(data(depth - 1), { maxLength: 2 }) : fc.constant([]),
  });

function instanceOf(classes, sample) {
  const { type, child, items, ...values } = sample;
  return Object.assign(new classes[type % classes.length](), values, {
    child: child && instanceOf(classes, child),
    items: items.map((item) => instanceOf(classes, item)),
  });
}

describe('over random class hierarchies', () => {
  it('a subclass never changes its parent or siblings', () => {
    fc.assert(
      fc.property(hierarchy, level, data(0), (levels, added, values) => {
        const classes = classesFor(levels);
        const verdicts = () =>
          classes.slice(0, levels.length + 1).map((type) => validate(instanceOf([type], values)));
        const before = verdicts();
        addLevel(classes, added);
        validate(instanceOf(classes.slice(-1), values));
        expect(verdicts()).toEqual(before);
      }),
      RUN,
    );
  });

  it('validate and the form agree, also after edits and loads', () => {
    fc.assert(
      fc.property(
        hierarchy,
        data(),
        data(),
        fc.constantFrom(null, 'draft'),
        (levels, first, second, scenario) => {
          const classes = classesFor(levels);
          const form = create<object>(instanceOf(classes, first), { scenario });
          const agree = () => {
            const expected = validate(form.toModel(), { scenario });
            expect(form.issues()).toEqual(expected);
            expect(form.valid).toBe(expected.every(({ severity }) => severity === 'warning'));
          };
          agree();
          for (const name of ['b', 'n', 'flag', 'items.0.n', 'child.flag']) {
            form.get(name)?.setValue(second[name.split('.').pop() as string]);
            agree();
          }
          form.load(instanceOf(classes, second));
          agree();
        },
      ),
      RUN,
    );
  });

  it('JSON and forms give back what they were given, classes included', () => {
    fc.assert(
      fc.property(hierarchy, data(), (levels, values) => {
        const classes = classesFor(levels);
        const model = instanceOf(classes, values);
        expect(fromJson(classes[0], JSON.parse(JSON.stringify(toJson(model))))).toEqual(model);
        expect(create(model).toModel()).toEqual(model);
      }),
      RUN,
    );
  });
});

describe('over random list operations', () => {
  const contact = fc
    .tuple(fc.boolean(), text)
    .map(([isEmail, value]): Contact => (isEmail ? email(value) : phone(value)));
  const step = fc.record({
    op: fc.constantFrom(
      'edit',
      'add',
      'add',
      'move',
      'remove',
      'clear',
      'load',
      'loadList',
      'reset',
    ),
    at: fc.nat(),
    to: fc.nat(),
    value: text,
    item: contact,
    items: fc.array(contact, { maxLength: 4 }),
  });

  it('the form agrees with a plain array after each step', () => {
    fc.assert(
      fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
        const form = create(new Customer());
        const list = form.controls.contacts;
        let loaded: Contact[] = [];
        let rows: Contact[] = [];
        for (const { op, at, to, value, item, items } of steps) {
          const [from, target, gap] = [at % rows.length, to % rows.length, at % (rows.length + 1)];
          if (op === 'add') {
            list.add(item, gap);
            rows.splice(gap, 0, item);
          } else if (op === 'load') {
            form.load(make(Customer, { contacts: (loaded = items) }));
            rows = [...items];
          } else if (op === 'loadList') {
            list.load(items);
            rows = [...items];
          } else if (op === 'reset') {
            form.reset();
            rows = [...loaded];
          } else if (op === 'clear') {
            list.clear();
            rows = [];
          } else if (rows.length && op === 'edit') {
            list.at(from).controls.value.setValue(value);
            rows[from] = make(rows[from].constructor as typeof Contact, { value });
          } else if (rows.length && op === 'move') {
            list.move(from, target);
            rows.splice(target, 0, ...rows.splice(from, 1));
          } else if (rows.length) {
            list.removeAt(from);
            rows.splice(from, 1);
          }
          const expected = make(Customer, { contacts: rows });
          expect(form.toModel()).toEqual(expected);
          expect(form.issues()).toEqual(validate(expected));
          expect(form.value.contacts).toEqual(rows.map((row) => ({ ...row })));
        }
      }),
      RUN,
    );
  });
});
