import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Where a program of one of these names may be. */
export function onPath(...names) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/bin', '/snap/bin'];
  return folders.flatMap((folder) => names.map((name) => join(folder, name)));
}

function install(...aptArguments) {
  if (!existsSync('/usr/bin/apt-get')) return;
  const prefix = process.getuid() === 0 ? [] : ['sudo', '-n'];
  const run = (...words) => {
    const [command, ...args] = [...prefix, ...words];
    return (
      spawnSync(command, args, { stdio: words[0] === 'true' ? 'ignore' : 'inherit' }).status === 0
    );
  };
  if (run('true') && run('apt-get', 'update')) {
    run('env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', 'install', '-y', ...aptArguments);
  }
}

/**
 * The path in the environment's `variable`, or else the first of `places` that exists. With none,
 * installs Debian's package if it has the rights.
 */
export function findProgram({ name, variable, places, debianPackage }) {
  const search = () => [process.env[variable], ...places].find((path) => path && existsSync(path));
  if (!search()) install(debianPackage);
  const path = search();
  if (path) return path;
  console.error(
    `Install ${name} (on Debian: sudo apt-get install ${debianPackage}), or set ${variable}.`,
  );
  process.exit(1);
}

function isInstalled(debianPackage) {
  const { stdout } = spawnSync('dpkg-query', ['-W', '-f=${db:Status-Status}', debianPackage]);
  return String(stdout) === 'installed';
}

/** Installs those of Debian's packages that the machine lacks, or ends this process. */
export function requirePackages(debianPackages) {
  const missing = () => debianPackages.filter((name) => !isInstalled(name));
  if (missing().length) install('--no-install-recommends', ...missing());
  if (!missing().length) return;
  console.error(`This needs Debian. Run: sudo apt-get install ${missing().join(' ')}`);
  process.exit(1);
}
