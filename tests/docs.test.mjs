import '@angular/compiler';
import '@angular/localize/init';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { enableProdMode } from '@angular/core';
import modelForms from 'ngx-model-forms/eslint';
import { codeFromSchema } from 'ngx-model-forms/schema';
import { parse } from 'yaml';
import { runOnAngular22, workspaceOnAngular22 } from '../scripts/angular-22.mjs';
import { ROOT } from '../scripts/run.mjs';
import { lintFiles, LintProject, STYLES } from './lint/project.mjs';

// Each component is loaded twice, which development mode warns of.
enableProdMode();

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const PAGES = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(`${ROOT}docs`, { recursive: true }).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));
const PAGE_FOR_ANGULAR_22 = 'docs/signal-forms.md';
const PAGES_FOR_ANGULAR_21 = PAGES.filter((page) => page !== PAGE_FOR_ANGULAR_22);

/**
 * A page's examples, by file. One that starts with a file's name is that file, or a later version of
 * it. The others make one module, in which `x; // → y` asserts that x equals y.
 */
function examplesOf(page) {
  const files = new Map();
  let rest = "import { deepStrictEqual } from 'node:assert';\n";
  for (const [, block] of read(page).matchAll(/^```ts\n([^]*?)^```/gm)) {
    const [, name] = /^\/\/ src\/app\/(.*)\.ts\n/.exec(block) ?? [];
    if (name) files.set(files.has(name) ? `${name}-${files.size}` : name, block);
    else rest += block.replace(/^(.*); \/\/ → (.*)$/gm, 'deepStrictEqual($1, $2);');
  }
  const folder = page.replace(/\.md$/, '');
  return [...files.set('page', rest)].map(([name, code]) => [`${folder}/${name}`, code]);
}

for (const kind of ['legacy', 'standard']) {
  test(`the examples compile and hold, with ${kind} decorators`, async () => {
    const folder = `${ROOT}tmp/docs-${kind}`;
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const examples = PAGES_FOR_ANGULAR_21.flatMap(examplesOf);
    for (const [name, code] of examples) {
      mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
      writeFileSync(`${folder}/${name}.ts`, code);
    }
    const compilerOptions = {
      experimentalDecorators: kind === 'legacy',
      types: ['node', 'jasmine', '@angular/localize'],
      outDir: 'out',
    };
    writeFileSync(
      `${folder}/tsconfig.json`,
      JSON.stringify({
        extends: '../../tsconfig.built.json',
        compilerOptions,
        include: ['**/*.ts'],
        exclude: [],
      }),
    );
    const ngc = `${ROOT}node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js`;
    const { status, stderr } = spawnSync(process.execPath, [ngc, '-p', folder]);
    assert.equal(status, 0, String(stderr));
    const importingPrivate = examples
      .map(([name]) => name)
      .filter((name) => readFileSync(`${folder}/out/${name}.js`, 'utf8').includes('forms/private'));
    assert.deepEqual(importingPrivate, [], 'a compiled template imports no private entry point');
    // Each page is an app of its own, or a convention on one could silence the rules on another.
    for (const page of PAGES_FOR_ANGULAR_21) {
      const files = examplesOf(page).map(([name]) => `${folder}/${name}.ts`);
      assert.deepEqual(lintFiles(files, STYLES[kind]), []);
    }
    for (const [name] of examples.filter(([name]) => name.endsWith('/page'))) {
      await import(pathToFileURL(`${folder}/out/${name}.js`));
    }
  });
}

test('the examples of Signal Forms compile on Angular 22, and pass the lint rules', () => {
  const compilerOptions = { types: ['node'], outDir: 'out', rootDir: '.' };
  const folder = workspaceOnAngular22('docs', ['dist/ngx-model-forms', 'tsconfig.built.json'], {
    'tsconfig.page.json': {
      extends: './tsconfig.built.json',
      compilerOptions,
      include: ['page.ts'],
    },
  });
  const [[, code]] = examplesOf(PAGE_FOR_ANGULAR_22);
  writeFileSync(`${folder}/page.ts`, code);
  const ngc = '@angular/compiler-cli/bundles/src/bin/ngc.js';
  assert.equal(runOnAngular22(folder, ngc, ['-p', 'tsconfig.page.json']), 0);
  assert.deepEqual(lintFiles([`${folder}/page.ts`], STYLES.legacy), []);
});

test('each lint rule has a page, whose mistakes it reports on the lines that are marked', () => {
  for (const rule of Object.keys(modelForms.rules)) {
    const page = read(`docs/lint/${rule}.md`);
    const [, code] = /^```ts wrong\n([^]*?)^```/m.exec(page);
    const project = new LintProject('docs', { 'model.ts': code }, STYLES.legacy);
    const marked = code
      .split('\n')
      .flatMap((line, index) => (line.includes('// ✗') ? `${rule}:${index + 1}` : []));
    assert.deepEqual(project.typeErrors(), [], rule);
    assert.ok(marked.length, rule);
    assert.deepEqual(
      project.lint().map((message) => `${message.rule}:${message.line}`),
      marked,
    );
    assert.match(page, /^```ts$/m, `${rule} shows the mend`);
    assert.ok(read('docs/lint.md').includes(`(lint/${rule}.md)`), rule);
  }
});

test('every link leads to a page and a heading that exist', () => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  for (const page of PAGES) {
    for (const [link, file, anchor] of read(page).matchAll(/\]\((?!http)([\w/.-]*)#?([\w-]*)\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      assert.ok(existsSync(join(ROOT, target)), `${page}: ${link}`);
      const headings = [...read(target).matchAll(/^#+ (.*)/gm)].map(([, text]) => slug(text));
      assert.ok(!anchor || headings.includes(anchor), `${page}: ${link}`);
    }
  }
});

/** Each export of an API report, with its members. */
function exportsIn(report) {
  const declarations = report.matchAll(
    /^(?:export )?(?:class|interface|function|const|type) (\w+?)(?:_2)?\b([^]*?)(?=^\/\/ )/gm,
  );
  return [...declarations].map(([whole, name, body]) => {
    const hasMembers = /^export (class|interface)/.test(whole);
    const members = hasMembers
      ? body.matchAll(/^ {4}(?:readonly |get |static )?([\w$]+)[?(:< ]/gm)
      : [];
    const named = [...members].map(([, member]) => member);
    return {
      name,
      members: named.filter((it) => !/^(constructor|static|readonly|kind$|ng[A-Z])/.test(it)),
    };
  });
}

test('the reference names every export, and each of its members in the same section', () => {
  const pages = PAGES.filter((page) => /reference|languages/.test(page));
  const sections = pages.flatMap((page) => read(page).split(/^(?=#+ )/m));
  const names = (section, word) =>
    (section.match(/`.*?`/g) ?? []).some((code) => code.split(/[^\w$]+/).includes(word));
  const all = readdirSync(`${ROOT}api`).flatMap((file) => exportsIn(read(`api/${file}`)));
  assert.ok(all.flatMap(({ members }) => members).length > 200);
  const missing = all.flatMap(({ name, members }) => {
    const about = sections.filter((section) => names(section, name));
    if (!about.length) return name;
    return members
      .filter((it) => !about.some((section) => names(section, it)))
      .map((it) => `${name}.${it}`);
  });
  assert.deepEqual([...new Set(missing)], []);
});

test('every error has a heading on the troubleshooting page', () => {
  const library = 'projects/ngx-model-forms';
  const source = readdirSync(`${ROOT}${library}`, { recursive: true })
    .filter((file) => file.endsWith('/errors.ts'))
    .map((file) => read(`${library}/${file}`));
  const headlines = [...source.join().matchAll(/modelError\(\s*[`'](.*?)[`'],/g)];
  assert.ok(headlines.length > 15);
  for (const [, headline] of headlines) {
    const heading = `### ${headline.replace(/@?\$\{.*?\}/g, '…')}\n`;
    assert.ok(read('docs/troubleshooting.md').includes(heading), heading);
  }
});

test('every class name and variable is on the styling page', () => {
  const names = read('dist/ngx-model-forms/styles.css').match(/(--|(?<=\.))mf-[\w-]+/g);
  const missing = names.filter((name) => !read('docs/styling.md').includes(`\`${name}\``));
  assert.deepEqual(missing, []);
});

test('the guide shows the code that its document really gives', () => {
  const [, document, shown] = /```yaml\n([^]*?)```[^]*?```ts\n([^]*?)```/.exec(
    read('docs/openapi.md'),
  );
  assert.ok(codeFromSchema(parse(document)).code.endsWith(shown));
});
