// Runs the specs on Signal Forms, under Angular 22: the back end's own, and from the same source all
// those of the views and of a form's state, with the random-model test. Arguments pick files by a part
// of their path.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ng22, readJson, workspaceOnAngular22 } from './angular-22.mjs';
import { karmaEnv } from './chromium.mjs';
import { ROOT } from './run.mjs';

const LIBRARY = 'projects/ngx-model-forms';

/** Outside `src` and `material`, a spec renders a form only in a suite for both sets of editors. */
function isForSignalForms(file) {
  if (/^(signals|src|material)[\\/]/.test(file)) return !/^src.forms/.test(file);
  return readFileSync(join(ROOT, LIBRARY, file), 'utf8').includes('describeEditors');
}

const wanted = process.argv.slice(2);
const specs = readdirSync(join(ROOT, LIBRARY), { recursive: true })
  .filter((file) => file.endsWith('.spec.ts'))
  .filter((file) =>
    wanted.length ? wanted.some((it) => file.includes(it)) : isForSignalForms(file),
  );

const { version, projects } = readJson('angular.json');
const library = projects['ngx-model-forms'];
// On Angular 21 this keeps out the specs of `signals`.
delete library.architect.test.options.exclude;
const folder = workspaceOnAngular22('specs', [LIBRARY, 'karma.conf.cjs'], {
  'angular.json': { version, cli: { analytics: false }, projects: { 'ngx-model-forms': library } },
  [`${LIBRARY}/tsconfig.spec.json`]: {
    ...readJson(`${LIBRARY}/tsconfig.spec.json`),
    // The hosts of the shared specs know a form by the type of a reactive one.
    angularCompilerOptions: { strictInputTypes: false },
    include: specs,
    exclude: [],
  },
});
const REPLACEMENTS = {
  'testing/back-end.ts': './signal-forms/back-end',
  'testing/random-models/back-end-use.ts': '../signal-forms/random-use',
};
for (const [file, replacement] of Object.entries(REPLACEMENTS)) {
  writeFileSync(join(folder, LIBRARY, file), `export * from '${replacement}';\n`);
}

const includes = specs.flatMap((file) => ['--include', file]);
ng22(folder, ['test', 'ngx-model-forms', ...includes], { TZ: 'Pacific/Tongatapu', ...karmaEnv() });
