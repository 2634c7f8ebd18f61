import { launchChromium } from '../../scripts/chromium.mjs';
import { driverOf } from './page-driver.mjs';

/** Chromium, through Playwright. */
export async function startChromium({ env, size }) {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: size, timezoneId: env.TZ, locale: 'en-US' });
  return { ...driverOf(page), close: () => browser.close() };
}
