import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { describe, it } from 'node:test';
import { RuleTester } from 'eslint';
import modelForms from 'ngx-model-forms/eslint';
import * as library from 'ngx-model-forms/model';
import typescript from 'typescript-eslint';
import { LintProject, STYLES } from './project.mjs';

RuleTester.describe = describe;
RuleTester.it = it;

const IMPORTS = `import { ${Object.keys(library).join(', ')}, type Annotation, type Convention, type Single } from 'ngx-model-forms/model';\n`;

/** A file that imports the whole library, and has a class `Order` with these members. */
export function order(members, around = '') {
  return `${IMPORTS}${around}\nexport class Order {\n  @Display('Name') name = '';\n  ${members}\n}\n`;
}

/** A file that imports the whole library. */
export function file(code) {
  return `${IMPORTS}${code}\n`;
}

/**
 * Runs a rule's cases through ESLint's rule tester, under each style of decorators. A case may have
 * other `files`, `compilerOptions`, or only one `style`. It must compile, and so must its fixed code.
 */
export function testRule(rule, cases) {
  for (const [style, decorators] of Object.entries(STYLES)) {
    const inStyle = (list) =>
      list
        .map((given) => (typeof given === 'string' ? { code: given } : given))
        .filter((given) => (given.style ?? style) === style)
        .map((given, index) =>
          testOf(given, `${basename(process.argv[1], '.test.mjs')}-${style}`, decorators, index),
        );
    const tests = { valid: inStyle(cases.valid), invalid: inStyle(cases.invalid) };
    new RuleTester().run(`${rule}, ${style} decorators`, modelForms.rules[rule], tests);
  }
}

function testOf({ name, code, output, errors, files, compilerOptions }, folder, decorators, index) {
  const projectOf = (main) =>
    new LintProject(folder, { 'model.ts': main, ...files }, { ...decorators, ...compilerOptions });
  // Each text that the tester parses, the fixed ones too, gets a program of its own.
  const parser = {
    parseForESLint(text, options) {
      const project = projectOf(text);
      const program = project.program();
      assert.deepEqual(project.typeErrors(program), []);
      const settings = { ...options, filePath: project.files[0], programs: [program] };
      return typescript.parser.parseForESLint(text, settings);
    },
  };
  const shown = code.replace(IMPORTS, '').replace(/export class Order \{.*\n.*\n/, '');
  return {
    name: `${index + 1}. ${name ?? shown.replace(/\s+/g, ' ').trim().slice(0, 90)}`,
    code,
    languageOptions: { parser },
    ...(errors && { errors }),
    ...(output && { output }),
  };
}
