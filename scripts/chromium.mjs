import { join } from 'node:path';
import { findProgram, onPath } from './programs.mjs';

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

/** The path of Chrome or Chromium. */
export function findChromium() {
  const { PROGRAMFILES, LOCALAPPDATA } = process.env;
  return findProgram({
    name: 'Chrome or Chromium',
    variable: 'CHROME_BIN',
    debianPackage: 'chromium',
    places: [
      ...onPath(...NAMES),
      '/opt/google/chrome/chrome',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      ...[PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].map(
        (folder) => folder && join(folder, 'Google/Chrome/Application/chrome.exe'),
      ),
    ],
  });
}

/** The environment in which Karma finds and starts the browser. */
export function karmaEnv() {
  return { CHROME_BIN: findChromium(), CHROME_FLAGS: QUIET_FLAGS.join(' ') };
}

export async function launchChromium(args = []) {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: findChromium(), args: [...QUIET_FLAGS, ...args] });
}
