// Runs the specs of the Signal Forms back end on Angular 22: its own, and every suite that is written
// for both sets of editors, which includes the random-model test. Arguments name spec files to run alone.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ng22, readJson, workspaceOnAngular22 } from './angular-22.mjs';
import { karmaEnv } from './chromium.mjs';
import { ROOT } from './run.mjs';

const LIBRARY = 'projects/ngx-model-forms';

function isForSignalForms(file) {
  if (file.startsWith('signals')) return true;
  return /describeEditors|describeBothBackEnds/.test(readFileSync(join(ROOT, LIBRARY, file), 'utf8'));
}

const wanted = process.argv.slice(2);
const specs = readdirSync(join(ROOT, LIBRARY), { recursive: true })
  .filter((file) => file.endsWith('.spec.ts'))
  .filter((file) => (wanted.length ? wanted.some((it) => file.includes(it)) : isForSignalForms(file)));

const { version, projects } = readJson('angular.json');
const library = projects['ngx-model-forms'];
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
writeFileSync(
  join(folder, LIBRARY, 'testing/back-end.ts'),
  "export * from './signal-forms/back-end';\n",
);

const includes = specs.flatMap((file) => ['--include', file]);
ng22(folder, ['test', 'ngx-model-forms', ...includes], karmaEnv());
