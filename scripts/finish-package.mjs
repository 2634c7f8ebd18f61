import { copyFileSync } from 'node:fs';

// ng-packagr copies only files from inside the library's folder.
for (const file of ['README.md', 'LICENSE']) copyFileSync(file, `dist/ngx-model-forms/${file}`);
