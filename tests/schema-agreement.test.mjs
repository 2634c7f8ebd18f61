// Ajv is the oracle. The random data avoids the differences that docs/json-schema.md lists.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import Ajv07 from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { fromJson, ModelJsonError, toJson, validate } from 'ngx-model-forms/model';
import { modelsFromSchema, toJsonSchema } from 'ngx-model-forms/schema';
import { chooser, randomHierarchy, randomModel } from './schemas/random-models.mjs';
import { randomSchema } from './schemas/random-schemas.mjs';

const { FUZZ_SEED, FUZZ_SECONDS } = process.env;
const RUNS = FUZZ_SECONDS
  ? {
      seed: FUZZ_SEED && Number(FUZZ_SEED),
      numRuns: Infinity,
      interruptAfterTimeLimit: FUZZ_SECONDS * 250,
    }
  : { seed: Number(FUZZ_SEED ?? 2026), numRuns: 150 };
const SAMPLES = 25;

/** Ajv knows `nullable`, but has exclusive bounds only as numbers, and no `mapping`. */
function openApiForAjv(schema) {
  return JSON.parse(JSON.stringify(schema), (key, value) => {
    if (key === 'discriminator') return undefined;
    return value?.exclusiveMinimum === true ? { ...value, exclusiveMinimum: value.minimum } : value;
  });
}

function oracleFor(schema, target, options) {
  const Ajv = target === 'draft-2020-12' ? Ajv2020 : Ajv07;
  const ajv = addFormats(new Ajv({ strictTypes: false, validateSchema: false, ...options }));
  return ajv.compile(target === 'openapi-3.0' ? openApiForAjv(schema) : schema);
}

function read(type, data) {
  try {
    return fromJson(type, data);
  } catch (error) {
    if (error instanceof ModelJsonError) return undefined;
    throw error;
  }
}

function accepts(type, data) {
  const model = read(type, data);
  return !!model && !validate(model).length;
}

/** Runs a property, and sees that both verdicts came up often. */
function agree(run) {
  const verdicts = [0, 0];
  const compare = (ours, ajv, about) => {
    verdicts[Number(ajv)]++;
    assert.ok(ours === ajv, `Ajv says ${ajv} of ${JSON.stringify(about)}`);
  };
  fc.assert(
    fc.property(fc.gen(), (g) => run(chooser(g), compare)),
    { ...RUNS, endOnFailure: true },
  );
  assert.ok(Math.min(...verdicts) > 500, String(verdicts));
}

for (const target of ['draft-2020-12', 'draft-07', 'openapi-3.0']) {
  test(`${target}: a class, its schema and the classes made from that agree`, () =>
    agree((choose, compare) => {
      const { type, data } = choose.one(randomModel, randomHierarchy)(choose);
      const schema = toJsonSchema(type, {
        target,
        onWarning: ({ message }) => assert.fail(message),
      });
      const isValid = oracleFor(schema, target);
      const { classes, warnings } = modelsFromSchema(schema);
      assert.deepEqual(warnings, []);
      for (let sample = 0; sample < SAMPLES; sample++) {
        const json = data();
        compare(accepts(type, json), isValid(json), { json, schema });
        const made = read(classes[schema.title], json);
        const written = made && toJson(made);
        if (isValid(json))
          assert.ok(made && !validate(made).length, JSON.stringify({ json, schema }));
        if (made) compare(!validate(made).length, isValid(written), { json, written, schema });
      }
    }));
}

test('a class made from a server’s schema passes just when what it writes passes Ajv', () =>
  agree((choose, compare) => {
    const $defs = {};
    const { schema: root, data } = randomSchema(choose, $defs);
    const schema = { title: 'Root', ...root, $defs };
    const isValid = oracleFor(schema, 'draft-2020-12');
    const { classes, warnings } = modelsFromSchema(schema, { requiredText: 'present' });
    assert.deepEqual(warnings, []);
    for (let sample = 0; sample < SAMPLES; sample++) {
      const json = data();
      const model = read(classes.Root, json);
      if (isValid(json)) {
        assert.ok(accepts(classes.Root, json), JSON.stringify({ json, schema }));
        assert.ok(isValid(toJson(fromJson(classes.Root, json, { roundTrip: true }))));
      }
      const written = model && toJson(model);
      if (model) compare(!validate(model).length, isValid(written), { json, written, schema });
    }
  }));
