// Unions without a tag, and the rules about which keys go together.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as model from 'ngx-model-forms/model';
import { modelsFromSchema, toJsonSchema } from 'ngx-model-forms/schema';
import { api, documentTests, issuesOf, object, ref, TEXT } from './schemas/generated.mjs';

const { annotate, fromJson, toJson, validate } = model;
const documentTest = documentTests('unions');

const INTEGER = { type: 'integer' };
const BLANK = { type: 'string', enum: [''] };
const list = (items, rest) => ({ type: 'array', items, ...rest });
const order = (properties, required, others) =>
  api({ Order: object(properties, required), ...others });
const issuesIn = (type, json) => issuesOf(fromJson(type, json));
const sent = (type, json) => toJson(fromJson(type, json), { omit: ['readOnly', 'hidden'] });

documentTest(
  'a union without a tag is an @AnyOf, which is never locked',
  {
    document: order(
      {
        site: { oneOf: [INTEGER, ref('Site')] },
        batch: { oneOf: [{ const: 'auto' }, { ...INTEGER, minimum: 1 }], default: 'auto' },
        codes: list({ type: ['string', 'boolean'], maxLength: 2 }),
        due: { anyOf: [{ ...TEXT, format: 'date' }, { type: 'number' }, { type: 'null' }] },
      },
      ['site'],
      { Site: object({ site_name: TEXT }, ['site_name']) },
    ),
  },
  ({ Order, Site }, { code, warnings }) => {
    assert.deepEqual(warnings, []);
    assert.doesNotMatch(code, /ReadOnly/);
    const json = { site: { site_name: 'Quay' }, batch: 4, codes: ['ab', true], due: '2026-03-04' };
    const { site, due } = fromJson(Order, json);
    assert.deepEqual([site instanceof Site, due instanceof Date], [true, true]);
    assert.deepEqual([sent(Order, json), issuesIn(Order, json)], [json, []]);
    assert.deepEqual(sent(Order, { site: 7 }), { site: 7, batch: 'auto', due: null });
    assert.deepEqual(issuesIn(Order, { batch: '4', codes: ['abc', 1] }), [
      ...['site:required', 'batch:options', 'codes[0]:maxlength', 'codes[1]:anyOf'],
    ]);
  },
);

documentTest(
  'objects are told apart by a boolean, by their required keys, and beside a tagged union',
  {
    document: order(
      {
        proxy: {
          oneOf: [
            object({ enabled: { const: true }, host: TEXT }, ['enabled', 'host']),
            object({ enabled: { const: false } }, ['enabled']),
          ],
        },
        to: { oneOf: [object({ mail: TEXT }, ['mail']), object({ phone: TEXT }, ['phone'])] },
        part: { anyOf: [TEXT, ref('Part'), list(ref('Part'))] },
      },
      ['to'],
      {
        Part: { oneOf: [ref('Word'), ref('Image')], discriminator: { propertyName: 'type' } },
        Word: object({ type: TEXT, value: TEXT }),
        Image: object({ type: TEXT, value: TEXT }),
      },
    ),
  },
  ({ Order, Image, OrderProxyEnabled }, { code }) => {
    assert.deepEqual(issuesOf(new Order()), ['to:required']);
    assert.deepEqual(toJson(new OrderProxyEnabled()), { enabled: true, host: '' });
    assert.match(code, /Display\('Enabled'\)[^]*Display\('Not enabled'\)[^]*Display\('Mail'\)/);
    const json = {
      proxy: { enabled: false },
      to: { phone: '1' },
      part: [{ type: 'Image', value: 'a' }],
    };
    assert.deepEqual([sent(Order, json), issuesIn(Order, json)], [json, []]);
    assert.ok(fromJson(Order, json).part[0] instanceof Image);
    assert.deepEqual(issuesIn(Order, { proxy: { enabled: true }, to: {} }), [
      'proxy:anyOf',
      'to:anyOf',
    ]);
  },
);

documentTest(
  'an open enum is text with suggestions, and what may be anything is edited as JSON',
  {
    document: order(
      {
        size: { anyOf: [TEXT, { enum: ['small', 'large'] }], default: 'small' },
        value: {},
        extra: { anyOf: [{ type: 'object' }, {}] },
        rows: list({ type: 'object' }),
        tree: ref('Tree'),
      },
      ['value'],
      { Tree: { anyOf: [TEXT, ref('Tree'), list(ref('Tree'))] } },
    ),
  },
  ({ Order }, { code }) => {
    assert.match(code, /@Options\(\['small', 'large'\]\)\s+@UIHint\('suggest'\)/);
    assert.match(code, /@Value\(\) @UIHint\('json'\) value: unknown = null/);
    const json = {
      size: 'other',
      value: null,
      extra: [],
      rows: [{ Some_key: 1 }],
      tree: ['a', [[]]],
    };
    assert.deepEqual([sent(Order, json), issuesIn(Order, json)], [json, []]);
  },
);

documentTest(
  'a blank branch is read, and is sent where the user picks it',
  {
    document: order(
      {
        address: { anyOf: [object({ city: TEXT }), BLANK] },
        tags: { anyOf: [list(TEXT), BLANK] },
        count: { anyOf: [INTEGER, BLANK] },
        limit: { anyOf: [INTEGER, { const: 'none' }, BLANK] },
      },
      ['count'],
    ),
  },
  ({ Order }) => {
    const json = { address: '', tags: '', count: '', limit: '' };
    assert.deepEqual([sent(Order, json), issuesIn(Order, json)], [json, []]);
    assert.deepEqual(sent(Order, { address: { city: 'A' }, count: 1 }), {
      address: { city: 'A' },
      count: 1,
    });
  },
);

documentTest(
  'where a mapping gives one class several tags, they are its choices',
  {
    document: order(
      {
        filter: {
          oneOf: [ref('One'), ref('Span')],
          discriminator: {
            propertyName: 'mode',
            mapping: { equals: 'One', contains: 'One', between: 'Span' },
          },
        },
      },
      [],
      { One: object({ mode: TEXT, value: TEXT }), Span: object({ mode: TEXT, to: TEXT }) },
    ),
  },
  ({ Order, One }, { code }) => {
    assert.match(code, /@Options\(\['equals', 'contains'\], \{ strict: true \}\)/);
    const picked = Object.assign(new Order(), {
      filter: Object.assign(new One(), { mode: 'contains' }),
    });
    assert.deepEqual(toJson(picked), { filter: { mode: 'contains' } });
  },
);

documentTest(
  'anyOf or oneOf of required, and dependentRequired, are rules',
  {
    document: api({
      Order: {
        ...object({ e_mail: TEXT, phone: { type: ['string', 'null'] }, card: INTEGER, cvc: TEXT }),
        anyOf: [{ required: ['e_mail'] }, { required: ['phone'] }],
        dependentRequired: { card: ['cvc'] },
      },
      Rush: {
        allOf: [ref('Order'), object({ a: TEXT, b: { ...TEXT, default: 'x' } })],
        oneOf: [{ required: ['a'] }, { required: ['b'] }],
      },
    }),
  },
  ({ Order, Rush }, { warnings }) => {
    assert.deepEqual(warnings, []);
    assert.deepEqual(issuesIn(Order, { card: 0 }), ['cvc:required', 'eMail:requiredAny']);
    assert.deepEqual(sent(Order, { e_mail: 'a' }), { e_mail: 'a' });
    assert.deepEqual(issuesIn(Rush, { phone: '1', a: 'a' }), []);
    assert.deepEqual(issuesIn(Rush, { a: 'a', b: 'b' }), ['eMail:requiredAny', 'b:requiredAny']);
  },
);

test('a union’s branches take no name that another schema would have', () => {
  const titled = (properties) => ({ title: 'DeliverySite', ...object(properties) });
  const { classes } = modelsFromSchema(
    order({ first: { anyOf: [INTEGER, titled({ a: TEXT })] }, second: titled({ b: TEXT }) }),
  );
  assert.deepEqual(Object.keys(new classes.DeliverySite()), ['b']);
});

test('unions that are made of one another are written out within bounds', () => {
  const level = (next) => ({ anyOf: [TEXT, next, list(next), { additionalProperties: next }] });
  const levels = Array.from({ length: 12 }, (_, at) => [`L${at}`, level(ref(`L${(at + 1) % 12}`))]);
  const { Order } = modelsFromSchema(
    order({ it: ref('L0') }, [], Object.fromEntries(levels)),
  ).classes;
  const json = { it: [{ a: [[[['deep']]]] }] };
  assert.deepEqual([sent(Order, json), issuesIn(Order, json)], [json, []]);
});

test('toJsonSchema writes @AnyOf, and the rules about keys that are left out when empty', () => {
  const { AnyOf, DataType, Display, Options, Range, RequiredAny, RequiredWith, WhenEmpty } = model;
  const omitted = (...others) => [DataType('text'), WhenEmpty('omit'), ...others];
  class Job {
    batch = null;
    card = '';
    cvc = '';
    note = '';
  }
  const branches = [
    Options(['auto'], { strict: true }),
    [Display('Count'), DataType('integer'), Range(1, null)],
  ];
  annotate(
    Job,
    {
      batch: [AnyOf(...branches), WhenEmpty('omit')],
      card: omitted(),
      cvc: omitted(RequiredWith('card')),
      note: [RequiredWith('card')],
    },
    [RequiredAny(['batch', 'card'])],
  );
  const lost = [];
  const schemaFor = (target) =>
    toJsonSchema(Job, { target, onWarning: (it) => lost.push(it.message) });
  const { properties, anyOf, dependentRequired } = schemaFor('draft-2020-12');
  assert.deepEqual(properties.batch, {
    anyOf: [
      { type: 'string', enum: ['auto'] },
      { title: 'Count', type: 'integer', minimum: 1 },
    ],
  });
  assert.deepEqual(anyOf, [{ required: ['batch'] }, { required: ['card'] }]);
  assert.deepEqual(dependentRequired, { card: ['cvc'] });
  assert.deepEqual(lost, ['Job has the rule "requiredWith", which the schema cannot hold.']);
  assert.deepEqual(schemaFor('draft-07').dependencies, { card: ['cvc'] });
  assert.deepEqual(
    validate(new Job()).map(({ message }) => message),
    ['Fill in Batch or Card.'],
  );
});

documentTest(
  'a list with null in it belongs to the branch whose items may be null',
  {
    document: order(
      {
        stops: { anyOf: [list(ref('Site')), list({ type: ['string', 'null'] }, { minItems: 2 })] },
      },
      [],
      { Site: object({ name: TEXT }) },
    ),
  },
  ({ Order }) => {
    const isValid = (stops) => !issuesIn(Order, { stops }).length;
    assert.deepEqual([[null], [null, null], [{}]].map(isValid), [false, true, true]);
  },
);

documentTest(
  'a list or an object of anything keeps the keywords beside its empty schema',
  {
    document: order({
      steps: list({}, { minItems: 2, description: 'In order.' }),
      labels: { type: 'object', additionalProperties: {}, maxProperties: 1, nullable: true },
      audit: { type: 'object', additionalProperties: {}, readOnly: true },
    }),
  },
  ({ Order }, { code }) => {
    assert.match(code, /In order\./);
    const json = { steps: [1], labels: { a: 1, b: 2 }, audit: { by: 'x' } };
    assert.deepEqual(
      validate(fromJson(Order, json)).map(({ message }) => message),
      ['Steps must have at least 2 items.', 'Labels must have at most 1 item.'],
    );
    assert.deepEqual(sent(Order, { ...json, labels: null }), { steps: [1], labels: null });
  },
);

documentTest(
  'data does not pass in a branch that checks nothing of it',
  {
    document: order(
      {
        links: {
          anyOf: [list({ ...TEXT, minLength: 1 }), list(ref('Site')), list({ enum: ['a', 'b'] })],
        },
        limits: {
          anyOf: [
            ref('Site'),
            { type: 'object', additionalProperties: { ...INTEGER, minimum: 1 } },
          ],
        },
        size: { anyOf: [{ ...TEXT, enum: ['small'] }, TEXT] },
      },
      [],
      { Site: object({ name: TEXT }) },
    ),
  },
  ({ Order }) => {
    const issuesWith = (values) => issuesOf(Object.assign(new Order(), values));
    assert.deepEqual(issuesWith({ links: [''] }), ['links:anyOf']);
    assert.deepEqual(issuesWith({ limits: { cpu: 0 } }), ['limits:anyOf']);
    assert.deepEqual(sent(Order, { size: 2 }), { size: '2' });
    assert.throws(() => fromJson(Order, { size: true }), /size: true is not text/);
  },
);

documentTest(
  'an object with a bad value is refused, and not read as a branch that would drop its keys',
  {
    document: order(
      { place: { oneOf: [ref('Site'), ref('Visit'), list(ref('Site')), list(ref('Visit'))] } },
      [],
      {
        Site: object({ name: TEXT }, ['name']),
        Visit: object({ day: { ...TEXT, format: 'date' } }, ['day']),
      },
    ),
  },
  ({ Order }) => {
    assert.throws(() => fromJson(Order, { place: { day: 'soon' } }), /place\.day: "soon" is not/);
    assert.throws(() => fromJson(Order, { place: [{ day: 'soon' }] }), /place\[0\]\.day/);
    assert.deepEqual(issuesIn(Order, { place: { name: '', id: 1 } }), ['place:anyOf']);
  },
);
