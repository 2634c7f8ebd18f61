// Random model classes, each with a way to make random JSON for it. `g` is fast-check's `gen`.
import fc from 'fast-check';
import * as model from 'ngx-model-forms/model';

const { annotate, DataType, Each, List, MaxLength, MinLength, Required } = model;

export const chooser = (g) => ({
  one: (...choices) => choices[g(fc.nat, choices.length - 1)],
  some: (...choices) => choices.filter(() => g(fc.nat, 2) === 2),
  times: (most, make) => Array.from({ length: g(fc.nat, most) }, (_, index) => make(index)),
});

/** Neither reads it as a value of another type. */
const WRONG = [[{ a: 1 }], { a: 1 }];

export const TEXTS = ['', ' ', 'a', 'ab', 'abc', 'AB12', 'abcdef', 'xaby'];
export const NUMBERS = [-1, 0, 0.5, 1, 2, 3, 4, 6, 10, 11];
export const FORMATTED = {
  email: ['a@example.com', 'example.com', ''],
  uuid: ['123e4567-e89b-12d3-a456-426614174000', '123e4567', ''],
  uri: ['https://example.com/a', 'urn:isbn:1', 'no address', ''],
  date: ['2026-03-04', '2026-02-30', 'soon'],
  'date-time': ['2026-03-04T09:30:00Z', '2026-03-04T25:00:00Z'],
};

function simpleValue({ one, some }) {
  const formatted = (rule, format) => () => [one('', null), [rule()], FORMATTED[format]];
  const [initial, annotations, values] = one(
    () => [
      one('', null, 'abc'),
      [
        DataType('text'),
        ...some(
          MinLength(2),
          MaxLength(4),
          model.Pattern(one(/[a-z]+/, 'ab|abc')),
          model.DeniedValues(['ab']),
        ),
      ],
      TEXTS,
    ],
    () => [
      one(null, 0, 2),
      [
        DataType(one('number', 'integer')),
        ...some(
          model.Range(one(0, 1), one(10, null), { minExclusive: one(false, true) }),
          model.MultipleOf(2),
        ),
      ],
      NUMBERS,
    ],
    () => [one(false, null), [DataType('boolean'), ...some(model.RequiredTrue())], [true, false]],
    () => [one(null, 'ab'), [model.Options(['a', 'ab'], { strict: true })], ['a', 'ab', 'zz']],
    () => [one(null, 1), [DataType('number'), model.AllowedValues([1, 2])], NUMBERS],
    () => [null, [DataType('date')], FORMATTED.date],
    () => [null, [DataType('datetime')], FORMATTED['date-time']],
    formatted(model.Email, 'email'),
    formatted(model.Uuid, 'uuid'),
    formatted(model.Url, 'uri'),
  )();
  const hasRequired = annotations.length > 1 && values[0] === true;
  return {
    initial,
    annotations: [...annotations, ...(hasRequired ? [] : some(Required()))],
    values,
  };
}

function randomProperty(choose, depth) {
  const { one, some, times } = choose;
  const simple = () => {
    const { initial, annotations, values } = simpleValue(choose);
    return {
      initial: () => initial,
      annotations,
      data: () => one(...values, ...values, null, one(...WRONG)),
    };
  };
  const list = () => ({
    initial: () => [],
    annotations: [
      List('number'),
      Each(...some(Required(), model.Range(0, 4))),
      ...some(MinLength(2), MaxLength(2), model.Unique(), Required()),
    ],
    data: () => times(3, () => one(...NUMBERS)),
  });
  const dictionary = () => ({
    initial: () => ({}),
    annotations: [
      model.Dictionary('text'),
      Each(...some(Required(), MaxLength(3))),
      ...some(MaxLength(1), Required()),
    ],
    data: () => Object.fromEntries(times(2, (index) => [`key ${index}`, one(...TEXTS, null)])),
  });
  const object = () => {
    const { type, data } = one(randomModel, randomHierarchy)(choose, depth + 1);
    return one(
      {
        initial: () => null,
        annotations: [model.Nested(() => type), ...some(Required())],
        data: () => one(data, data, () => null)(),
      },
      { initial: () => [], annotations: [List(() => type)], data: () => times(2, data) },
    );
  };
  const union = () => {
    const members = { x: randomModel(choose, depth + 1), y: randomModel(choose, depth + 1) };
    return {
      initial: () => null,
      annotations: [model.OneOf(() => ({ x: members.x.type, y: members.y.type }), { key: 'as' })],
      data: () => {
        const as = one('x', 'y', 'x', 'y', 'z');
        return { as, ...members[as]?.data() };
      },
    };
  };
  const untagged = () => {
    const branches = [simpleValue(choose), simpleValue(choose)];
    const parts = some(list, ...(depth < 2 ? [() => randomModel(choose, depth + 1)] : [])).map(
      (make) => make(),
    );
    const annotations = [
      ...branches.map((it) => it.annotations),
      ...parts.map((it) => it.annotations ?? model.Nested(() => it.type)),
    ];
    const values = branches.flatMap((it) => it.values).map((it) => () => it);
    return {
      initial: () => null,
      annotations: [model.AnyOf(...annotations), ...some(Required())],
      data: () => one(...values, ...parts.flatMap(({ data }) => [data, data, data]), () => null)(),
    };
  };
  return one(
    untagged,
    simple,
    simple,
    simple,
    list,
    dictionary,
    ...(depth < 2 ? [object, union] : []),
  )();
}

/** With a `base`, a subclass of it. */
export function randomModel(choose, depth = 0, base = { type: class {}, data: () => ({}) }) {
  const prefix = base.hasFields ? 'own' : 'field';
  const properties = [0, ...choose.times(2, (index) => index + 1)].map((index) => ({
    name: `${prefix}${index}`,
    key: choose.one(`${prefix}${index}`, `${prefix}_no_${index}`),
    ...randomProperty(choose, depth),
  }));
  class Random extends base.type {
    constructor() {
      super();
      for (const { name, initial } of properties) this[name] = initial();
    }
  }
  annotate(
    Random,
    Object.fromEntries(
      properties.map((it) => [it.name, [...it.annotations, model.JsonName(it.key)]]),
    ),
  );
  // A missing key takes the initial value, so only one that starts empty is left out.
  const startsEmpty = ({ initial }) => ['null', '""', '[]'].includes(JSON.stringify(initial()));
  const isSent = (property) => !startsEmpty(property) || choose.one(true, true, true, false);
  const data = () => ({
    ...base.data(),
    ...Object.fromEntries(properties.filter(isSent).map((it) => [it.key, it.data()])),
  });
  return { type: Random, data, hasFields: true };
}

export function randomHierarchy(choose, depth = 0) {
  const base = randomModel(choose, depth);
  const [cat, dog] = [randomModel(choose, depth + 1, base), randomModel(choose, depth + 1, base)];
  annotate(base.type, {}, [
    model.DerivedTypes(() => ({ cat: cat.type, 7: dog.type }), { key: 'kind' }),
  ]);
  const tagged =
    (kind, { data }) =>
    () => ({ kind, ...data() });
  return {
    type: base.type,
    data: () => choose.one(tagged('cat', cat), tagged(7, dog), base.data, tagged('cow', cat))(),
  };
}
