// Usage: npm run api [-- --update]. Compares the built package with the reports in api/.
import { readFileSync } from 'node:fs';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { ROOT } from './run.mjs';

const update = process.argv.includes('--update');

for (const name of [
  'ngx-model-forms-model',
  'ngx-model-forms-schema',
  'ngx-model-forms-reactive',
  'ngx-model-forms',
  'ngx-model-forms-signals',
  'ngx-model-forms-material',
  'ngx-model-forms-locales',
]) {
  const entry = `${ROOT}dist/ngx-model-forms/types/${name}.d.ts`;
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: `${ROOT}dist/ngx-model-forms/package.json`,
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, target: 'ES2022', module: 'preserve', types: [] },
          files: [entry],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: `${ROOT}api`,
        reportTempFolder: `${ROOT}tmp/api`,
      },
      messages: {
        extractorMessageReporting: {
          default: { logLevel: 'error' },
          'ae-missing-release-tag': { logLevel: 'none' },
          'ae-undocumented': { logLevel: 'none' },
          // These entry points name types of the others, which count as this package's.
          'ae-forgotten-export': {
            logLevel: /signals|material|schema|locales/.test(name) ? 'none' : 'error',
          },
        },
      },
    },
  });
  if (!Extractor.invoke(config, { localBuild: update }).succeeded) process.exitCode = 1;
  if (readFileSync(`${ROOT}tmp/api/${name}.api.md`, 'utf8').includes('@public (undocumented)')) {
    console.error(`An export of ${name} has no doc comment.`);
    process.exitCode = 1;
  }
}
if (process.exitCode) console.error('If the change is meant, run: npm run api -- --update');
