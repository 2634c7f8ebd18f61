// Adds what ng-packagr does not build: the command, `ng add`, and files from outside its folder.
import { copyFileSync } from 'node:fs';
import { build } from 'esbuild';

const SOURCE = 'projects/ngx-model-forms';
const PACKAGE = 'dist/ngx-model-forms';
const FOR_NODE = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  tsconfigRaw: {},
};

await build({
  ...FOR_NODE,
  entryPoints: [`${SOURCE}/command/main.ts`],
  outfile: `${PACKAGE}/bin/ngx-model-forms.mjs`,
  format: 'esm',
  banner: { js: '#!/usr/bin/env node' },
});
// The Angular CLI loads schematics with `require`.
await build({
  ...FOR_NODE,
  entryPoints: [`${SOURCE}/schematics/ng-add.ts`],
  outfile: `${PACKAGE}/schematics/ng-add.cjs`,
  format: 'cjs',
});
for (const file of ['README.md', 'CHANGELOG.md', 'LICENSE'])
  copyFileSync(file, `${PACKAGE}/${file}`);
