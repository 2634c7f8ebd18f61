import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { after, test } from 'node:test';
import ts from 'typescript';
import { validate } from 'ngx-model-forms/model';
import { codeFromSchema, modelsFromSchema } from 'ngx-model-forms/schema';
import { ROOT } from '../../scripts/run.mjs';
import { importTypeScript } from '../compile.mjs';
import { LintProject } from '../lint/project.mjs';

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const object = (properties, required = []) => ({ type: 'object', properties, required });
export const api = (schemas, rest) => ({
  openapi: '3.1.0',
  info: { title: 'Shop' },
  components: { schemas },
  ...rest,
});
export const TEXT = { type: 'string' };

/** Each issue as `path:rule`. */
export const issuesOf = (model) => validate(model).map(({ path, rule }) => `${path}:${rule}`);

/** What the strictest compiler says of some files, under either style of decorators. */
export function typeErrorsIn(files) {
  return [true, false].flatMap((experimentalDecorators) => {
    const program = ts.createProgram(files, {
      strict: true,
      noEmit: true,
      noImplicitOverride: true,
      noUnusedLocals: true,
      isolatedModules: true,
      verbatimModuleSyntax: true,
      skipLibCheck: true,
      experimentalDecorators,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
      types: [],
    });
    return ts
      .getPreEmitDiagnostics(program)
      .map(
        ({ file, messageText }) =>
          `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
      );
  });
}

/**
 * What the lint rules say of generated code, once it has lost the first line that makes them pass it
 * over. A schema's required boolean keeps `@Required`, which refuses a null in JSON.
 */
export function mistakesIn(name, codes) {
  const sources = codes.map((code, index) => [`${index}.ts`, code.replace(/^.*\n/, '')]);
  return new LintProject(name, Object.fromEntries(sources))
    .lint()
    .filter(({ rule }) => rule !== 'required-true')
    .map(({ file, message }) => `${file}: ${message}`);
}

/**
 * Gives a way to declare a test that runs on the classes of `modelsFromSchema`, and on the generated
 * code under both styles of decorators. At the end, all of that code must pass the type checker
 * and the lint rules.
 */
export function documentTests(name) {
  const folder = `tmp/generated-${name}`;
  const files = [];
  const codes = [];
  rmSync(ROOT + folder, { recursive: true, force: true });
  mkdirSync(ROOT + folder, { recursive: true });
  after(() => assert.deepEqual([...typeErrorsIn(files), ...mistakesIn(name, codes)], []));

  return (title, { document, ...options }, check) =>
    test(title, async () => {
      const { classes, warnings } = modelsFromSchema(document, options);
      const { code, warnings: same } = codeFromSchema(document, options);
      assert.deepEqual(same, warnings);
      const about = {
        code,
        warnings,
        pointers: warnings.map((it) => it.pointer.replace('#/components/schemas/', '')),
      };
      check(classes, about);

      const file = `${folder}/${files.length}.ts`;
      files.push(ROOT + file);
      codes.push(code);
      writeFileSync(ROOT + file, code);
      for (const experimentalDecorators of [true, false]) {
        const exported = await importTypeScript(file, { experimentalDecorators });
        check(
          Object.fromEntries(
            Object.entries(classes).map(([key, { name }]) => [key, exported[name]]),
          ),
          about,
        );
      }
    });
}
