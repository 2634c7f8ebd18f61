import assert from 'node:assert/strict';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { codeFromSchema } from 'ngx-model-forms/schema';
import { stringify } from 'yaml';
import { listen } from '../scripts/serve.mjs';
import { command } from './schemas/command.mjs';
import { api, object, ref, TEXT } from './schemas/generated.mjs';

const SHOP = api({
  Order: object({ buyer: ref('Buyer') }),
  Buyer: object({ name: { ...TEXT, title: 'Größe 😀' } }),
  Other: object({ id: TEXT }),
});
const JSON_TEXT = JSON.stringify(SHOP, null, 2);
const { code: CODE } = codeFromSchema(SHOP);

const home = mkdtempSync(join(tmpdir(), 'ngx-model-forms-'));
after(() => rmSync(home, { recursive: true }));

/** A new folder with these files, to run the command in. */
function folderWith(files) {
  const cwd = mkdtempSync(join(home, 'run-'));
  const write = (name, content) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    cwd,
    write,
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    generate: (args, input) => command(['generate', ...args.split(' ')], { cwd, input }),
  };
}

const utf16 = (text) => Buffer.from(text, 'utf16le');

test('every format and encoding gives the same code, from a file or from standard input', async () => {
  for (const text of [
    JSON_TEXT,
    stringify(SHOP),
    ...['\r\n', '\r'].map((end) => stringify(SHOP).replaceAll('\n', end)),
  ]) {
    const marked = `\ufeff${text}`;
    for (const bytes of [text, marked, utf16(marked), utf16(marked).swap16(), utf16(text)]) {
      const { generate } = folderWith({ api: bytes });
      const results = await Promise.all([generate('api'), generate('-', bytes)]);
      for (const result of results)
        assert.deepEqual(result, { status: 0, stdout: CODE, stderr: '' });
    }
  }
});

test('YAML may have anchors and merges, and its dates stay text', async () => {
  const { generate } = folderWith({
    'a.yaml': `%YAML 1.1\n---\nproperties:\n  from: &day { type: string, default: 2026-03-04 }\n  to: { <<: *day, maxLength: 10 }\n  no: *day\n`,
  });
  const day = { ...TEXT, default: '2026-03-04' };
  const { code } = codeFromSchema({
    properties: { from: day, to: { ...day, maxLength: 10 }, no: day },
  });
  assert.equal((await generate('a.yaml')).stdout, code);
});

test('a large YAML file is read in a small heap, with its anchors, and a fault in it is found', async () => {
  const entry = (index) =>
    `  - id: "item ${index}" # note\n    ${index % 500 ? 'same: [1, 2]' : 'same: *day'}\n    parts:\n      - a: 1\n`;
  const filler = Array.from({ length: 60_000 }, (_, index) => entry(index)).join('');
  const head = '%YAML 1.1\n---\nx-day: &day { type: string, readOnly: yes }\nx-filler:\n';
  const input = `${head}${filler}properties:\n  from: *day\n`;
  const run = (text) =>
    command(['generate', '-'], { input: text, nodeFlags: ['--max-old-space-size=128'] });

  const { code } = codeFromSchema({ properties: { from: { ...TEXT, readOnly: true } } });
  assert.deepEqual(await run(input), { status: 0, stdout: code, stderr: '' });
  const twoLongBlocks = input.replace('  - id: "item 30000"', 'x-more:\n$&');
  assert.deepEqual(await run(twoLongBlocks), { status: 0, stdout: code, stderr: '' });
  assert.match(
    (await run(`${input}x-day: 1\n`)).stderr,
    /:240007:1: The key "x-day" is there twice/,
  );
  const broken = input.replace('"item 30000"', '"item" 30000');
  assert.match((await run(broken)).stderr, /^standard input:120005:\d+: /);
  const inBrackets = `a: [${'{ b: 1 }, '.repeat(400_000)}]`;
  assert.match(
    (await run(inBrackets)).stderr,
    /:1:4: These brackets hold more than Node has the memory/,
  );
});

test('a URL is fetched, and no $ref in it is', async (t) => {
  const asked = [];
  const server = await listen((request, response) => {
    asked.push(request.url);
    response.statusCode = request.url === '/api.json' ? 200 : 404;
    response.end(
      JSON.stringify(
        object({ far: { $ref: `${server.url}/far.json` }, near: { $ref: 'near.json' } }),
      ),
    );
  });
  t.after(server.close);
  const { generate } = folderWith({ 'near.json': '{}' });
  const { status, stderr } = await generate(`${server.url}/api.json`);
  assert.deepEqual(
    { status, asked, matchLength: stderr.match(/is not fetched/g).length },
    { status: 0, asked: ['/api.json'], matchLength: 2 },
  );
  assert.match(stderr, /^warning: http:.*api\.json#\/properties\/far\/\$ref: /);
  assert.equal(
    (await generate(`${server.url}/gone`)).stderr,
    `${server.url}/gone: The server answered 404, with no document.\n`,
  );
});

test('a $ref reaches the files in the document’s folder, and others only with --root', async () => {
  const { cwd, generate } = folderWith({
    'api/order.json': JSON.stringify(object({ to: { $ref: 'parts/address.yaml' } })),
    'api/parts/address.yaml':
      'properties: { zip: { $ref: "../order.json#/properties/to" }, any: {} }',
    'api/wide.json': JSON.stringify(object({ a: { $ref: '../outside.json' } })),
    'api/linked.json': JSON.stringify(object({ a: { $ref: 'link.json' } })),
    'outside.json': JSON.stringify({ ...TEXT, title: 'From outside' }),
  });
  symlinkSync(join(cwd, 'outside.json'), join(cwd, 'api/link.json'));
  const { stdout, stderr } = await generate('api/order.json');
  assert.match(stdout, /zip: Address \| null/);
  assert.match(stderr, /^warning: api\/parts\/address.yaml#\/properties\/any: /);
  for (const file of ['api/wide.json', 'api/linked.json']) {
    assert.match((await generate(file)).stderr, /^[\w/]+\.json: A \$ref leads here, outside api/);
    assert.match((await generate(`${file} --root .`)).stdout, /From outside/);
  }
});

test('--check fails until the file is written, and again when the document changes', async () => {
  const { generate, read, write } = folderWith({ 'api.json': JSON_TEXT });
  const check = async () => (await generate('api.json --out src/models.ts --check')).status;
  assert.equal(await check(), 1);
  await generate('api.json --out src/models.ts');
  assert.deepEqual({ read: read('src/models.ts'), check: await check() }, { read: CODE, check: 0 });
  write('src/models.ts', CODE.replaceAll('\n', '\r\n'));
  assert.equal(await check(), 0);
  write('api.json', JSON_TEXT.replace('"id"', '"key"'));
  assert.deepEqual(
    { check: await check(), keyIncludes: read('src/models.ts').includes('key') },
    { check: 1, keyIncludes: false },
  );
});

test('the options reach the generator, and --help has each', async () => {
  const { generate } = folderWith({ 'api.json': JSON_TEXT });
  const { stdout } = await generate('api.json --only Order,Buyer --plain --optional null');
  assert.equal(
    stdout,
    codeFromSchema(SHOP, { only: ['Order'], plain: true, optional: 'null' }).code,
  );
  assert.deepEqual(stdout.match(/^export class \w+/gm), [
    'export class Order',
    'export class Buyer',
  ]);

  const { stdout: help } = await command(['--help']);
  const policies = [...help.matchAll(/^ {2}(--[\w-]+) (\S+\|\S+)/gm)];
  assert.equal(policies.length, 10);
  for (const [, flag, choices] of policies) {
    const { status, stderr } = await generate(`api.json ${flag} other`);
    assert.deepEqual(
      { status, stderr },
      {
        status: 2,
        stderr: `ngx-model-forms: ${flag} cannot be "other". Use ${choices.replaceAll('|', ', ')}. See --help.\n`,
      },
    );
  }
  for (const args of ['api.json --check', 'api.json --outt a', 'api.json b.json']) {
    assert.equal((await generate(args)).status, 2);
  }
});

const schemas = (all) => JSON.stringify(api(all));
const chain = (count, link) =>
  Object.fromEntries(
    Array.from({ length: count + 1 }, (_, at) => [
      `S${at}`,
      at < count ? link(ref(`S${at + 1}`)) : object({ a: TEXT }),
    ]),
  );
const laughs = Array.from(
  { length: 12 },
  (_, at) => `l${at + 1}: &l${at + 1} [${Array(9).fill(`*l${at}`)}]`,
).join('\n');
const wide = object(Object.fromEntries(Array.from({ length: 3000 }, (_, at) => [`p${at}`, TEXT])));

for (const [name, content, message, args = ''] of [
  ['gone.json', undefined, 'gone.json: It cannot be read. There is no such file.'],
  ['empty.json', ' \n', 'empty.json: It is empty.'],
  ['page.json', '<!doctype html>', 'page.json: It is HTML or XML.'],
  ['cut.json', '{\n  "openapi": "3', 'cut.json:2:16: The JSON ends too soon.'],
  ['comma.json', '{\n  "a": [1,],\n  "b": 2\n}', 'comma.json:2:11: JSON cannot have "],'],
  ['indent.yaml', 'a:\n  b: 1\n c: 2\n', 'indent.yaml:3:1: '],
  ['twice.yaml', 'a: 1\na: 2\n', 'twice.yaml:2:1: The key "a" is there twice.'],
  ['two.yaml', 'a: 1\n---\nb: 2\n', 'two.yaml:2:1: A second YAML document'],
  ['self.yaml', 'a: &a [*a]\n', 'self.yaml:1:8: No anchor &a is complete'],
  [
    'latin.yaml',
    Buffer.from('a: 1\nb: Größe', 'latin1'),
    'latin.yaml:2:6: This is not valid UTF-8.',
  ],
  ['other.json', '{ "name": "app", "type": "module" }', 'other.json#: It is not OpenAPI'],
  ['future.json', '{ "openapi": "4.0.0" }', 'future.json#/openapi: Version "4.0.0" is not read.'],
  [
    'ref.json',
    schemas({ A: object({ 'b\n': ref('C') }) }),
    'ref.json#/components/schemas/A/properties/b\\n/$ref: "#/components/schemas/C" leads to nothing.',
  ],
  [
    'file.json',
    schemas({ A: { $ref: 'b.json' } }),
    'file.json#/components/schemas/A/$ref: There is no file "b.json"',
  ],
  [
    'schema.json',
    schemas({ A: object({ b: 'string' }) }),
    'schema.json#/components/schemas/A/properties/b: "string" is not a schema.',
  ],
  [
    'circle.json',
    schemas({ A: { allOf: [ref('B')] }, B: ref('A') }),
    'circle.json#/components/schemas/A: It includes itself',
  ],
  [
    'only.json',
    JSON_TEXT,
    'only.json#: There is no schema "order". Use a name such as "Order".',
    ' --only order',
  ],
  ['large.json', Buffer.alloc(65 * 1024 * 1024, ' '), 'large.json: It is larger than 64 MB.'],
  [
    'deep.json',
    `{"a":${'['.repeat(1e5)}${']'.repeat(1e5)}}`,
    'deep.json#/a/0/0/0/0/0: It nests more than 200 levels',
  ],
  ['deep.yaml', `a: ${'['.repeat(1e6)}`, /^deep.yaml:1:\d+: It nests more than 200 levels/],
  [
    'aliases.yaml',
    `a: &a 1\nb: [${Array(10_001).fill('*a')}]`,
    /^aliases.yaml:2:\d+: It has more than 10,000 YAML aliases/,
  ],
  [
    'laughs.yaml',
    `l0: &l0 a\n${laughs}`,
    /^laughs.yaml#\/l\d.*: The document has more than 5,000,000 values/,
  ],
  [
    'chain.json',
    schemas(chain(5000, (next) => ({ allOf: [next] }))),
    /^chain.json#.*: It includes schemas more than 200 levels deep/,
  ],
  [
    'wide.json',
    schemas({ wide, ...chain(3000, () => ({ allOf: [ref('wide'), object({ a: TEXT })] })) }),
    /^wide.json#.*more than 2,000,000 parts/,
  ],
  [
    'wordy.json',
    schemas({
      text: { ...TEXT, description: 'a '.repeat(1e6) },
      ...chain(3000, () => object({ a: ref('text') })),
    }),
    /^wordy.json#.*more than 2,000,000 parts/,
  ],
]) {
  test(`${name} gets one line, and the old output stays`, async () => {
    const { cwd, generate, read } = folderWith({
      'out/models.ts': 'old',
      ...(content && { [name]: content }),
    });
    const { status, stdout, stderr } = await generate(`${name} --out out/models.ts${args}`);
    assert.ok(
      typeof message === 'string' ? stderr.startsWith(message) : message.test(stderr),
      stderr,
    );
    assert.deepEqual(
      { status, stdout, stderrLength: stderr.split('\n').length },
      { status: 1, stdout: '', stderrLength: 2 },
    );
    assert.deepEqual(
      { read: read('out/models.ts'), readdirSync: readdirSync(join(cwd, 'out')) },
      { read: 'old', readdirSync: ['models.ts'] },
    );
  });
}

test('--out cannot be the document or a folder', async () => {
  const { generate, read } = folderWith({ 'api.json': JSON_TEXT });
  for (const out of ['./api.json', '.'])
    assert.equal((await generate(`api.json --out ${out}`)).status, 1);
  assert.equal(read('api.json'), JSON_TEXT);
});

test('a long chain of required objects is no limit', async () => {
  const { generate } = folderWith({
    'a.json': schemas(chain(5000, (next) => object({ a: next, b: next }, ['a', 'b']))),
  });
  assert.deepEqual(await generate('a.json --out a.ts'), {
    status: 0,
    stdout: 'Wrote a.ts.\n',
    stderr: '',
  });
});

test('the demo’s generated file is up to date', async () => {
  const folder = 'projects/demo/src/cases/openapi';
  const { status } = await command([
    'generate',
    `${folder}/openapi.yaml`,
    '--out',
    `${folder}/generated.ts`,
    '--check',
  ]);
  assert.equal(status, 0);
});
