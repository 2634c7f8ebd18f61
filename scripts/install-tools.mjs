// Installs the packages of tools/package.json, unless they are there, and links them into the
// workspace's node_modules. An install from git fetches every devDependency of the workspace, so
// that lists only what the build needs, and what the tests, checks and benchmark need is kept apart.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './run.mjs';

const TOOLS = join(ROOT, 'tools');
/** Has the two lock files as they were at the last install. */
const STAMP = join(TOOLS, 'node_modules/.installed');

const read = (...path) => readFileSync(join(...path), 'utf8');
const packagesIn = (folder) => JSON.parse(read(folder, 'package-lock.json')).packages;
const npm = (command, cwd) => execSync(`npm ${command}`, { cwd, stdio: 'inherit' });

/** A tool must use the workspace's copy of a package that both have, or an app would bundle two of rxjs. */
function removeSharedPackages() {
  const inWorkspace = packagesIn(ROOT);
  for (const [path, { version }] of Object.entries(packagesIn(TOOLS))) {
    const isTopLevel = path.lastIndexOf('node_modules/') === 0;
    if (isTopLevel && inWorkspace[path]?.version === version) {
      rmSync(join(TOOLS, path), { recursive: true, force: true });
    }
  }
}

function link(name) {
  const path = join(ROOT, 'node_modules', name);
  mkdirSync(dirname(path), { recursive: true });
  rmSync(path, { force: true });
  symlinkSync(join(TOOLS, 'node_modules', name), path, 'junction');
}

const locks = read(ROOT, 'package-lock.json') + read(TOOLS, 'package-lock.json');
if (!existsSync(STAMP) || read(STAMP) !== locks) {
  npm('ci --ignore-scripts --no-audit --no-fund', TOOLS);
  removeSharedPackages();
  writeFileSync(STAMP, locks);
}

const { devDependencies } = JSON.parse(read(TOOLS, 'package.json'));
// A package that the build needs too, such as ajv, is in the workspace already.
const unlinked = Object.keys(devDependencies).filter(
  (name) => !existsSync(join(ROOT, 'node_modules', name)),
);
unlinked.forEach(link);
// This puts their commands, such as `eslint`, on the path of `npm run`.
if (unlinked.length) npm(`rebuild --ignore-scripts ${unlinked.join(' ')}`, ROOT);
