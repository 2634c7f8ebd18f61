// The random-model test finds faults only between the features that it generates.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { build } from 'esbuild';
import fc from 'fast-check';
import * as model from 'ngx-model-forms/model';
import ts from 'typescript';
import { ROOT } from '../scripts/run.mjs';

const LIBRARY = `${ROOT}projects/ngx-model-forms`;

const ANNOTATIONS = [
  ...Object.keys(model).filter((name) => /^[A-Z]/.test(name) && !name.endsWith('Error')),
  ...['annotate', 'compose', 'defineRule'],
];

/** The names that `built-ins.ts` gives to `registryOf`. */
function builtInHints() {
  const text = readFileSync(`${LIBRARY}/src/editors/built-ins.ts`, 'utf8');
  const hintsIn = (node) =>
    ts.isCallExpression(node) && node.expression.text === 'registryOf'
      ? node.arguments[0].properties.map(({ name }) => name.text)
      : ts.forEachChild(node, hintsIn);
  return hintsIn(ts.createSourceFile('built-ins.ts', text, ts.ScriptTarget.Latest));
}

/** Builds some random classes, and gives the name and the first argument of each call that they make. */
async function callsOfGenerator() {
  const calls = [];
  const spying = Object.entries(model).map(([name, exported]) => [
    name,
    (...args) => {
      calls.push({ name, first: args[0] });
      return exported(...args);
    },
  ]);
  const { outputFiles } = await build({
    stdin: {
      contents: "export * from './blueprints'; export * from './classes';",
      resolveDir: `${LIBRARY}/testing/random-models`,
    },
    bundle: true,
    write: false,
    format: 'cjs',
    external: ['fast-check', 'ngx-model-forms/model'],
  });
  const modules = { 'fast-check': fc, 'ngx-model-forms/model': Object.fromEntries(spying) };
  const generator = {};
  new Function('module', 'require', outputFiles[0].text)(generator, (name) => modules[name]);
  const { blueprints, buildClass } = generator.exports;
  for (const blueprint of fc.sample(blueprints, { numRuns: 2000, seed: 1 })) buildClass(blueprint);
  return calls;
}

const calls = await callsOfGenerator();
const MEND = 'Add it to leaves.ts, traits.ts or classes.ts in testing/random-models.';

test('the random models have every annotation', () => {
  const used = new Set(calls.map(({ name }) => name));
  const missing = ANNOTATIONS.filter((name) => !used.has(name));
  assert.ok(ANNOTATIONS.includes('Required'));
  assert.deepEqual(missing, [], `The generator lacks ${missing.join(', ')}. ${MEND}`);
});

test('the random models have every built-in hint', () => {
  const used = new Set(calls.filter(({ name }) => name === 'UIHint').map(({ first }) => first));
  const hints = builtInHints();
  const missing = hints.filter((name) => !used.has(name));
  assert.ok(hints.includes('text'));
  assert.deepEqual(missing, [], `The generator lacks ${missing.join(', ')}. ${MEND}`);
});
