import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromJson, toJson, validate } from 'ngx-model-forms/model';
import { modelsFromSchema } from 'ngx-model-forms/schema';
import { api, documentTests, issuesOf, object, ref, TEXT } from './schemas/generated.mjs';

const given = documentTests('properties');
const order = (properties, required, others) =>
  api({ Order: object(properties, required), ...others });
const issuesIn = (type, data) => issuesOf(fromJson(type, data));
const list = (items, rules) => ({ type: 'array', items, ...rules });

const PRESENCE = order(
  {
    name: TEXT,
    tags: list(TEXT),
    note: { type: ['string', 'null'], format: 'email' },
    id: { type: 'integer', readOnly: true, minimum: 1 },
    nick_name: { ...TEXT, minLength: 2 },
    count: { type: 'integer' },
    codes: list(TEXT, { minItems: 2 }),
    buyer: ref('Buyer'),
    memo: { ...TEXT, nullable: true },
  },
  ['name', 'tags', 'note', 'id'],
  { Buyer: object({ name: TEXT }, ['name']) },
);

given(
  'only a required text blocks a new record, and what is optional is left out',
  { document: PRESENCE },
  ({ Order }) => {
    assert.deepEqual(issuesOf(new Order()), ['name:required']);
    assert.deepEqual(issuesIn(Order, { name: ' ', codes: ['a'] }), [
      'name:required',
      'codes:minlength',
    ]);
    const filled = Object.assign(new Order(), { name: 'A', note: '', nickName: ' ', count: 0 });
    assert.deepEqual(toJson(filled), { name: 'A', tags: [], note: null, count: 0, memo: null });
    const came = { name: 'A', tags: [], note: null, id: 0, nick_name: '', codes: [] };
    assert.deepEqual(toJson(fromJson(Order, came, { roundTrip: true })), came);
  },
);

for (const [policy, issues, json] of [
  [{ requiredText: 'present' }, [], { name: '', tags: [], note: null, memo: null }],
  [
    { requiredList: 'not-empty', optional: 'always-omit' },
    ['name:required', 'tags:required'],
    { name: '', tags: [], note: null },
  ],
  [
    { readOnly: 'edit', optional: 'null' },
    ['name:required', 'id:required'],
    {
      name: '',
      tags: [],
      note: null,
      id: null,
      nick_name: null,
      count: null,
      codes: null,
      buyer: null,
      memo: null,
    },
  ],
]) {
  given(
    `the policies ${JSON.stringify(policy)}`,
    { document: PRESENCE, ...policy },
    ({ Order }) => {
      assert.deepEqual(
        { issuesOf: issuesOf(new Order()), json: toJson(new Order()) },
        { issuesOf: issues, json },
      );
    },
  );
}

given(
  'nothing inside a read-only object blocks',
  {
    document: order(
      { owner: { ...ref('User'), readOnly: true }, past: list(ref('User'), { readOnly: true }) },
      ['owner'],
      { User: object({ password: { ...TEXT, writeOnly: true } }, ['password']) },
    ),
  },
  ({ Order }) => assert.deepEqual(issuesIn(Order, { owner: {}, past: [{}] }), []),
);

given(
  'numbers: both kinds of exclusive bound, the tightest of several, and no limit of a type',
  {
    document: order({
      old: { type: 'number', minimum: 0, exclusiveMinimum: true },
      tight: {
        allOf: [
          { type: 'number', minimum: 1, maximum: 9 },
          { type: 'integer', exclusiveMaximum: 5, multipleOf: 2 },
        ],
      },
      wide: { type: 'integer', minimum: -2147483648, maximum: 2147483647 },
      dotNet: { type: ['integer', 'string'], pattern: '^-?(?:0|[1-9]\\d*)$' },
      price: { type: ['string', 'null'], format: 'decimal' },
      prices: list({ ...TEXT, format: 'decimal' }),
      big: { type: 'integer', format: 'int64', default: 1 },
    }),
    int64: 'text',
  },
  ({ Order }, { code, warnings }) => {
    assert.deepEqual(issuesIn(Order, { old: 0, tight: 6 }), ['old:range', 'tight:range']);
    assert.deepEqual(issuesIn(Order, { old: 0.1, tight: 3 }), ['tight:multipleOf']);
    const json = { dotNet: '7', price: '0.10', prices: ['1.50'], big: '9007199254740993' };
    assert.deepEqual(toJson(fromJson(Order, json)), { ...json, dotNet: 7 });
    assert.deepEqual(
      { codeIncludes: code.includes('2147'), warnings },
      { codeIncludes: false, warnings: [] },
    );
  },
);

const LENGTH = order({
  text: { ...TEXT, maxLength: 2 },
  part: { ...TEXT, pattern: '\\d' },
  at: { ...TEXT, format: 'time' },
});

given('lengths count code points, and a pattern searches', { document: LENGTH }, ({ Order }) =>
  assert.deepEqual(issuesIn(Order, { text: '😀😀', part: 'a\n1b', at: '09:30:00' }), []),
);

given(
  'or they do as .NET and Java do',
  { document: LENGTH, lengths: 'utf-16', patterns: 'whole', times: 'text' },
  ({ Order }) =>
    assert.deepEqual(issuesIn(Order, { text: '😀😀', part: 'a1', at: '09:30:00Z' }), [
      'text:maxlength',
      'part:pattern',
    ]),
);

for (const [pattern, good, bad] of [
  ['^a|b$', 'ax', 'xa'],
  ['^[a-z]+(\\-[a-z]+)*$', 'a-b', 'a-'],
  ['^[\\w-.\\@\\_]+\\!$', 'a-.@_!', ',!'],
  ['^[.-\\d]\\:$', '-:', '/:'],
  ['^\\p{Lu}\\-\\d{2}$', 'É-12', 'é-12'],
  ['(?i)\\Aabc\\Z', 'ABC', 'ABCD'],
  ['^(?P<one>.)(?P=one)$', 'aa', 'ab'],
  ['^{a}]/x{1,2}$', '{a}]/xx', 'a'],
  ['^a\\$', 'a$b', 'a'],
]) {
  given(
    `the pattern ${pattern}`,
    { document: order({ code: { ...TEXT, pattern } }) },
    ({ Order }, { warnings }) => {
      assert.deepEqual(
        {
          goodIssues: issuesIn(Order, { code: good }),
          badIssues: issuesIn(Order, { code: bad }),
          warnings,
        },
        { goodIssues: [], badIssues: ['code:pattern'], warnings: [] },
      );
    },
  );
}

given(
  'enums, by whatever names and labels they have',
  {
    document: order(
      {
        stage: { ...ref('Stage'), default: 'IN_REVIEW' },
        level: { type: 'integer', enum: [1, 2], 'x-enumNames': ['Low', 'High'] },
        hash: { enum: ['SHA-1', 'SHA-256', null] },
        size: {
          oneOf: [
            { const: 's', title: 'Small' },
            { const: 'l', title: 'Large' },
          ],
        },
        stages: list(ref('Stage')),
        grade: { oneOf: [{ enum: ['a', 'A'] }, { enum: [''] }] },
        version: { const: 2 },
        agreed: { const: true },
      },
      ['grade', 'version', 'agreed'],
      { Stage: { ...TEXT, enum: ['DRAFT', 'IN_REVIEW'] } },
    ),
  },
  ({ Order }, { code }) => {
    const json = {
      stage: 'DRAFT',
      level: 2,
      hash: 'SHA-1',
      size: 'l',
      stages: ['DRAFT'],
      grade: 'A',
      version: 2,
      agreed: true,
    };
    assert.deepEqual(
      { json: toJson(fromJson(Order, json)), issuesIn: issuesIn(Order, json) },
      { json, issuesIn: [] },
    );
    assert.deepEqual(
      issuesIn(Order, { ...json, level: 3, stages: ['x'], grade: '', version: 1, agreed: false }),
      ['level:options', 'stages:options', 'version:allowedValues', 'agreed:required'],
    );
    assert.deepEqual(
      { stage: new Order().stage, issuesOf: issuesOf(new Order()) },
      { stage: 'IN_REVIEW', issuesOf: ['agreed:required'] },
    );
    assert.match(
      code,
      /export enum Stage \{\n {2}Draft = 'DRAFT',\n {2}InReview = 'IN_REVIEW',\n\}/,
    );
    assert.match(code, /label: 'Small'/);
  },
);

given(
  'lists and dictionaries in one another, with rules on their items',
  {
    document: order({
      grid: list(list({ type: 'integer', maximum: 9 }, { maxItems: 2 })),
      days: { type: 'object', additionalProperties: list({ ...TEXT, format: 'date' }) },
      rates: list({ type: 'object', additionalProperties: { enum: ['lo', 'hi'] } }),
      teams: {
        type: 'object',
        additionalProperties: list(object({ to: { ...TEXT, format: 'email' } })),
      },
      ids: list({ ...TEXT, format: 'uuid' }, { uniqueItems: true }),
    }),
  },
  ({ Order }) => {
    const json = {
      grid: [[1, 10, 2]],
      days: { 'a.b': ['2026-03-04'] },
      rates: [{ x: 'mid' }],
      teams: { red: [{ to: 'x' }] },
      ids: ['', '1', '1'],
    };
    const read = fromJson(Order, json);
    assert.ok(read.days['a.b'][0] instanceof Date);
    assert.deepEqual(toJson(read), json);
    assert.deepEqual(issuesOf(read), [
      ...['grid[0]:maxlength', 'grid[0][1]:range', 'rates[0].x:options', 'teams.red[0].to:email'],
      ...['ids[0]:required', 'ids[1]:uuid', 'ids[2]:uuid', 'ids[2]:unique'],
    ]);
  },
);

given(
  'defaults, of which no two instances share one',
  {
    document: order(
      {
        day: { ...TEXT, format: 'date', default: '2026-03-04' },
        tags: list(TEXT, { default: ['new'] }),
        retry: { ...ref('Retry'), default: { max_tries: 5 } },
        wrong: { type: 'integer', default: 'many' },
        self: { ...ref('Order'), default: {} },
      },
      [],
      { Retry: object({ max_tries: { type: 'integer' }, wait: { type: 'number', default: 0.5 } }) },
    ),
  },
  ({ Order }, { pointers }) => {
    new Order().tags.pop();
    assert.deepEqual(toJson(new Order()), {
      day: '2026-03-04',
      tags: ['new'],
      retry: { max_tries: 5, wait: 0.5 },
    });
    assert.deepEqual(toJson(Object.assign(new Order(), { tags: [] })).tags, []);
    assert.deepEqual(pointers, ['Order/properties/wrong/default', 'Order/properties/self/default']);
  },
);

given(
  'labels come from titles, but not from made-up ones',
  {
    document: order(
      {
        vat_id: { ...TEXT, title: 'VAT number' },
        first_name: { ...TEXT, title: 'First Name' },
        '2fa': TEXT,
        constructor: TEXT,
      },
      ['vat_id', 'first_name', '2fa', 'constructor'],
    ),
  },
  ({ Order }) =>
    assert.deepEqual(
      validate(new Order()).map(({ message }) => message.replace(' is required.', '')),
      ['VAT number', 'First name', '2fa', 'Constructor'],
    ),
);

given(
  'a value of several types is not read as the type of its default',
  { document: order({ ask: { default: 'never', oneOf: [TEXT, object({ when: TEXT })] } }) },
  ({ Order }) =>
    assert.deepEqual(toJson(fromJson(Order, { ask: { when: 'a' } })), { ask: { when: 'a' } }),
);

given(
  'what cannot be expressed is carried, with a warning at its pointer',
  {
    document: order(
      {
        free: { type: 'object' },
        pair: { type: 'array', prefixItems: [TEXT, { type: 'number' }] },
        far: { $ref: 'https://example.com/money.json' },
        tree: ref('Tree'),
        'a/b': {
          ...TEXT,
          pattern: '\\Qa\\E',
          format: 'ipv4',
          maxLength: '3',
          not: { pattern: 'x' },
        },
        when: {
          ...object({ a: TEXT }),
          if: { required: ['a'] },
          then: {},
          additionalProperties: TEXT,
        },
      },
      [],
      { Tree: list(ref('Tree')) },
    ),
  },
  ({ Order }, { pointers }) => {
    const json = {
      free: { Some_key: [1, null] },
      pair: ['a', 1],
      far: { cents: 5 },
      tree: [[], [[]]],
    };
    assert.deepEqual(
      { json: toJson(fromJson(Order, json)), issuesIn: issuesIn(Order, json) },
      { json, issuesIn: [] },
    );
    assert.deepEqual(
      pointers.map((it) => it.replace('Order/properties/', '')),
      [
        ...['free', 'pair', 'far/$ref', 'Tree/items'],
        ...[
          'a~1b/format',
          'a~1b/pattern',
          'a~1b/maxLength',
          'a~1b/not',
          'when/if',
          'when/additionalProperties',
        ],
      ],
    );
  },
);

test('a required text may be blank just where its pattern matches that, which is not run to learn it', () => {
  const allowsBlank = (pattern) => {
    const { Order } = modelsFromSchema(order({ code: { ...TEXT, pattern } }, ['code']), {
      requiredText: 'present',
    }).classes;
    return !validate(new Order()).length;
  };
  const patterns = [
    '^a*$',
    'a+?',
    '^(a|)$',
    '(?:ab)?c',
    '^\\p{L}{0,3}$',
    '\\d{10}',
    '^(?!$).*',
    '(?=a?)',
    '\\b',
    '[*]',
    '\\u0041?',
    'a|^$',
  ];
  assert.deepEqual(
    patterns.map(allowsBlank),
    patterns.map((it) => new RegExp(it, 'u').test('')),
  );
  assert.equal(allowsBlank(`${'(|)'.repeat(60)}x`), false);
});

test('a policy that does not exist is refused', () => {
  assert.throws(
    () => modelsFromSchema(PRESENCE, { patterns: 'all' }),
    /patterns cannot be "all". Use search, whole/,
  );
});
