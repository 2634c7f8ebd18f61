// An editor lints a file at every keystroke, and a rule that throws stops all the others.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as library from 'ngx-model-forms/model';
import { LintProject, STYLES } from './lint/project.mjs';
import { file } from './lint/rule-tester.mjs';

const { FUZZ_SEED, FUZZ_SECONDS } = process.env;
const seed = Number(FUZZ_SEED ?? (FUZZ_SECONDS ? Date.now() : 2026));

const DECORATORS = [...Object.keys(library), 'Own', 'loop', 'missing'];
const ARGUMENTS = [
  ...[
    'null',
    '1',
    "'number'",
    "'id'",
    '[]',
    '[1, ]',
    '[, 1]',
    '{}',
    'missing',
    '...[]',
    '...missing',
  ],
  ...[
    'Part',
    '() => Part',
    '() => Order',
    '() => missing',
    '() => ({ a: Part, b: 1 })',
    '() => {}',
  ],
  ...['(a: Part, b: Part) => 1', 'function (this: Part, { a }: Part, ...rest) {}', 'class {}'],
  ...[
    "{ key: 'id', label: 1, when: 1, search() {} }",
    '{ read: 1, [1]: 1 }',
    '{ get key() { return 1; } }',
  ],
  ...[
    '[{ id: 1 }]',
    '[{ value: missing, label: 1 }]',
    'Required',
    'Required()',
    'Each()',
    'ring',
    'loop()',
    'Size',
  ],
];
const FIELDS = [
  ...[
    'value',
    'value: number | null = null',
    'value: Part[] = []',
    'value = false',
    'value?: Part',
  ],
  ...[
    'value: missing = null',
    'value: Tree = tree',
    'value: Record<string, Date[]> = {}',
    'value: never',
  ],
  ...[
    '[missing] = 1',
    '1 = null',
    'value() {}',
    'get value() { return this.value; } set value(it) {}',
  ],
];
const AROUND = `class Part { id?: number; } enum Size { Small } type Tree = Tree[];
  const tree = [tree], ring = { ...other }, other = { ...ring }, Own = defineRule(), loop = () => loop();
  class Egg extends Hen { @Required() size?: number; } class Hen extends Egg {}`;

const calls = fc
  .tuple(fc.constantFrom(...DECORATORS), fc.array(fc.constantFrom(...ARGUMENTS), { maxLength: 3 }))
  .map(([name, args]) => `${name}(${args.join(', ')})`);
const classes = fc
  .tuple(calls, calls, calls, fc.constantFrom(...FIELDS))
  .map(
    ([a, b, c, field]) =>
      `{ @${a} class Order { @${b} ${field}; } annotate(Order, { value: [${c}] }); ${c}; }`,
  );

test('the rules do not throw on code that does not compile', () => {
  const lines = fc.sample(classes, { seed, numRuns: 2000 });
  const project = new LintProject(
    'unfinished',
    { 'model.ts': file([AROUND, ...lines].join('\n')) },
    STYLES.legacy,
  );
  const messages = project.lint();
  assert.deepEqual(
    messages.filter(({ fatal }) => fatal),
    [],
    `With the seed ${seed}`,
  );
  assert.ok(new Set(messages.map(({ rule }) => rule)).size > 3);
});
