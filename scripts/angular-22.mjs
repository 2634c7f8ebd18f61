// Signal Forms needs Angular 22, which needs a newer Node than the workspace does. Both are installed
// in tools/angular-22. Sources are copied to a workspace in that folder, so that their imports find
// Angular 22 and not the workspace's own.
import { execSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { ROOT } from './run.mjs';

const TOOLS = join(ROOT, 'tools/angular-22');
/** Has the lock file as it was at the last install. */
const STAMP = join(TOOLS, 'node_modules/.installed');
const NODE = join(TOOLS, 'node_modules/node/bin/node');

function install() {
  const lock = readFileSync(join(TOOLS, 'package-lock.json'), 'utf8');
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === lock) return;
  // The package `node` fetches its binary in an install script.
  execSync('npm ci --ignore-scripts=false --no-audit --no-fund', { cwd: TOOLS, stdio: 'inherit' });
  writeFileSync(STAMP, lock);
}

export const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

/** Makes a new workspace with copies of these paths, and with these JSON files. Gives its folder. */
export function workspaceOnAngular22(name, paths, files) {
  install();
  const folder = join(TOOLS, 'tmp', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const path of paths) cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  const tsconfig = readJson('tsconfig.json');
  // Here the real package gives those types.
  delete tsconfig.compilerOptions.paths['@angular/forms/signals'];
  const all = { 'package.json': { private: true }, 'tsconfig.json': tsconfig, ...files };
  for (const [path, content] of Object.entries(all)) {
    writeFileSync(join(folder, path), JSON.stringify(content, null, 2));
  }
  return folder;
}

/** Runs a script of one of those packages in such a workspace. Gives its exit code. */
export function runOnAngular22(folder, script, args, env = {}) {
  const PATH = [dirname(NODE), process.env.PATH].join(delimiter);
  const options = { cwd: folder, stdio: 'inherit', env: { ...process.env, ...env, PATH } };
  return spawnSync(NODE, [join(TOOLS, 'node_modules', script), ...args], options).status ?? 1;
}

/** Runs Angular 22's `ng` in such a workspace, and ends this process if it fails. */
export function ng22(folder, args, env) {
  const status = runOnAngular22(folder, '@angular/cli/bin/ng.js', args, env);
  if (status) process.exit(status);
}

/** Builds an app of projects/bench/signal-forms for production, with the built package. Gives its folder. */
export function buildOnAngular22(name, styles = []) {
  const app = 'projects/bench/signal-forms';
  const options = {
    browser: `${app}/${name}.ts`,
    index: 'projects/bench/src/index.html',
    tsConfig: 'tsconfig.app.json',
    outputPath: 'out',
    progress: false,
    styles,
  };
  const architect = { build: { builder: '@angular/build:application', options } };
  const projects = { app: { projectType: 'application', root: '', architect } };
  const paths = ['projects/bench', 'dist/ngx-model-forms', 'tsconfig.built.json'];
  const folder = workspaceOnAngular22(name, paths, {
    'angular.json': { version: 1, cli: { analytics: false }, projects },
    'tsconfig.app.json': {
      extends: './tsconfig.built.json',
      files: [options.browser],
      include: [],
    },
  });
  ng22(folder, ['build', 'app']);
  return join(folder, 'out');
}
