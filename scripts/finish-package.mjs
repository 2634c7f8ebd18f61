import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';

const PACKAGE = 'dist/ngx-model-forms';

// ng-packagr copies only files from inside the library's folder.
for (const file of ['README.md', 'LICENSE']) copyFileSync(file, `${PACKAGE}/${file}`);

// The Angular entry point had to compile against the model's `_` exports. An app must not.
const types = `${PACKAGE}/types/ngx-model-forms-model.d.ts`;
const trimmed = readFileSync(types, 'utf8').replace(
  /^(export (?:type )?\{)(.*)\};$/gm,
  (_, start, names) => `${start}${names.split(',').filter((name) => !name.includes(' as _'))} };`,
);
writeFileSync(types, trimmed);
