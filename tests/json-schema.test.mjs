import assert from 'node:assert/strict';
import { test } from 'node:test';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import * as model from 'ngx-model-forms/model';
import { standardJsonSchema, toJsonSchema } from 'ngx-model-forms/schema';

const { annotate, DataType, Display, Nested, Required, toJson } = model;

/** A class with these initial values and annotations. */
function classOf(name, properties, classAnnotations) {
  const entries = Object.entries(properties);
  const { [name]: type } = {
    [name]: class {
      constructor() {
        for (const [key, [initial]] of entries)
          this[key] = typeof initial === 'function' ? initial() : initial;
      }
    },
  };
  return annotate(
    type,
    Object.fromEntries(entries.map(([key, [, ...all]]) => [key, all])),
    classAnnotations,
  );
}

function written(type, options) {
  const warnings = [];
  const schema = toJsonSchema(type, { ...options, onWarning: (it) => warnings.push(it) });
  return { schema, warnings };
}

test('a schema has the keys, texts and defaults of its class', () => {
  const Line = classOf('Line', {
    productName: [
      '',
      Required({ except: 'draft' }),
      Display({ name: 'Product', description: 'As sold.' }),
    ],
    count: [1, DataType('integer'), Required(), model.Range(0, null, { minExclusive: true })],
    key: [() => String(Math.random()), model.ReadOnly(), model.JsonName('@id')],
    note: ['', model.WhenEmpty('omit'), model.Email()],
    parent: [null, Nested(() => Line)],
  });
  assert.deepEqual(toJsonSchema(Line, { naming: 'snake_case' }), {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: 'Line',
    type: 'object',
    properties: {
      product_name: {
        title: 'Product',
        description: 'As sold.',
        type: 'string',
        minLength: 1,
        pattern: '\\S',
      },
      count: { type: 'integer', default: 1, exclusiveMinimum: 0 },
      '@id': { type: ['string', 'null'], readOnly: true },
      note: { type: 'string', format: 'email' },
      parent: { anyOf: [{ $ref: '#' }, { type: 'null' }] },
    },
    required: ['product_name', 'count'],
  });
  const { properties, required, $schema } = toJsonSchema(Line, {
    target: 'openapi-3.0',
    scenario: 'draft',
  });
  assert.deepEqual(
    { required, schema: $schema, nullable: properties.productName.nullable },
    { required: ['count'], schema: undefined, nullable: true },
  );
  assert.deepEqual(properties.count, {
    type: 'integer',
    default: 1,
    minimum: 0,
    exclusiveMinimum: true,
  });
});

test('a hierarchy is a discriminated union', () => {
  const Pet = classOf('Pet', { name: [''] }, [
    model.DerivedTypes(() => ({ cat: Cat, dog: Dog }), { key: 'kind', requireTag: true }),
  ]);
  class Cat extends Pet {}
  class Dog extends Pet {}
  const { oneOf, discriminator, definitions } = toJsonSchema(Pet, { target: 'openapi-3.0' });
  const mapping = { cat: '#/definitions/Cat', dog: '#/definitions/Dog' };
  assert.deepEqual(oneOf, [{ $ref: mapping.cat }, { $ref: mapping.dog }]);
  assert.deepEqual(discriminator, { propertyName: 'kind', mapping });
  assert.deepEqual(
    { kind: definitions.Cat.properties.kind, required: definitions.Cat.required },
    { kind: { enum: ['cat'] }, required: ['kind'] },
  );
  assert.deepEqual(toJsonSchema(Dog).properties.kind, { const: 'dog' });
});

const never = () => assert.fail('No callback of the app is run.');
const Odd = classOf(
  'Odd',
  {
    phone: ['', model.Phone()],
    again: ['', model.Compare('phone'), model.MinLength(9, { severity: 'warning' })],
    email: ['', model.Custom('email', never), model.Remote('free', never)],
    vat: ['', Required({ when: never })],
    secret: ['', model.Hidden(never), Required()],
    code: ['', model.Pattern(/a/i)],
    day: [null, DataType('date'), model.Range(new Date(0), null)],
    town: ['', model.Options(never, { strict: true })],
    rows: [() => [], model.Unique('id'), model.Each(model.CreditCard())],
    price: ['1.50', DataType('currency'), model.Range(0, 9)],
    big: [5n],
    at: ['', DataType('time')],
    point: [() => ({ x: 1 })],
    shape: [() => [[1]], model.Value()],
  },
  [model.ModelRule('whole', never)],
);

test('each rule that a schema cannot hold is reported, and what is left takes valid JSON', () => {
  const { schema, warnings } = written(Odd);
  assert.deepEqual(
    warnings.map(
      ({ pointer, message }) =>
        `${pointer.replace('#/properties/', '')} ${/"(.*)"/.exec(message)[1]}`,
    ),
    [
      ...[
        'phone phone',
        'again compare',
        'email email',
        'email free',
        'vat required',
        'secret required',
      ],
      ...[
        'code pattern',
        'day range',
        'town options',
        'rows/items creditCard',
        'rows unique',
        'price range',
        '# whole',
      ],
    ],
  );
  assert.equal(
    warnings[0].message,
    'Odd.phone has the rule "phone", which the schema cannot hold.',
  );
  const isValid = addFormats(new Ajv()).compile(schema);
  assert.ok(isValid(toJson(new Odd())), JSON.stringify(isValid.errors));
  assert.equal(isValid({ price: 'much' }), false);
});

test('without onWarning, they go to the console once', (t) => {
  const warn = t.mock.method(console, 'warn', () => undefined);
  const Card = classOf('Card', { number: ['', model.CreditCard()] });
  toJsonSchema(Card);
  toJsonSchema(Card);
  assert.equal(warn.mock.callCount(), 1);
});

test('standardJsonSchema validates, and gives the schema for a target', () => {
  const Tag = classOf('Tag', { name: ['', Required({ on: 'strict' })] });
  const { validate, jsonSchema } = standardJsonSchema(Tag, { scenario: 'strict' })['~standard'];
  assert.deepEqual(validate({}).issues, [{ message: 'Name is required.', path: ['name'] }]);
  assert.ok(validate({ name: 'a' }).value instanceof Tag);
  const expected = toJsonSchema(Tag, { target: 'draft-07', scenario: 'strict' });
  assert.deepEqual(
    {
      jsonSchema: jsonSchema.input({ target: 'draft-07' }),
      output: jsonSchema.output({ target: 'draft-07' }),
    },
    { jsonSchema: expected, output: expected },
  );
  assert.throws(() => jsonSchema.input({ target: 'draft-04' }), /target cannot be "draft-04"/);
  assert.throws(() => toJsonSchema(new Tag()), /needs a model class/);
});
