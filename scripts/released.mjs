// Runs each release's own specs, unchanged, against the package as it is built today.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { karmaEnv } from './chromium.mjs';
import { buildPackage, NG, node, ROOT } from './run.mjs';

/** `exceptions` has the full name of each spec that asserted a wrong result, with the reason. */
const RELEASES = [
  { commit: '7bae8f4', exceptions: {} },
  {
    commit: '1cad269',
    exceptions: Object.fromEntries(
      ['native', 'Material'].flatMap((set) => [
        [
          `the tags editor, in ${set} editors adds only choices where there are options, in the order that they are picked`,
          'It expected text that names no choice to vanish from the box.',
        ],
        [
          `A class from a schema, in ${set} editors starts with what is saved, and shows no tag or constant`,
          'It expected a writable free object to be locked, and the HTML of a description to show.',
        ],
      ]),
    ),
  },
];

const LIBRARY = 'projects/ngx-model-forms/';
const FOLDER = join(ROOT, 'tmp/released');

const git = (...args) => execFileSync('git', args, { cwd: ROOT, encoding: 'utf8' });

function write(name, text) {
  mkdirSync(dirname(join(FOLDER, name)), { recursive: true });
  writeFileSync(join(FOLDER, name), text);
}

function specFilesOf(commit) {
  try {
    const files = git('ls-tree', '-r', '--name-only', commit, LIBRARY).split('\n');
    return files.filter((file) => file.endsWith('.spec.ts') || file.includes('/testing/'));
  } catch {
    console.error(`This clone lacks the commit ${commit}. Get it with: git fetch --unshallow`);
    process.exit(1);
  }
}

/** Only the specs are checked out, so whatever they import from the library is today's package. */
function checkOut({ commit, exceptions }) {
  rmSync(FOLDER, { recursive: true, force: true });
  for (const file of specFilesOf(commit)) {
    write(file.slice(LIBRARY.length), git('show', `${commit}:${file}`));
  }
  const { compilerOptions } = JSON.parse(git('show', `${commit}:${LIBRARY}tsconfig.spec.json`));
  const tsconfig = { extends: '../../tsconfig.built.json', compilerOptions, include: ['**/*.ts'] };
  write('tsconfig.json', JSON.stringify({ ...tsconfig, exclude: [] }));
  write(
    'exceptions.spec.ts',
    `const names: string[] = ${JSON.stringify(Object.keys(exceptions))};
    jasmine.getEnv().configure({ specFilter: (spec) => !names.includes(spec.getFullName()) });`,
  );
}

const browser = karmaEnv();
buildPackage();
for (const release of RELEASES) {
  console.log(`The specs of ${release.commit}, against today's package`);
  for (const [name, reason] of Object.entries(release.exceptions)) {
    console.log(`Left out: ${name}. ${reason}`);
  }
  checkOut(release);
  node([NG, 'test', 'released'], { ...browser, TZ: 'Pacific/Tongatapu' });
}
