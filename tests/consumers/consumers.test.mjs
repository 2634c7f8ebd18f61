// Installs the library into new projects outside the workspace. The git install takes the last commit.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../scripts/chromium.mjs';
import { buildPackage, ROOT } from '../../scripts/run.mjs';
import { files, listen } from '../../scripts/serve.mjs';
import { checkForms, checkGenerated, checkSignalForms } from './checks.mjs';
import { checkHydration } from './hydration-checks.mjs';
import { checkInvoice } from './invoice-checks.mjs';
import { checkLinted, lintAndFix } from './lint-checks.mjs';
import { Project } from './project.mjs';
import { checkThirdParty } from './third-party-checks.mjs';

buildPackage();
const home = mkdtempSync(join(tmpdir(), 'ngx-model-forms-'));
const tarball = join(
  home,
  new Project(home).run('npm', 'pack', '--silent', `${ROOT}dist/ngx-model-forms`),
);
const browser = await launchChromium();
after(async () => {
  await browser.close();
  rmSync(home, { recursive: true, force: true });
});

const POLICY = {
  'content-security-policy':
    "default-src 'self'; style-src 'self' 'unsafe-inline'; require-trusted-types-for 'script'",
};

function decorators(kind, useDefineForClassFields) {
  return { experimentalDecorators: kind === 'legacy', useDefineForClassFields };
}

/** Versions are exact, as Angular's packages must match and do not appear at the same moment. */
function angular(names, version) {
  return names.split(' ').map((name) => `@angular/${name}@${version}`);
}

/** Fails for any error or warning of the page's, but those that match `expected`. */
async function inPage(use, expected) {
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (it) => ['error', 'warning'].includes(it.type()) && faults.push(it.text()));
  try {
    await use(page);
  } finally {
    await page.close();
    assert.deepEqual(
      faults.filter((it) => !expected?.test(it)),
      [],
    );
  }
}

/** Serves a build under a Content-Security-Policy that allows no eval and no inline script. */
async function drive(folder, check, headers = POLICY) {
  const server = await listen(files(join(folder, 'browser'), headers));
  await inPage((page) => page.goto(server.url).then(() => check(page))).finally(server.close);
}

/** Builds an app with server rendering, and has `check` open it. `prefix` starts its files' names. */
async function driveRendered(project, compilerOptions, { prefix, entry, expected }, check) {
  const folder = project.build(`${prefix}hydrated`.replace('/', '-'), compilerOptions, {
    browser: `src/${prefix}hydrated.ts`,
    server: `src/${prefix}rendered.ts`,
    ssr: { entry },
    outputMode: 'server',
    security: { allowedHosts: ['127.0.0.1'] },
  });
  const server = spawn('node', [join(folder, 'server/server.mjs')], project.options);
  let errors = '';
  server.stderr.on('data', (text) => (errors += text));
  try {
    const [port] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    await inPage((page) => check(page, `http://127.0.0.1:${Number(port)}/`), expected);
  } finally {
    server.kill();
    assert.equal(errors, '');
  }
}

function driveHydration(project, compilerOptions, { material = false } = {}) {
  const app = { prefix: material ? 'material-' : '', entry: 'src/server.ts' };
  return driveRendered(project, compilerOptions, app, (page, url) =>
    checkHydration(page, url, { material }),
  );
}

function driveInvoice(project, compilerOptions) {
  cpSync(`${ROOT}projects/demo/src/cases/invoice`, join(project.folder, 'src/invoice/demo'), {
    recursive: true,
  });
  // The browser logs the one request that the server refuses.
  const app = { prefix: 'invoice/', entry: 'src/invoice/server.ts', expected: /status of 422/ };
  return driveRendered(project, compilerOptions, app, checkInvoice);
}

/** The app uses three of the document's five classes. */
async function driveGenerated(project, compilerOptions) {
  const command = ['--no', 'ngx-model-forms', 'generate', 'src/shop.yaml', '--out', 'src/shop.ts'];
  project.run('npx', ...command);
  assert.equal(project.run('npx', ...command, '--check'), 'src/shop.ts is up to date.');
  const folder = project.build('generated', compilerOptions, {});
  const shipped = readdirSync(join(folder, 'browser'))
    .map((file) => readFileSync(join(folder, 'browser', file), 'utf8'))
    .join();
  const marks = [
    'Label of Order',
    'Label of Supplier',
    'value_of_region',
    'must be a UUID',
    'additionalProperties',
  ];
  assert.deepEqual(
    marks.filter((mark) => shipped.includes(mark)),
    ['Label of Order'],
  );
  await drive(folder, checkGenerated);
}

/** Runs it twice, on an app that has neither the stylesheet nor providers. */
async function driveNgAdd(project, materialFields) {
  project.configure('added', decorators('legacy', true), {
    browser: 'src/added/main.ts',
    styles: [],
  });
  const add = () => project.ng('add', 'ngx-model-forms', '--skip-confirmation');
  assert.match(add(), /UPDATE angular.json/);
  assert.doesNotMatch(add(), /UPDATE/);
  project.ng('build');
  await drive(join(project.folder, 'dist/added'), async (page) => {
    await checkForms(page);
    assert.equal(await page.locator('.person mat-form-field').count(), materialFields);
  });
}

async function driveLinted(project, compilerOptions, eslint) {
  project.install(`eslint@${eslint}`, 'typescript-eslint@8.76.0');
  lintAndFix(project, compilerOptions);
  await drive(project.build('linted', compilerOptions, {}), checkLinted);
}

const RUNTIME = 'common compiler compiler-cli core forms platform-browser platform-server router';
const OTHERS = ['rxjs@7', 'tslib@2', 'zone.js@0.16', '@types/node@20'];
const ZONE = { polyfills: ['zone.js'] };

describe('Angular 21, from the tarball, without Material', () => {
  const project = new Project(join(home, 'angular-21'), 'app');
  before(() => {
    project.write('package.json', { private: true });
    const tools = [...angular('build cli ssr', '21.2.31'), 'typescript@5.9'];
    project.install(tarball, ...angular(RUNTIME, '21.2.27'), ...tools, ...OTHERS);
    for (const optional of ['@angular/material', 'eslint', '@typescript-eslint']) {
      assert.ok(!existsSync(join(project.folder, 'node_modules', optional)), optional);
    }
  });

  test('NgModule, zone.js, legacy decorators, assigned fields', () =>
    drive(project.build('module', decorators('legacy', false), ZONE), checkForms));
  test('standalone, zoneless, standard decorators, defined fields', () =>
    drive(project.build('standalone', decorators('standard', true), {}), checkForms));
  test('server rendering and hydration', () => driveHydration(project, decorators('legacy', true)));
  test('the command', () => driveGenerated(project, decorators('legacy', true)));
  test('ng add', () => driveNgAdd(project, 0));
  test('the lint rules, on ESLint 9', () =>
    driveLinted(project, decorators('legacy', true), '9.39.5'));
  test('PrimeNG and ng-select', () => {
    project.install('primeng@21.1.9', '@ng-select/ng-select@21.8.2', '@angular/cdk@21.2.14');
    // They write to `innerHTML`, which the policy forbids.
    return drive(project.build('third-party', decorators('legacy', true), {}), checkThirdParty, {});
  });
  test('server rendering and hydration, once Material is added', () => {
    project.install(...angular('cdk material', '21.2.14'));
    return driveHydration(project, decorators('legacy', true), { material: true });
  });
});

describe('Angular 22, from git, with Material', () => {
  const project = new Project(join(home, 'angular-22'), 'app');
  before(() => {
    project.write('package.json', { private: true });
    project.install('node@^24.15');
    const tools = [...angular('build cli ssr', '22.3.0'), 'typescript@6.0'];
    const repository = `git+${pathToFileURL(ROOT.slice(0, -1))}`;
    project.install(
      repository,
      ...angular(`${RUNTIME} cdk material`, '22.3.0'),
      ...tools,
      ...OTHERS,
    );
  });

  test('NgModule, zone.js, legacy decorators, defined fields', () =>
    drive(project.build('module', decorators('legacy', true), ZONE), checkForms));
  test('Material, standalone, zoneless, standard decorators, assigned fields', () =>
    drive(project.build('material', decorators('standard', false), {}), async (page) => {
      await checkForms(page);
      assert.equal(await page.locator('.person mat-form-field').count(), 4);
    }));
  test('Signal Forms through standardSchema, and its controls under formControlName', () =>
    drive(project.build('signal-forms', decorators('legacy', true), {}), checkSignalForms));
  test('server rendering and hydration', () =>
    driveHydration(project, decorators('standard', true)));
  test('server rendering and hydration, with Material', () =>
    driveHydration(project, decorators('standard', true), { material: true }));
  test('the invoice on Signal Forms, with server rendering', () =>
    driveInvoice(project, decorators('standard', true)));
  test('the command', () => driveGenerated(project, decorators('standard', true)));
  test('ng add', () => driveNgAdd(project, 4));
  test('the lint rules, on ESLint 10', () =>
    driveLinted(project, decorators('standard', true), '10.17.0'));
});

describe('Angular 22, from the tarball, without Material', () => {
  const project = new Project(join(home, 'angular-22-tarball'), 'app');
  before(() => {
    project.write('package.json', { private: true });
    project.install('node@^24.15');
    const tools = [...angular('build cli ssr', '22.3.0'), 'typescript@6.0'];
    project.install(tarball, ...angular(RUNTIME, '22.3.0'), ...tools, ...OTHERS);
  });

  test('the invoice on Signal Forms, with server rendering', () =>
    driveInvoice(project, decorators('legacy', true)));
});

describe('plain Node, compiled by tsc', () => {
  const project = new Project(join(home, 'node'), 'node');
  before(() => {
    project.write('package.json', { private: true });
    project.install(tarball, 'typescript@5.9');
    assert.ok(!existsSync(join(project.folder, 'node_modules/@angular')));
  });

  for (const [name, type, options] of [
    ['ESM, standard decorators', 'module', { module: 'nodenext' }],
    ['CommonJS, standard decorators', 'commonjs', { module: 'nodenext' }],
    [
      'CommonJS, legacy decorators, as in NestJS',
      'commonjs',
      { module: 'commonjs', experimentalDecorators: true, emitDecoratorMetadata: true },
    ],
  ]) {
    test(name, () => {
      project.write('package.json', { private: true, type });
      const compilerOptions = { strict: true, target: 'ES2022', outDir: 'out', ...options };
      project.write('tsconfig.json', { compilerOptions, include: ['src'] });
      project.run('node', 'node_modules/typescript/bin/tsc');
      assert.equal(project.run('node', 'out/main.js'), 'people[0].address1,people[1].fullName');
    });
  }
});
