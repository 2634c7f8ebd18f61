import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** Keeps the browser from calling home. */
const QUIET_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function search() {
  const { CHROME_BIN, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  return [
    CHROME_BIN,
    ...[...PATH.split(delimiter), '/usr/bin', '/snap/bin', '/opt/google/chrome'].flatMap((folder) =>
      NAMES.map((name) => join(folder, name)),
    ),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].map(
      (folder) => folder && join(folder, 'Google/Chrome/Application/chrome.exe'),
    ),
  ].find((path) => path && existsSync(path));
}

function install() {
  if (!existsSync('/usr/bin/apt-get')) return;
  const prefix = process.getuid() === 0 ? [] : ['sudo', '-n'];
  const run = (...words) => {
    const [command, ...args] = [...prefix, ...words];
    return (
      spawnSync(command, args, { stdio: words[0] === 'true' ? 'ignore' : 'inherit' }).status === 0
    );
  };
  if (run('true') && run('apt-get', 'update')) {
    run('env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', 'install', '-y', 'chromium');
  }
}

/** The path of Chrome or Chromium. With none, installs Debian's if it has the rights. */
export function findChromium() {
  if (!search()) install();
  const path = search();
  if (path) return path;
  console.error(
    'Install Chrome or Chromium (on Debian: sudo apt-get install chromium), or set CHROME_BIN.',
  );
  process.exit(1);
}

/** The environment in which Karma finds and starts the browser. */
export function karmaEnv() {
  return { CHROME_BIN: findChromium(), CHROME_FLAGS: QUIET_FLAGS.join(' ') };
}

export async function launchChromium(args = []) {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: findChromium(), args: [...QUIET_FLAGS, ...args] });
}
