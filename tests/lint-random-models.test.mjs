// The engine is the oracle of the lint rules: a property is reported just where the engine would take
// it for something else than its type, and once it is fixed the engine reads it as that type.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fromJson } from 'ngx-model-forms/model';
import { codeFromSchema, toJsonSchema } from 'ngx-model-forms/schema';
import { importTypeScript } from './compile.mjs';
import { LintProject, STYLES } from './lint/project.mjs';
import { mistakesIn } from './schemas/generated.mjs';
import { chooser } from './schemas/random-models.mjs';
import { randomSchema } from './schemas/random-schemas.mjs';

const { FUZZ_SEED, FUZZ_SECONDS } = process.env;
const seed = Number(FUZZ_SEED ?? (FUZZ_SECONDS ? Date.now() : 2026));
const MOMENT = '2026-03-04T09:30:00.000Z';

/** `json` has each value as text, so that only a known type gives it back. */
const LEAVES = [
  {
    type: 'string',
    initial: "''",
    json: '12',
    read: () => '12',
    rules: ['Email()', 'MaxLength(9)'],
  },
  {
    type: 'number',
    initial: '0',
    json: '12',
    read: () => 12,
    rules: ['Range(0, 99)', "DataType('integer')"],
  },
  { type: 'boolean', initial: 'false', json: 'true', read: () => true, rules: ['RequiredTrue()'] },
  {
    type: 'Date',
    initial: 'new Date(0)',
    json: MOMENT,
    read: () => new Date(MOMENT),
    rules: ['Range(new Date(0), null)'],
  },
  {
    type: 'Part',
    initial: 'new Part()',
    json: { size: '12' },
    read: ({ Part }) => Object.assign(new Part(), { size: 12 }),
    rules: ['Nested(() => Part)'],
  },
];

const listOf = (item) => ({
  type: `${item.type}[]`,
  initial: `[${item.initial}]`,
  empty: '[]',
  json: [item.json],
  read: (classes) => [item.read(classes)],
  rules: ['MinLength(1)', ...(item.empty ? [] : item.rules.map((rule) => `Each(${rule})`))],
});

const dictionaryOf = (item) => ({
  type: `Record<string, ${item.type}>`,
  initial: '{}',
  empty: '{}',
  json: { key: item.json },
  read: (classes) => ({ key: item.read(classes) }),
  rules: item.empty ? [] : item.rules.map((rule) => `Each(${rule})`),
});

const containerOf = (items) =>
  fc.tuple(fc.constantFrom(listOf, dictionaryOf), items).map(([wrap, item]) => wrap(item));
const leaves = fc.constantFrom(...LEAVES);

const models = fc.record({
  value: fc.oneof(leaves, containerOf(leaves), containerOf(containerOf(leaves))),
  start: fc.constantFrom('null', 'undefined', 'empty', 'initial'),
  rule: fc.nat(3),
  way: fc.constantFrom(
    'decorator',
    'compose',
    'base',
    'override',
    'companion',
    'annotate',
    'sameAs',
  ),
});

function sourceOf({ value, start, rule, way }, index) {
  const [name, other] = [`Model${index}`, `Other${index}`];
  const calls = [value.rules[rule] ?? 'Required({ allowEmpty: true })', "Display('Value')"];
  const decorators = calls.map((call) => `@${call}`).join(' ');
  const field = {
    null: `value: ${value.type} | null = null;`,
    undefined: `value?: ${value.type} = undefined;`,
    empty: `value: ${value.type} = ${value.empty ?? value.initial};`,
    initial: `value: ${value.type} = ${value.initial};`,
  }[start];
  const loose = `class ${other} { ${decorators} value?: unknown; }`;
  return {
    decorator: `export class ${name} { ${decorators} ${field} }`,
    compose: `const ${other} = compose(${calls}); export class ${name} { @${other} ${field} }`,
    base: `abstract class ${other} { ${field} } export class ${name} extends ${other} {} annotate(${name}, { value: [${calls}] });`,
    override: `${loose} export class ${name} extends ${other} { override ${field} }`,
    companion: `${loose} @MetadataType(() => ${other}) export class ${name} { ${field} }`,
    annotate: `export class ${name} { ${field} } annotate(${name}, { value: [${calls}] });`,
    sameAs: `${loose} export class ${name} { @SameAs(() => ${other}) ${field} }`,
  }[way];
}

const HEADER = [
  'import { annotate, compose, DataType, Display, Each, Email, MaxLength, MetadataType, MinLength,',
  "  Nested, Range, Required, RequiredTrue, SameAs } from 'ngx-model-forms/model';",
  "export class Part { @Display('Size') size = 0; }",
];

for (const [style, options] of Object.entries(STYLES)) {
  test(`the rules and the engine agree on random models, with ${style} decorators`, async ({
    mock,
  }) => {
    // The engine warns of some of the mistakes too.
    mock.method(console, 'warn', () => undefined);
    const samples = fc.sample(models, { seed: seed + style.length, numRuns: 400 });
    const lines = samples.map(sourceOf);
    const code = [...HEADER, ...lines].join('\n');
    const name = `random-${style}`;
    const project = new LintProject(name, { 'fixed.ts': code, 'given.ts': code }, options);
    project.files.pop();
    assert.deepEqual(project.typeErrors(), []);
    const reported = new Set(project.lint().map(({ line }) => line - HEADER.length - 1));
    assert.deepEqual(await project.fix(), []);
    assert.deepEqual(project.typeErrors(), []);

    const given = await importTypeScript(`tmp/lint-${name}/given.ts`, options);
    const fixed = await importTypeScript(`tmp/lint-${name}/fixed.ts`, options);
    const fixedLines = project.read('fixed.ts').split('\n').slice(-lines.length);
    const schemaOf = (type) => JSON.stringify(toJsonSchema(type, { onWarning: () => undefined }));
    for (const [index, { value }] of samples.entries()) {
      const about = `With the seed ${seed}: ${fixedLines[index]}`;
      const [before, after] = [given, fixed].map((classes) => classes[`Model${index}`]);
      assert.deepEqual(fromJson(after, { value: value.json }).value, value.read(fixed), about);
      assert.equal(schemaOf(before) !== schemaOf(after), reported.has(index), about);
    }
    assert.ok(reported.size > 100 && reported.size < 300, String(reported.size));
  });
}

test('the rules find nothing in the classes of random schemas', () => {
  const codes = [];
  const property = fc.property(fc.gen(), (g) => {
    const $defs = {};
    const { schema } = randomSchema(chooser(g), $defs);
    codes.push(codeFromSchema({ title: 'Root', ...schema, $defs }).code);
  });
  fc.assert(property, { seed, numRuns: 300 });
  assert.deepEqual(mistakesIn('random-schemas', codes), [], `With the seed ${seed}`);
});
