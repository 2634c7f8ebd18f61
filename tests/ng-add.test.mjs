// The consumer tests run `ng add` itself. These are the workspaces that they do not have.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing/index.js';
import { ROOT } from '../scripts/run.mjs';

const runner = new SchematicTestRunner(
  'ngx-model-forms',
  `${ROOT}dist/ngx-model-forms/schematics/collection.json`,
);
const STYLESHEET = 'ngx-model-forms/styles.css';

async function workspace(...applications) {
  const angular = (name, options, tree) =>
    runner.runExternalSchematic('@schematics/angular', name, options, tree);
  let tree = await angular('workspace', { name: 'all', version: '21.0.0', newProjectRoot: '' });
  for (const options of applications)
    tree = await angular('application', { skipInstall: true, ...options }, tree);
  const manifest = tree.readJson('package.json');
  manifest.dependencies['@angular/material'] = '21';
  tree.overwrite('package.json', JSON.stringify(manifest));
  return tree;
}

const add = (tree, options = {}) => runner.runSchematic('ng-add', options, tree);
const stylesOf = (tree, name) =>
  tree.readJson('angular.json').projects[name].architect.build.options.styles;

test('it sets up the application that is named, standalone or with a module', async () => {
  let tree = await workspace({ name: 'shop' }, { name: 'old', standalone: false });
  await assert.rejects(add(tree), /--project and one of: shop, old/);
  tree = await add(tree, { project: 'shop' });
  assert.deepEqual(
    { shopStylesOf: stylesOf(tree, 'shop'), oldStylesOf: stylesOf(tree, 'old') },
    { shopStylesOf: [STYLESHEET, 'shop/src/styles.css'], oldStylesOf: ['old/src/styles.css'] },
  );
  tree = await add(tree, { project: 'old' });
  for (const file of ['shop/src/app/app.config.ts', 'old/src/app/app-module.ts']) {
    assert.match(tree.readText(file), /provideModelForms\(withMaterialEditors\(\)\)/);
  }
});

test('it leaves a stylesheet that is imported, and says what it cannot do', async () => {
  let tree = await workspace({ name: 'shop' });
  tree.overwrite('shop/src/styles.css', `@import '${STYLESHEET}';`);
  tree.overwrite('shop/src/main.ts', "import('./start');");
  const logged = [];
  runner.logger.subscribe(({ message }) => logged.push(message));
  tree = await add(tree);
  assert.deepEqual(stylesOf(tree, 'shop'), ['shop/src/styles.css']);
  assert.match(logged.join(), /add provideModelForms\(withMaterialEditors\(\)\) to/);
});

test('it finds the builder under any name, and a configuration that has its own styles', async () => {
  let tree = await workspace({ name: 'shop' });
  const settings = tree.readJson('angular.json');
  const { architect } = settings.projects.shop;
  architect.esbuild = architect.build;
  architect.esbuild.configurations.dark = { styles: ['dark.css'] };
  architect.build = { builder: 'federation:build', options: { target: 'shop:esbuild' } };
  tree.overwrite('angular.json', JSON.stringify(settings));
  tree = await add(await add(tree));

  const { build, esbuild } = tree.readJson('angular.json').projects.shop.architect;
  assert.deepEqual(build, architect.build);
  assert.deepEqual(esbuild.options.styles, [STYLESHEET, 'shop/src/styles.css']);
  assert.deepEqual(esbuild.configurations.dark.styles, [STYLESHEET, 'dark.css']);
  assert.equal(esbuild.configurations.production.styles, undefined);
});

test('without an angular.json it changes nothing, and says what to add', async () => {
  const tree = await workspace({ name: 'shop' });
  tree.delete('angular.json');
  const logged = [];
  runner.logger.subscribe(({ message }) => logged.push(message));
  const after = await add(tree);
  assert.doesNotMatch(after.readText('shop/src/app/app.config.ts'), /provideModelForms/);
  assert.match(logged.join(), /@import 'ngx-model-forms\/styles.css';[^]*withMaterialEditors\(\)/);
});

test('where the workspace has ESLint, it says how to turn on the rules, in the syntax of the file', async () => {
  const adviceFor = async (files, hasEslint = true) => {
    const tree = await workspace({ name: 'shop' });
    const manifest = tree.readJson('package.json');
    if (hasEslint) manifest.devDependencies.eslint = '9';
    tree.overwrite('package.json', JSON.stringify(manifest));
    for (const [name, text] of Object.entries(files)) tree.create(name, text);
    const logged = [];
    const listening = runner.logger.subscribe(({ message }) => logged.push(message));
    const after = await add(tree);
    listening.unsubscribe();
    for (const [name, text] of Object.entries(files)) assert.equal(after.readText(name), text);
    return logged.join();
  };
  assert.match(
    await adviceFor({ 'eslint.config.js': 'module.exports = [];' }),
    /add this to eslint.config.js:[^]*= require\('ngx-model-forms\/eslint'\)[^]*configs.recommended[^]*projectService/,
  );
  assert.match(
    await adviceFor({ 'eslint.config.mjs': 'export default [];' }),
    /eslint.config.mjs:[^]*import modelForms from 'ngx-model-forms\/eslint'/,
  );
  assert.match(await adviceFor({ '.eslintrc.json': '{}' }), /a flat config/);
  assert.equal(await adviceFor({ 'eslint.config.js': "require('ngx-model-forms/eslint')" }), '');
  assert.equal(await adviceFor({}, false), '');
});
