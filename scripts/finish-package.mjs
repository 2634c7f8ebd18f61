// Adds what ng-packagr does not build: the command, `ng add`, the lint rules, the stylesheet, and
// files from outside its folder.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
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

/**
 * The type of `ModelFormsModule` names some directives as `i1.ModelLabel`, by the private entry point
 * that has them. Angular would compile that path into apps and into other people's libraries. It
 * imports a directive that has a plain name from where the module came from, `ngx-model-forms`.
 */
function nameDirectivesLocally(file) {
  const types = readFileSync(file, 'utf8');
  const [statement, namespace, path] = /import \* as (\w+) from ('.*\/private\/fields');/.exec(
    types,
  );
  const qualified = new RegExp(`\\b${namespace}\\.(\\w+)`, 'g');
  const names = new Set([...types.matchAll(qualified)].map(([, name]) => name));
  const imports = `import { ${[...names].join(', ')} } from ${path};`;
  writeFileSync(file, types.replace(statement, imports).replace(qualified, '$1'));
}

/** The stylesheet as one file, so that an app can also link to it. */
function joinedStyles() {
  const read = (file) => readFileSync(`${SOURCE}/${file}`, 'utf8');
  return read('styles.css').replace(/@import '(.*)';/g, (_, file) => read(file));
}

writeFileSync(`${PACKAGE}/styles.css`, joinedStyles());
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
// An ESLint configuration may use `require` or `import`, and either must give the plugin itself.
await build({
  ...FOR_NODE,
  entryPoints: [`${SOURCE}/eslint/index.ts`],
  outfile: `${PACKAGE}/eslint/index.cjs`,
  format: 'cjs',
  footer: { js: 'module.exports = module.exports.default;' },
});
copyFileSync(`${SOURCE}/eslint/published.d.cts`, `${PACKAGE}/eslint/index.d.cts`);
nameDirectivesLocally(`${PACKAGE}/types/ngx-model-forms-private-views.d.ts`);
for (const file of ['README.md', 'CHANGELOG.md', 'LICENSE'])
  copyFileSync(file, `${PACKAGE}/${file}`);
