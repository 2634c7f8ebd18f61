import { launch } from 'puppeteer-core';
import { findProgram, onPath } from '../../scripts/programs.mjs';

/** Firefox, through WebDriver BiDi. */
export async function startFirefox({ env, size }) {
  const executablePath = findProgram({
    name: 'Firefox',
    variable: 'FIREFOX_BIN',
    debianPackage: 'firefox-esr',
    places: [
      ...onPath('firefox-esr', 'firefox'),
      '/Applications/Firefox.app/Contents/MacOS/firefox',
    ],
  });
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    env,
    defaultViewport: size,
    extraPrefsFirefox: { 'intl.locale.requested': 'en-US', 'ui.prefersReducedMotion': 1 },
  });
  const page = await browser.newPage();
  page.on('dialog', (dialog) => dialog.accept());
  return {
    /** Whether a date input goes on to its next part by itself. */
    movesToNextPart: true,
    /** Whether a time input has AM and PM, in the locale that the tests set. */
    hasDayPeriod: true,
    goto: (url) => page.goto(url),
    evaluate: (script) => page.evaluate(script),
    async press(keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    click: ({ x, y }) => page.mouse.click(x, y),
    upload: async (selector, path) => (await page.$(selector)).uploadFile(path),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
