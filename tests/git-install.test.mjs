import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ROOT } from '../scripts/run.mjs';

const read = (file) => JSON.parse(readFileSync(`${ROOT}${file}`, 'utf8'));

test('an install from git fetches no test server, peer library, browser driver or linter', () => {
  const unwanted =
    /\/(@nestjs|@scarf|fastify|@ngx-formly|@rxweb|playwright|puppeteer|karma|eslint)/;
  const fetched = Object.keys(read('package-lock.json').packages);
  assert.ok(fetched.includes('node_modules/ng-packagr'));
  assert.deepEqual(
    fetched.filter((path) => unwanted.test(path)),
    [],
  );
});

test('the workspace has each tool in the version that its lock file names', () => {
  const { packages } = read('tools/package-lock.json');
  const differing = Object.keys(read('tools/package.json').devDependencies)
    .map((name) => `node_modules/${name}`)
    .filter((path) => read(`${path}/package.json`).version !== packages[path].version);
  assert.deepEqual(differing, []);
});
