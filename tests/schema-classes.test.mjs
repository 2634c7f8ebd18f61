import assert from 'node:assert/strict';
import { annotate, Display, fromJson, toJson, validate } from 'ngx-model-forms/model';
import { api, documentTests, issuesOf, object, ref, TEXT } from './schemas/generated.mjs';

const given = documentTests('classes');
const child = (base, ...own) => ({ allOf: [ref(base), ...own] });
const tagged = (tag, properties) => object({ pay_by: { const: tag }, ...properties }, ['pay_by']);
const oneOf = (...names) => ({ oneOf: names.map(ref) });
const listOf = (items) => ({ type: 'array', items });

/** Reads, and sees that the same is written. */
function read(type, json) {
  const model = fromJson(type, json);
  assert.deepEqual(toJson(model), json);
  return model;
}

const PET = object({ pet_type: TEXT, name: { ...TEXT, pattern: '^[A-Z]' } }, ['pet_type']);
const PETS = {
  Cat: child('Pet', object({ name: { pattern: 'y$' }, lives: { type: 'integer' } }, ['name'])),
  Dog: child('Pet'),
  Home: object({ pets: listOf(oneOf('Cat', 'Dog')), guard: { allOf: [ref('Dog')] } }),
};
const mapping = { cat: '#/components/schemas/Cat', dog: 'Dog' };

for (const [style, Pet, cat, dog] of [
  [
    'with a mapping',
    { ...PET, discriminator: { propertyName: 'pet_type', mapping } },
    'cat',
    'dog',
  ],
  ['by name', { ...PET, discriminator: { propertyName: 'pet_type' } }, 'Cat', 'Dog'],
  ['as Swagger 2 has it', { ...PET, discriminator: 'pet_type' }, 'Cat', 'Dog'],
  [
    'that lists its subclasses',
    { ...PET, ...oneOf('Cat', 'Dog'), discriminator: { propertyName: 'pet_type', mapping } },
    'cat',
    'dog',
  ],
]) {
  given(
    `a base with a discriminator ${style}`,
    { document: api({ ...PETS, Pet }) },
    (classes, { code, warnings }) => {
      const json = {
        pets: [{ pet_type: cat, name: 'tom' }, { pet_type: dog }],
        guard: { pet_type: dog },
      };
      const home = read(classes.Home, json);
      assert.deepEqual(
        home.pets.map((it) => it.constructor),
        [classes.Cat, classes.Dog],
      );
      assert.ok(home.guard instanceof classes.Pet);
      assert.deepEqual(issuesOf(home), ['pets[0].name:pattern', 'pets[0].name:pattern']);
      assert.deepEqual(issuesOf(new classes.Cat()), ['name:required']);
      assert.deepEqual(Object.keys(new classes.Dog()), ['name']);
      assert.deepEqual(toJson(new classes.Cat()), { pet_type: cat, name: '' });
      assert.match(code, /abstract class Pet \{/);
      assert.deepEqual(warnings, []);
    },
  );
}

given(
  'members that copy the properties of their base get that base back',
  {
    document: api({
      Payment: { anyOf: ['PaymentCard', 'PaymentCash', 'PaymentBase'].map(ref) },
      PaymentCard: tagged('card', { sum: { type: 'number' }, holder: TEXT }),
      PaymentCash: tagged('cash', { sum: { type: 'number' } }),
      PaymentBase: object({ sum: { type: 'number' } }),
    }),
  },
  ({ Payment, PaymentCard, PaymentBase }, { code }) => {
    assert.equal(read(Payment, { pay_by: 'card', sum: 1, holder: 'A' }).constructor, PaymentCard);
    assert.equal(read(Payment, { sum: 1 }).constructor, PaymentBase);
    assert.equal(code.match(/ sum: /g).length, 1);
    assert.match(code, /export \{ Payment as PaymentBase \};/);
  },
);

given(
  'a class in several unions writes its tag in each, and alone',
  {
    document: api({
      InShop: oneOf('Card', 'Cash'),
      Online: oneOf('Card', 'Transfer'),
      Any: oneOf('InShop', 'Online'),
      Card: tagged('card'),
      Cash: tagged('cash'),
      Transfer: object({ pay_by: { enum: ['sepa', 'swift'] } }),
      Sale: object({
        first: ref('InShop'),
        rest: listOf(ref('Any')),
        byName: { additionalProperties: ref('Online') },
      }),
    }),
  },
  ({ Sale, Card, Transfer }, { code, warnings }) => {
    const sale = read(Sale, {
      first: { pay_by: 'card' },
      rest: [{ pay_by: 'swift' }],
      byName: { a: { pay_by: 'card' } },
    });
    assert.deepEqual(
      [sale.first, sale.rest[0], sale.byName.a].map((it) => it.constructor),
      [Card, Transfer, Card],
    );
    assert.deepEqual(toJson(new Card()), { pay_by: 'card' });
    assert.throws(() => fromJson(Sale, { first: { pay_by: 'sepa' } }), /Use one of: card, cash/);
    assert.match(code, /export type InShop = Card \| Cash;/);
    assert.deepEqual(warnings, []);
  },
);

given(
  'a union with properties of its own is the base of its branches',
  {
    document: api({
      Card: tagged('card', { holder: TEXT }),
      Payment: {
        ...object({ sum: { type: 'number' } }, ['sum']),
        oneOf: [ref('Card'), tagged('cash')],
      },
    }),
  },
  ({ Payment, Card }) => {
    assert.ok(read(Payment, { pay_by: 'card', sum: 1, holder: 'A' }) instanceof Payment);
    assert.deepEqual(issuesOf(fromJson(Payment, { pay_by: 'cash' })), ['sum:required']);
    assert.deepEqual(issuesOf(new Card()), []);
  },
);

given(
  'two tags for one class both come back',
  {
    document: api({
      ...PETS,
      Pet: {
        ...PET,
        discriminator: { propertyName: 'pet_type', mapping: { ...mapping, hound: 'Dog' } },
      },
    }),
  },
  ({ Home }) =>
    assert.equal(read(Home, { pets: [{ pet_type: 'hound' }, { pet_type: 'dog' }] }).pets.length, 2),
);

given(
  'a second parent gives its properties and its tag',
  {
    document: api({
      Named: { ...object({ name: TEXT }, ['name']), discriminator: { propertyName: '@type' } },
      Dated: {
        ...object({ on: { ...TEXT, format: 'date' } }, ['on']),
        discriminator: { propertyName: '@type' },
      },
      Event: child('Named', ref('Dated')),
      Diary: object({ last: ref('Dated') }),
    }),
  },
  ({ Diary, Event, Named }, { pointers }) => {
    assert.equal(
      read(Diary, { last: { '@type': 'Event', name: 'A', on: '2026-03-04' } }).last.constructor,
      Event,
    );
    assert.ok(new Event() instanceof Named);
    assert.deepEqual(issuesOf(new Event()), ['name:required', 'on:required']);
    assert.deepEqual(pointers, ['Event']);
  },
);

given(
  'a subclass may narrow a property to anything',
  {
    document: api({
      Base: object({
        code: TEXT,
        data: {},
        size: { enum: ['s', 'm', 'l'] },
        part: ref('Part'),
        tags: listOf(TEXT),
      }),
      Part: object({ a: TEXT }),
      BigPart: child('Part', object({ b: TEXT }, ['b'])),
      Sub: child(
        'Base',
        object(
          {
            code: { enum: ['x', 'y'] },
            data: { type: 'integer' },
            size: { enum: ['s', 'm'] },
            part: ref('BigPart'),
            tags: { items: { maxLength: 1 } },
          },
          ['code', 'part'],
        ),
      ),
    }),
  },
  ({ Base, Sub }) => {
    const json = { code: 'z', data: 1, size: 'l', part: { b: '' }, tags: ['ab'] };
    assert.deepEqual(issuesOf(read(Sub, json)), [
      'code:options',
      'size:options',
      'part.b:required',
      'tags[0]:maxlength',
    ]);
    assert.deepEqual(issuesOf(fromJson(Base, json)), []);
    assert.deepEqual(toJson(new Sub()), { code: null, part: { b: '' } });
  },
);

given(
  'schemas that need one another start with null where the circle closes',
  {
    document: api({
      Hen: object({ egg: ref('Egg') }, ['egg']),
      Egg: object({ hen: ref('Hen'), chick: ref('Chick') }, ['hen', 'chick']),
      Chick: child('Hen', object({ age: TEXT })),
    }),
  },
  ({ Hen, Chick }) => {
    assert.deepEqual(issuesOf(new Hen()), ['egg.hen:required', 'egg.chick:required']);
    assert.ok(new Chick() instanceof Hen);
  },
);

given(
  'a base may list its only subclass, without a discriminator',
  {
    document: api({
      Pet: { ...object({ name: TEXT }), ...oneOf('Cat') },
      Cat: child('Pet', object({ lives: TEXT })),
      Any: oneOf('Own'),
      Own: child('Any', object({ a: TEXT })),
    }),
  },
  ({ Pet, Cat, Own }) => {
    assert.ok(read(Cat, { name: 'A', lives: '9' }) instanceof Pet);
    read(Own, { a: 'A' });
  },
);

given(
  'a mapping may name just one of the tags that a member lists',
  {
    document: api({
      Payment: {
        ...oneOf('Card', 'Transfer'),
        discriminator: { propertyName: 'pay_by', mapping: { card: 'Card', sepa: 'Transfer' } },
      },
      Card: tagged('card'),
      Transfer: object({ pay_by: { oneOf: [{ const: 'sepa' }, { const: 'swift' }] } }),
    }),
  },
  ({ Payment, Transfer }) => {
    assert.equal(read(Payment, { pay_by: 'swift' }).constructor, Transfer);
    assert.throws(
      () => fromJson(Payment, {}),
      /The type is missing. Use one of: card, sepa, swift/,
    );
  },
);

given(
  'only takes what its schemas need',
  {
    document: api({
      ...PETS,
      Pet: { ...PET, discriminator: 'pet_type' },
      Other: object({ any: {} }),
    }),
    only: ['Home'],
  },
  (classes, { warnings }) =>
    assert.deepEqual(
      { keys: Object.keys(classes).sort(), warnings },
      { keys: ['Cat', 'Dog', 'Home', 'Pet'], warnings: [] },
    ),
);

const body = (schema) => ({ requestBody: { content: { 'application/json': { schema } } } });

given(
  'a request body is named after its operation',
  {
    document: api(
      { Tag: object({ name: TEXT }) },
      {
        paths: {
          '/tags/{id}': {
            post: { operationId: 'rename_tag', ...body(object({ to: TEXT })) },
            put: body(ref('Tag')),
            patch: body(object({ by: object({ name: TEXT }) })),
            delete: {
              operationId: 'upload',
              parameters: [{ in: 'formData', name: 'scan', type: 'file', required: true }],
            },
          },
        },
      },
    ),
  },
  (classes) => {
    assert.deepEqual(Object.keys(classes).sort(), [
      'PatchTagsIdRequest',
      'PatchTagsIdRequestBy',
      'RenameTagRequest',
      'Tag',
      'UploadRequest',
    ]);
    assert.deepEqual(issuesOf(new classes.UploadRequest()), ['scan:required']);
  },
);

given(
  'a bare JSON Schema goes by its title, with ids, anchors and files',
  {
    document: {
      $id: 'https://example.com/schemas/order.json',
      title: 'Sales order',
      ...object({
        next: { $ref: '#' },
        same: { $ref: 'https://example.com/schemas/order.json#/$defs/a%20b~1c' },
        line: { $ref: '#line' },
        to: { $ref: 'parts/address.json' },
      }),
      $defs: {
        'a b/c': { ...TEXT, maxLength: 1 },
        line: { $anchor: 'line', ...object({ sku: TEXT }, ['sku']) },
      },
    },
    fileName: 'order.json',
    readFile: (path) =>
      ({ 'parts/address.json': object({ zip: { $ref: '../order.json#/$defs/a b~1c' } }) })[path],
  },
  (classes, { warnings }) => {
    const order = read(classes['Sales order'], {
      next: { same: 'ab' },
      line: { sku: '' },
      to: { zip: '12' },
    });
    assert.deepEqual(issuesOf(order), [
      'next.same:maxlength',
      'line.sku:required',
      'to.zip:maxlength',
    ]);
    assert.deepEqual(
      { class: order.to.constructor, warnings },
      { class: classes.Address, warnings: [] },
    );
  },
);

given(
  'an app adds its own labels from outside',
  { document: api({ ...PETS, Pet: PET }) },
  ({ Cat }) => {
    annotate(Cat, { name: [Display('Call name')] });
    assert.equal(validate(new Cat()).at(-1).message, 'Call name is required.');
  },
);

const NAMES = [
  'Date',
  'Required',
  'class',
  'Object',
  'Record',
  'File',
  'InstanceType',
  'Single',
  'Symbol',
  'Map',
  'Error',
  'globalThis',
  'undefined',
  'RequiredAnnotation',
  '__proto__',
  'constructor',
  'a.b',
  'a-b',
  'AB',
  '1st',
  '',
  '注文',
  'Page«Pet»',
];

given(
  'a schema may have any name',
  {
    document: api(
      Object.fromEntries(
        NAMES.map((name, index) => [
          name,
          object(
            {
              [`n${index}`]: TEXT,
              on: { ...TEXT, format: 'date', default: '2026-03-04' },
              by: { additionalProperties: TEXT },
              scan: { ...TEXT, format: 'binary' },
              free: { type: 'object' },
              date: ref('Date'),
            },
            [`n${index}`],
          ),
        ]),
      ),
    ),
  },
  (classes) =>
    NAMES.forEach((name, index) => {
      const model = fromJson(classes[name], { date: { n0: 'a' } });
      assert.deepEqual(
        { issuesOf: issuesOf(model), isDate: model.on instanceof Date },
        { issuesOf: [`n${index}:required`], isDate: true },
      );
    }),
);

const KEYS = [
  '__proto__',
  'constructor',
  'toString',
  'toJSON',
  'class',
  'static',
  'override',
  'get',
  'id',
  'ID',
  '_id',
  'a_b',
  'aB',
  'a-b',
  '',
  ' ',
  '0',
  '$ref',
  '@odata.etag',
  '名前',
  'then',
];

given(
  'a property may have any key',
  { document: api({ Row: object(Object.fromEntries(KEYS.map((key) => [key, TEXT]))) }) },
  ({ Row }) => {
    const json = Object.fromEntries(KEYS.map((key, index) => [key, `value ${index}`]));
    assert.equal(Object.keys(read(Row, json)).length, KEYS.length);
  },
);

const ESCAPES =
  '*/ globalThis.escaped = 1; /* \' " ` ${1} \\ \n\r\u2028\u202e\0\ud800 </script> {label}\n@ts-expect-error';

given(
  'a document’s text stays text',
  {
    document: {
      ...api({
        [ESCAPES]: {
          ...object({
            [ESCAPES]: {
              ...TEXT,
              title: ESCAPES,
              description: ESCAPES,
              minLength: 999,
            },
            filled: { ...TEXT, default: ESCAPES },
            choice: {
              enum: [ESCAPES, '__proto__'],
              'x-enumNames': [ESCAPES, ESCAPES],
              default: ESCAPES,
            },
            code: {
              ...TEXT,
              description: '@ts-expect-error',
              pattern: '^/; globalThis\\.escaped = 1; //\n\u2028\u202e$',
            },
            data: { type: 'object', default: JSON.parse('{ "__proto__": { "a": 1 } }') },
            part: {
              oneOf: [
                object({ [ESCAPES]: { const: ESCAPES } }),
                object({ [ESCAPES]: { const: '__proto__' } }),
              ],
            },
          }),
          title: ESCAPES,
          description: ESCAPES,
        },
      }),
      info: { title: ESCAPES },
    },
  },
  (classes, { code }) => {
    const json = {
      part: { [ESCAPES]: '__proto__' },
      code: '/; globalThis.escaped = 1; //\n\u2028\u202e',
    };
    const model = fromJson(classes[ESCAPES], { ...json, [ESCAPES]: 'a' });
    const written = toJson(Object.assign(fromJson(classes[ESCAPES], json), { data: null }));
    assert.deepEqual(written, { ...json, filled: ESCAPES, choice: ESCAPES });
    assert.deepEqual(Object.keys(model.data), ['__proto__']);
    assert.deepEqual(
      validate(model).map(({ message }) => message),
      [`${ESCAPES} must have at least 999 characters.`],
    );
    assert.equal(globalThis.escaped, undefined);
    assert.doesNotMatch(code, /[\0\r\u2028\u202e]/);
  },
);
