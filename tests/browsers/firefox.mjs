import { launch } from 'puppeteer-core';
import { findProgram, onPath } from '../../scripts/programs.mjs';
import { driverOf } from './page-driver.mjs';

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
  return {
    ...driverOf(page),
    /** Whether a date input goes on to its next part by itself. */
    movesToNextPart: true,
    /** Whether a time input has AM and PM, in the locale that the tests set. */
    hasDayPeriod: true,
    async isExposedAs(selector, role, name) {
      const query = `[role="${role}"]${name ? `[name="${name}"]` : ''}`;
      const element = await page.$(selector);
      const parent = await element.getProperty('parentElement');
      const found = await parent.$$(`::-p-aria(${query})`);
      return element.evaluate((it, ...all) => all.includes(it), ...found);
    },
    upload: async (selector, path) => (await page.$(selector)).uploadFile(path),
    close: () => browser.close(),
  };
}
