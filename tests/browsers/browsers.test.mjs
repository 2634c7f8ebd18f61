// The demo in the browsers that `npm test` does not use, with real keys and clicks.
import { mkdirSync, writeFileSync } from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { ROOT } from '../../scripts/run.mjs';
import { files, listen } from '../../scripts/serve.mjs';
import { startFirefox } from './firefox.mjs';
import { SCENARIOS } from './scenarios.mjs';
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

for (const [name, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  describe(name, () => {
    let browser;
    before(async () => (browser = await start(SETTINGS)));
    after(() => browser?.close());

    for (const ui of ['native', 'material']) {
      for (const [index, { title, page, firstLabel, run }] of SCENARIOS.entries()) {
        test(`${name}, ${ui}: ${title}`, async () => {
          const url = new URL(page, server.url);
          url.searchParams.set('ui', ui);
          try {
            const user = await visit(browser, url.href, firstLabel);
            await run(user, { isMaterial: ui === 'material', file });
            await user.leave();
          } finally {
            writeFileSync(`${FOLDER}/${name}-${ui}-${index}.png`, await browser.screenshot());
          }
        });
      }
    }
  });
}
