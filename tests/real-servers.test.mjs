import assert from 'node:assert/strict';
import { after, before, beforeEach, describe, test } from 'node:test';
import { NG, node, ROOT } from '../scripts/run.mjs';
import { files } from '../scripts/serve.mjs';
import { importTypeScript } from './compile.mjs';
import { useBrowser } from './demo-driver.mjs';
import { eventually } from './eventually.mjs';

node([NG, 'build', 'servers']);
const serveApp = files(`${ROOT}dist/servers/browser`);
const visit = useBrowser({ statuses: [400, 500] });

const ORDER = {
  rowVersion: 3,
  customerName: 'Example Ltd',
  stage: 'DRAFT',
  dueOn: '2027-05-06',
  pickUpAt: '2027-05-06T10:00:00',
  orderLines: [
    { id: 11, productName: 'Tea', quantity: 2, unitPrice: '3.50' },
    { id: 12, productName: 'Cups', quantity: 6, unitPrice: '1.00' },
  ],
};

/** Lower case with underscores, for the keys and the enum. */
function snakeCase(data) {
  const text = JSON.stringify(data)
    .replace(/"\w+":/g, (key) => key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`))
    .replace(/DRAFT|IN_REVIEW/, (name) => name.toLowerCase());
  return JSON.parse(text);
}

/** A DTO without its class and its undefined fields. */
const plain = (dto) => JSON.parse(JSON.stringify(dto));

const SERVERS = {
  NestJS: {
    ...(await importTypeScript('tests/servers/nest.ts', { experimentalDecorators: true })),
    spelled: structuredClone,
    refusal: 'orderLines.1.quantity must not be less than 1',
  },
  Fastify: {
    ...(await import('./servers/fastify.mjs')),
    spelled: snakeCase,
    refusal: 'body/order_lines/1/quantity must be >= 1',
  },
};

for (const [name, { start, spelled, refusal }] of Object.entries(SERVERS)) {
  for (const client of ['HttpClient', 'fetch']) {
    describe(`an order on ${name}, through ${client}`, () => {
      let server, app;
      const store = {
        save(body) {
          if (store.isDown) throw new Error('The database is down.');
          store.received.push(plain(body));
          return Object.assign(store.order, store.received.at(-1));
        },
        upload(fields, fileName, bytes) {
          store.received.push([plain(fields), fileName, [...bytes]]);
          return store.order;
        },
      };
      const press = async (button, outcome) => {
        await app.click(button);
        await eventually(() => app.texts('output'), [outcome]);
      };

      before(async () => (server = await start(store, serveApp)));
      after(() => server.close());
      beforeEach(async () => {
        Object.assign(store, { order: spelled(ORDER), received: [], isDown: false });
        app = await visit(`${server.url}/?${client}`, { timezoneId: 'America/New_York' });
      });

      test('shows as it is stored, and goes back the same', async () => {
        const labels = ['Customer name', 'Due on', 'Pick up at'];
        const shown = await Promise.all(labels.map((label) => app.field(label).inputValue()));
        assert.deepEqual(shown, ['Example Ltd', '2027-05-06', '2027-05-06T10:00']);
        await press('Replace', 'true');
        assert.deepEqual(store.received, [spelled(ORDER)]);
      });

      test('is patched with only the edits, in the server’s notation', async () => {
        await app.field('Stage').selectOption('In review');
        await app.field('Due on').fill('2027-06-01');
        await app.field('Pick up at').fill('2027-06-01T16:30');
        await press('Save', 'true');
        await app.click('Add to Order lines');
        await app.field('Product name').nth(2).fill('Pot');
        await app.field('Unit price').nth(2).fill('12');
        await press('Save', 'true');
        const added = { productName: 'Pot', quantity: 1, unitPrice: '12.00' };
        assert.deepEqual(store.received, [
          spelled({ stage: 'IN_REVIEW', dueOn: '2027-06-01', pickUpAt: '2027-06-01T16:30:00' }),
          spelled({ orderLines: [...ORDER.orderLines, added] }),
        ]);
      });

      test('shows a 400 on its row, and saves once that is mended', async () => {
        const quantity = app.field('Quantity').nth(1);
        await quantity.fill('0');
        await press('Save', 'false');
        assert.deepEqual(await app.within('group', 'Order lines 2').errors(), [refusal]);
        assert.deepEqual(
          { errors: await app.errors(), received: store.received },
          { errors: [refusal], received: [] },
        );
        assert.ok(await quantity.evaluate((input) => input.matches(':focus')));
        await quantity.fill('4');
        await press('Save', 'true');
        const [tea, cups] = ORDER.orderLines;
        assert.deepEqual(store.received, [
          spelled({ orderLines: [tea, { ...cups, quantity: 4 }] }),
        ]);
      });

      test('takes an upload beside an edit', async () => {
        const bytes = [0, 255, 13, 10];
        const file = { name: 'scan.png', mimeType: 'image/png', buffer: Buffer.from(bytes) };
        await app.field('Scan file').setInputFiles(file);
        await app.field('Due on').fill('2027-06-01');
        await press('Upload', 'true');
        assert.deepEqual(store.received, [[spelled({ dueOn: '2027-06-01' }), 'scan.png', bytes]]);
      });

      test('fails on a 500, and keeps what was typed', async () => {
        store.isDown = true;
        await app.field('Customer name').fill('Example plc');
        await press('Save', 'failed with 500');
        assert.equal(await app.field('Customer name').inputValue(), 'Example plc');
      });
    });
  }
}
