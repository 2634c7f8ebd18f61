import assert from 'node:assert/strict';
import { json } from 'node:stream/consumers';
import { test } from 'node:test';
import { importTypeScript } from './compile.mjs';
import { serveDemo, useDemo } from './demo-driver.mjs';
import { eventually } from './eventually.mjs';

const { placeOrder } = await importTypeScript('projects/demo/src/cases/server/server.ts');
const statuses = [];
let tamper = (order) => order;

const open = useDemo(async (request, response) => {
  if (request.method !== 'POST') return serveDemo(request, response);
  const { status, body } = await placeOrder(tamper(await json(request)));
  statuses.push(status);
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
});

test('a Node server with the same classes answers over HTTP, onto the fields', async () => {
  const demo = await open('server?server=http');
  await demo.field('Reference').fill('A-100');
  await demo.field('Postcode').fill('10115');
  await demo.field('Product').fill('Kettle');
  await demo.click('Save');
  await eventually(demo.errors, ['Kettle is sold out.']);
  assert.deepEqual(await demo.summary(), [
    'Items 1, Product: Kettle is sold out.',
    'This order was already placed.',
  ]);

  await demo.field('Reference').fill('A-101');
  await eventually(demo.errors, ['Kettle is sold out.']);
  await demo.field('Product').fill('Teapot');
  await eventually(demo.errors, []);

  // What the browser would have refused reaches the server, whose rules are the same.
  tamper = (order) => ({ ...order, postcode: '99999', items: [{ product: '', quantity: 1 }] });
  await demo.click('Save');
  await eventually(demo.errors, ['We do not deliver there.', 'Product is required.']);

  tamper = (order) => order;
  await demo.field('Postcode').fill('10117');
  await demo.field('Product').fill('Cup');
  await demo.click('Save');
  await eventually(demo.saved, { orderNumber: 1042 });
  assert.deepEqual(
    { statuses, summary: await demo.summary() },
    { statuses: [400, 400, 201], summary: [] },
  );
});
