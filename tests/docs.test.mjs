import '@angular/compiler';
import '@angular/localize/init';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { enableProdMode } from '@angular/core';
import { codeFromSchema } from 'ngx-model-forms/schema';
import { parse } from 'yaml';
import { ROOT } from '../scripts/run.mjs';

// Each component is loaded twice, which development mode warns of.
enableProdMode();

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const PAGES = ['README.md', ...readdirSync(`${ROOT}docs`).map((name) => `docs/${name}`)].filter(
  (name) => name.endsWith('.md'),
);

/** A page's examples as one module, in which `x; // → y` asserts that x equals y. */
function moduleOf(page) {
  const code = [...read(page).matchAll(/^```ts\n([^]*?)^```/gm)].map(([, block]) => block).join('');
  const checked = code.replace(/^(.*); \/\/ → (.*)$/gm, 'deepStrictEqual($1, $2);');
  return `import { deepStrictEqual } from 'node:assert';\n${checked}`;
}

for (const kind of ['legacy', 'standard']) {
  test(`the examples compile and hold, with ${kind} decorators`, async () => {
    const folder = `${ROOT}tmp/docs-${kind}`;
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const names = PAGES.map((page) => basename(page, '.md'));
    PAGES.forEach((page, at) => writeFileSync(`${folder}/${names[at]}.ts`, moduleOf(page)));
    const compilerOptions = {
      experimentalDecorators: kind === 'legacy',
      types: ['node', '@angular/localize'],
      outDir: 'out',
    };
    writeFileSync(
      `${folder}/tsconfig.json`,
      JSON.stringify({ extends: '../../tsconfig.built.json', compilerOptions, include: ['*.ts'] }),
    );
    const ngc = `${ROOT}node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js`;
    const { status, stderr } = spawnSync(process.execPath, [ngc, '-p', folder]);
    assert.equal(status, 0, String(stderr));
    for (const name of names) await import(pathToFileURL(`${folder}/out/${name}.js`));
  });
}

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
  const names = read('projects/ngx-model-forms/styles.css').match(/(--|(?<=\.))mf-[\w-]+/g);
  const missing = names.filter((name) => !read('docs/styling.md').includes(`\`${name}\``));
  assert.deepEqual(missing, []);
});

test('the guide shows the code that its document really gives', () => {
  const [, document, shown] = /```yaml\n([^]*?)```[^]*?```ts\n([^]*?)```/.exec(
    read('docs/openapi.md'),
  );
  assert.ok(codeFromSchema(parse(document)).code.endsWith(shown));
});
