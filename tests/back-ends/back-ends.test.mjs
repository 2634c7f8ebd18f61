import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { request as forward } from 'node:http';
import { afterEach, beforeEach, describe, test } from 'node:test';
import { ROOT } from '../../scripts/run.mjs';
import { files, listen } from '../../scripts/serve.mjs';
import { useBrowser } from '../demo-driver.mjs';
import { eventually } from '../eventually.mjs';
import { SERVERS, start } from './servers.mjs';

const serveApp = files(`${ROOT}dist/back-ends/browser`);
const visit = useBrowser({ statuses: [400, 422] });

const ORDER = JSON.parse(readFileSync(`${ROOT}tests/back-ends/order.json`, 'utf8'));
const [, CUPS, POT] = ORDER.lines;
const BYTES = Buffer.from([0, 255, 13, 10]);

/** Without the keys by which a database joins its tables. */
function contentOf({ id, ...order }) {
  assert.ok([1, undefined].includes(id));
  return JSON.parse(
    JSON.stringify(order, (key, value) => (key === 'order_id' ? undefined : value)),
  );
}

for (const name of Object.keys(SERVERS)) {
  describe(`the recipe for ${name}`, () => {
    let server, front, app, answers;

    beforeEach(async () => {
      server = await start(name);
      answers = Promise.resolve();
      front = await listen((request, response) => {
        const { url, method, headers } = request;
        if (!url.startsWith('/orders')) return serveApp(request, response);
        const relay = async (answer) => {
          await answers;
          answer.pipe(response.writeHead(answer.statusCode, answer.headers));
        };
        request.pipe(forward(server.url + url, { method, headers }, relay));
      });
      app = await visit(`${front.url}/?${name}`);
    });
    afterEach(async () => {
      front?.close();
      await server?.stop();
    });

    const stored = async () => contentOf(await server.stored());
    const row = (number) => app.within('group', `Lines ${number}`);
    const chooseScan = () =>
      app.field('Scan').setInputFiles({ name: 'scan.png', mimeType: 'image/png', buffer: BYTES });

    async function save(...outputs) {
      await app.click('Save');
      await eventually(() => app.texts('output'), outputs);
    }

    /** Removes, edits and adds a row, and edits the address. Gives what the server must then hold. */
    async function editEverything() {
      await app.field('Is urgent').check();
      await app.field('City').fill('Tromsø');
      await app.click('Remove Lines 1');
      await row(2).field('Quantity').fill('3');
      await app.click('Add to Lines');
      await row(3).field('Product name').fill('Tray');
      return {
        ...ORDER,
        is_urgent: true,
        address: { ...ORDER.address, city: 'Tromsø' },
        lines: [CUPS, { ...POT, quantity: 3 }, { id: 14, product_name: 'Tray', quantity: 1 }],
      };
    }

    test('stores a PATCH with a removed row and a nested edit', async () => {
      const expected = await editEverything();
      await save('saved', 'unchanged');
      assert.deepEqual(await stored(), expected);

      for (let left = 3; left; left--) await app.click(`Remove Lines ${left}`);
      await save('saved', 'unchanged');
      assert.deepEqual(await stored(), { ...expected, lines: [] });
    });

    for (const body of ['JSON', 'an upload']) {
      test(`puts an error on its row, and stores nothing, for ${body}`, async () => {
        await app.click('Remove Lines 1');
        await row(2).field('Quantity').fill('0');
        if (body !== 'JSON') await chooseScan();
        await save('refused', 'changed');
        const errors = await app.errors();
        assert.match(errors.join('|'), /^[^|]* (equal to|at least) 1\.?$/);
        assert.deepEqual(await row(2).errors(), errors);
        assert.equal((await app.summary()).length, 1);
        assert.ok(
          await row(2)
            .field('Quantity')
            .evaluate((input) => input.matches(':focus')),
        );
        assert.deepEqual(await stored(), ORDER);
      });
    }

    test('stores an upload beside those edits, and then removes it', async () => {
      const expected = await editEverything();
      await chooseScan();
      await save('saved', 'unchanged');
      const order = await stored();
      assert.deepEqual({ ...order, scan: null }, expected);
      assert.deepEqual(readFileSync(`${server.folder}/${order.scan}`), BYTES);

      await app.click('Remove Scan');
      await save('saved', 'unchanged');
      assert.deepEqual(await stored(), expected);
    });

    test('keeps what is typed into a new row while it is being saved', async () => {
      const expected = await editEverything();
      let release;
      answers = new Promise((resolve) => (release = resolve));
      await save('', 'changed');
      await row(3).field('Product name').click();
      await app.page.keyboard.type(', la');
      release();
      await eventually(() => app.texts('output'), ['saved', 'changed']);
      await app.page.keyboard.type('rge');
      await save('saved', 'unchanged');
      expected.lines[2].product_name = 'Tray, large';
      assert.deepEqual(await stored(), expected);
    });
  });
}
