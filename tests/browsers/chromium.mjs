import { launchChromium } from '../../scripts/chromium.mjs';
import { driverOf } from './page-driver.mjs';

/** Chromium, through Playwright. */
export async function startChromium({ env, size }) {
  // As with a screen reader. Otherwise its accessibility tree lacks the rows that it skips.
  const browser = await launchChromium(['--force-renderer-accessibility']);
  const page = await browser.newPage({ viewport: size, timezoneId: env.TZ, locale: 'en-US' });
  const devtools = await page.context().newCDPSession(page);

  /** Whether the browser's accessibility tree has the element with that role, and name if given. */
  async function isExposedAs(selector, role, name) {
    const { result } = await devtools.send('Runtime.evaluate', {
      expression: `document.querySelector(${JSON.stringify(selector)})`,
    });
    const { nodes } = await devtools.send('Accessibility.getPartialAXTree', {
      objectId: result.objectId,
      fetchRelatives: false,
    });
    const [node] = nodes;
    return node.role.value === role && (!name || node.name.value.trim() === name);
  }

  return { ...driverOf(page), isExposedAs, close: () => browser.close() };
}
