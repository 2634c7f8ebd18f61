// Forms from a document are filled in through the page, and Ajv judges what they send.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { parse } from 'yaml';
import { ROOT } from '../scripts/run.mjs';
import { startChecker } from './request-bodies/check.mjs';

const read = (path) => parse(readFileSync(ROOT + path, 'utf8'));

let checker;
before(async () => (checker = await startChecker()));
after(() => checker.stop());

test('every request body can be filled in, in each branch, and passes Ajv', async () => {
  const { faults, overlaps, sent } = await checker.check(
    read('tests/request-bodies/workshop.yaml'),
  );
  assert.deepEqual({ faults, overlaps }, { faults: [], overlaps: 0 });

  const jobs = sent.filter(({ operation }) => operation === 'POST /jobs').map(({ body }) => body);
  const seen = (part) => [...new Set(jobs.map(part))].filter((it) => it !== undefined).sort();
  assert.deepEqual(
    seen(({ site }) => typeof site),
    ['number', 'object'],
  );
  assert.deepEqual(
    seen(({ batch }) => batch),
    [2, 'auto'],
  );
  assert.deepEqual(
    seen(({ proxy }) => proxy.enabled),
    [false, true],
  );
  assert.deepEqual(
    seen(({ input }) => JSON.stringify(input)),
    ['null', '{"a":1}'],
  );
  assert.ok(sent.some(({ body }) => body.taken === '09:30:00'));
});

test('so can those of the demo’s document', async () => {
  const { faults, classes } = await checker.check(
    read('projects/demo/src/cases/openapi/openapi.yaml'),
  );
  assert.deepEqual(faults, []);
  assert.ok(classes > 0);
});

test('the check finds a body that Ajv refuses', async () => {
  // No annotation stands for `contains`.
  const ids = { type: 'array', items: { type: 'integer' }, contains: { const: 77 } };
  const { faults } = await checker.check({
    type: 'object',
    required: ['ids'],
    properties: { ids },
  });
  assert.match(faults.join(), /must contain/);
});
