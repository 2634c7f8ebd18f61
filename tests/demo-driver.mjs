import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import axe from 'axe-core';
import { launchChromium } from '../scripts/chromium.mjs';
import { ROOT } from '../scripts/run.mjs';
import { files, listen } from '../scripts/serve.mjs';

export const serveDemo = files(`${ROOT}dist/demo/browser`);

/** What axe finds on a page. Material puts its `overlays` outside every landmark. */
export async function violationsOn(page, { overlays = false } = {}) {
  await page.evaluate(axe.source);
  return page.evaluate(async (skipsRegions) => {
    const { violations } = await globalThis.axe.run({
      rules: { region: { enabled: !skipsRegions } },
    });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }, overlays);
}

/** What a user can do and see in one part of a page. */
function driver(page, scope) {
  const texts = async (selector) =>
    (await scope.locator(selector).allTextContents()).map((it) => it.replace(/\s+/g, ' ').trim());
  return {
    page,
    scope,
    texts,
    field: (label) => scope.getByLabel(label, { exact: true }),
    click: (name) => scope.getByRole('button', { name, exact: true }).first().click(),
    labels: () => texts('label.mf-label'),
    errors: () => texts('.mf-messages .mf-error, mat-error'),
    summary: () => texts('.mf-summary li'),
    within: (role, name) => driver(page, scope.getByRole(role, { name, exact: true })),
    value: async () => JSON.parse(await page.locator('.value').first().textContent()),
    saved: async () => JSON.parse((await page.locator('.saved').allTextContents())[0] ?? null),
  };
}

/** Opens pages for this file's tests. An error in a page fails its test, but for these HTTP statuses. */
export function useBrowser({ statuses }) {
  let browser;
  const faults = [];
  before(async () => (browser = await launchChromium()));
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    assert.deepEqual(faults.splice(0), []);
  });
  after(() => browser.close());

  return async (url, options) => {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
    page.setDefaultTimeout(10_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      const expected = statuses.some((status) => message.text().includes(`status of ${status}`));
      if (message.type() === 'error' && !expected) faults.push(message.text());
    });
    await page.goto(url);
    await page.locator('.value').first().waitFor();
    return driver(page, page.locator('.live'));
  };
}

/** Serves the demo's production build for this file's tests. */
export function useDemo(handler = serveDemo, statuses = [400]) {
  let server;
  before(async () => (server = await listen(handler)));
  after(() => server.close());
  const visit = useBrowser({ statuses });
  return (path, options) => visit(`${server.url}/${path}`, options);
}
