// What a user reads of a document, and what its defaults, formats and policies become.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromJson, toJson, validate } from 'ngx-model-forms/model';
import { codeFromSchema, modelsFromSchema, toJsonSchema } from 'ngx-model-forms/schema';
import { api, documentTests, issuesOf, object, ref, TEXT } from './schemas/generated.mjs';

const documentTest = documentTests('texts');
const INTEGER = { type: 'integer' };
const order = (properties, required, others) =>
  api({ Order: object(properties, required), ...others });

function helpFor(description) {
  const { Order } = modelsFromSchema(order({ it: { ...TEXT, description } })).classes;
  return toJsonSchema(Order).properties.it.description;
}

test('Markdown and HTML become plain text', () => {
  for (const [source, expected] of [
    ['**Note:** a *very* `long_name` _here_, ~~not~~', 'Note: a very long_name here, not'],
    [
      'See [the guide](https://example.com/a_(b)_c) or [below](#x).',
      'See the guide (https://example.com/a_(b)_c) or below.',
    ],
    ['## Modes\n\n- one\n* two\n\n---\n> quoted', 'Modes\n• one\n• two\nquoted'],
    [
      '<p>A <b class="x">bold</b> &amp; &#x41;<br/>line</p><ul><li>one</li></ul>',
      'A bold & A\nline\n• one',
    ],
    [
      '<a href="https://example.com">Docs</a><script>alert(1)</script>',
      'Docs (https://example.com)',
    ],
    ['| a | b |\n|---|---|\n| 1 | 2 |', '• a, b\n• 1, 2'],
    ['```json\n{ "a": "**b**" }\n```', '{ "a": "**b**" }'],
    [
      '`<b>` and \\*stars\\* ![logo](a.png) <https://example.com>',
      '<b> and *stars* logo https://example.com',
    ],
  ]) {
    assert.equal(helpFor(source), expected);
  }
});

test('text that only looks like markup stays', () => {
  for (const text of [
    'A List<Order> by <id>, where a < b and c > d',
    'Use snake_case_names, a__b or 2 * 3 * 4',
    'Globs such as *.json and */*, or a cron of * * * * *',
    '> 0 and R&D; [0, 1] (closed)',
  ]) {
    assert.equal(helpFor(text), text);
  }
});

test('a long run of marks is no trouble', () => {
  for (const mark of ['*', '**a ', '[', '`', '<a ', '<b x', '_a ', '> ', '](', '<script ', '``a']) {
    assert.doesNotThrow(() => helpFor(mark.repeat(50_000)));
  }
});

test('choices are labelled by enumNames, and by the lists of drf-spectacular', () => {
  const choices = '* `s` - Small\n* `l` - Large';
  const { code } = codeFromSchema(
    order(
      {
        level: { enum: [1, 2], enumNames: ['Low', 'Very high'] },
        size: { allOf: [ref('Size')], description: `How big\n\n${choices}` },
      },
      [],
      { Size: { enum: ['s', 'l'], description: choices } },
    ),
  );
  const labels = [...code.matchAll(/(?:label|description): '(.*?)'/g)].map(([, it]) => it);
  assert.deepEqual(labels, ['Low', 'Very high', 'How big', 'Small', 'Large']);
});

documentTest(
  'no label has a number that only made a name unique',
  {
    document: order(
      { type: TEXT, '@type': TEXT, type_2: TEXT, mode: { enum: ['on hold', 'on-hold'] } },
      ['@type', 'type_2'],
    ),
  },
  ({ Order }, { code }) => {
    const messages = validate(new Order()).map(({ message }) => message);
    assert.deepEqual(messages, ['Type is required.', 'Type 2 is required.']);
    assert.match(code, /OnHold2, label: 'on-hold'/);
  },
);

documentTest(
  'a default that breaks its own rules is not the initial value',
  {
    document: order({
      limit: { ...INTEGER, minimum: 1, default: 0 },
      code: { ...TEXT, pattern: '^[A-Z]+$', default: 'none' },
      mail: { ...TEXT, format: 'email', default: 'nobody' },
      ids: { type: 'array', items: { ...INTEGER, maximum: 5 }, default: [1, 9] },
      site: { ...object({ name: TEXT }, ['name']), default: {} },
      batch: { anyOf: [{ const: 'auto' }, { ...INTEGER, minimum: 1 }], default: 0 },
      sound: { ...TEXT, pattern: '^[A-Z]+$', default: 'OK' },
    }),
  },
  ({ Order }, { warnings }) => {
    assert.deepEqual([toJson(new Order()), issuesOf(fromJson(Order, {}))], [{ sound: 'OK' }, []]);
    assert.equal(warnings.filter(({ message }) => /does not fit/.test(message)).length, 6);
  },
);

test('a pattern that could take hours is not run on its default', () => {
  const it = { ...TEXT, pattern: '^(a+)+$', default: `${'a'.repeat(60)}!` };
  assert.deepEqual(codeFromSchema(order({ it })).warnings, []);
});

documentTest(
  'a time is sent with seconds, an upload is a file, and a write-only password is masked',
  {
    document: order({
      opens: { ...TEXT, format: 'time' },
      breaks: { type: 'array', items: { ...TEXT, format: 'time' } },
      photo: { contentMediaType: 'image/png' },
      inline: { ...TEXT, contentMediaType: 'image/png', contentEncoding: 'base64' },
      page: { ...TEXT, contentMediaType: 'text/html' },
      new_password: { ...TEXT, writeOnly: true },
      invitation: { ...TEXT, writeOnly: true },
      bytes: { ...TEXT, format: 'byte' },
    }),
  },
  ({ Order }, { code }) => {
    const typed = Object.assign(new Order(), { opens: '10:30', breaks: ['12:00', '15:00:30'] });
    assert.deepEqual(toJson(typed), { opens: '10:30:00', breaks: ['12:00:00', '15:00:30'] });
    assert.deepEqual(code.match(/\w+(?=: File)/g), ['photo']);
    assert.deepEqual(
      code.match(/'password'\)[^=]* (\w+) =/g).map((it) => it.split(' ').at(-2)),
      ['newPassword'],
    );
    const verdicts = ['YWJj', 'YQ==', 'abc'].map((bytes) => issuesOf(fromJson(Order, { bytes })));
    assert.deepEqual(verdicts, [[], [], ['bytes:pattern']]);
  },
);

const POLICED = order(
  {
    old: { ...TEXT, deprecated: true, default: 'a', maxLength: 1 },
    needed: { ...INTEGER, format: 'int32', deprecated: true, minimum: 0 },
  },
  ['needed'],
);

documentTest(
  'by default a deprecated property is shown, and an int32 has no bounds',
  { document: POLICED },
  ({ Order }) => {
    assert.deepEqual(issuesOf(fromJson(Order, { old: 'ab', needed: 2 ** 31 })), ['old:maxlength']);
  },
);

documentTest(
  'policies hide what is deprecated and optional, and check the bounds of an int32',
  { document: POLICED, deprecated: 'hide', int32: 'checked' },
  ({ Order }) => {
    assert.deepEqual(toJson(new Order()), { needed: null });
    const loaded = fromJson(Order, { old: 'ab', needed: 2 ** 31 });
    assert.deepEqual(toJson(loaded), { old: 'ab', needed: 2 ** 31 });
    assert.deepEqual(
      validate(loaded).map(({ message }) => message),
      ['Needed must be between 0 and 2147483647.'],
    );
  },
);
