// The demo with real keys and clicks. `npm test` has the everyday scenarios for Chromium.
import { mkdirSync, writeFileSync } from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { ROOT } from '../../scripts/run.mjs';
import { files, listen } from '../../scripts/serve.mjs';
import { startChromium } from './chromium.mjs';
import { startFirefox } from './firefox.mjs';
import { POINTER_SCENARIOS } from './pointer-scenarios.mjs';
import { SCENARIOS } from './scenarios.mjs';
import { PRINTING_SCENARIOS, TABLE_SCENARIOS } from './table-scenarios.mjs';
import { visit } from './user.mjs';
import { startWebKit } from './webkit.mjs';

const FOLDER = `${ROOT}tmp/browsers`;
const SETTINGS = {
  // West of Greenwich, a day that is taken for midnight UTC is the day before.
  env: { ...process.env, TZ: 'America/New_York', LC_ALL: 'C.UTF-8', LANGUAGE: 'en_US' },
  size: { width: 1440, height: 1100 },
};

mkdirSync(FOLDER, { recursive: true });
const file = `${FOLDER}/order.pdf`;
writeFileSync(file, '%PDF');
const server = await listen(files(`${ROOT}dist/demo/browser`));
after(() => server.close());

const IN_EVERY_BROWSER = [...POINTER_SCENARIOS, ...TABLE_SCENARIOS];
const BROWSERS = [
  {
    name: 'Chromium',
    start: startChromium,
    scenarios: [...IN_EVERY_BROWSER, ...PRINTING_SCENARIOS],
  },
  {
    name: 'Firefox',
    start: startFirefox,
    scenarios: [...SCENARIOS, ...IN_EVERY_BROWSER, ...PRINTING_SCENARIOS],
  },
  // WebKitGTK's driver has no command for printing.
  { name: 'WebKit', start: startWebKit, scenarios: [...SCENARIOS, ...IN_EVERY_BROWSER] },
];

for (const { name, start, scenarios } of BROWSERS) {
  describe(name, () => {
    let browser;
    before(async () => (browser = await start(SETTINGS)));
    after(() => browser?.close());

    for (const ui of ['native', 'material']) {
      for (const [index, { title, page, firstLabel, run }] of scenarios.entries()) {
        test(`${name}, ${ui}: ${title}`, async () => {
          const url = new URL(page, server.url);
          url.searchParams.set('ui', ui);
          try {
            const user = await visit(browser, url.href, firstLabel);
            await run(user, { isMaterial: ui === 'material', file, browser });
            await user.leave();
          } finally {
            writeFileSync(`${FOLDER}/${name}-${ui}-${index}.png`, await browser.screenshot());
          }
        });
      }
    }
  });
}
