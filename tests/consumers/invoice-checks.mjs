import assert from 'node:assert/strict';
import { eventually } from '../eventually.mjs';

function controlsOf(page) {
  const role = (name) => (label) => page.getByRole(name, { name: label, exact: true });
  const { keyboard } = page;
  return {
    box: role('textbox'),
    combo: role('combobox'),
    button: role('button'),
    status: () => page.locator('app-root > output').textContent(),
    errors: () => page.locator('.mf-field .mf-error').allInnerTexts(),
    hasFocus: (target) => eventually(() => target.evaluate((it) => it.matches(':focus')), true),
    /** Presses each key, and types each text that is in an array. */
    async keys(...all) {
      for (const it of all) await (Array.isArray(it) ? keyboard.type(it[0]) : keyboard.press(it));
    },
  };
}

/** The server's page shows the record before any script has run, and keeps what is typed meanwhile. */
async function checkServerRendering(page, url) {
  const { box, status } = controlsOf(page);
  let start;
  const started = new Promise((resolve) => (start = resolve));
  await page.route('**/*.js', (route) => started.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  await eventually(status, '5016, saved');
  assert.equal(await box('Total').inputValue(), '€5,015.72');
  const elements = () =>
    page.evaluateHandle(() => [...globalThis.document.querySelectorAll('app-root input')]);
  const rendered = await elements();
  await box('City').fill('Cork');
  start();
  await page.locator('.hydrated').waitFor();
  const same = ([old, now]) => old.length === now.length && old.every((it, at) => it === now[at]);
  assert.ok(await page.evaluate(same, [rendered, await elements()]), 'the inputs are reused');
  await eventually(status, '5016, unsaved');
}

/** Whether the page would ask before it is left. */
function warnsOnLeaving(page) {
  return page.evaluate(
    () => !globalThis.dispatchEvent(new Event('beforeunload', { cancelable: true })),
  );
}

/** The demo's invoice on Signal Forms: rendered by a server, edited by keyboard and mouse, and saved. */
export async function checkInvoice(page, url) {
  await checkServerRendering(page, url);
  const { box, combo, button, status, errors, hasFocus, keys } = controlsOf(page);

  await combo('Customer').focus();
  await keys('Control+a', ['river books 40']);
  await page.getByRole('option', { name: 'River Books 40' }).click();
  await combo('Country').selectOption('Ireland');
  await button('Save').click();
  await eventually(errors, ['Region is required.']);
  await hasFocus(combo('Region'));
  await keys(['c']);

  await box('City').fill('Atlantis');
  await eventually(errors, ['We do not deliver there.']);
  await keys('Control+z');
  await eventually(errors, []);

  await button('Add Line').click();
  await hasFocus(box('Item').nth(3));
  await keys(['Audit'], 'Tab', ['2'], 'Tab', ['1200.5x'], 'Enter');
  await eventually(async () => (await errors()).length, 1);
  await keys('Backspace', 'Tab');
  await button('Move Line 4 up').click();
  await box('Discount').fill('12.5');
  await eventually(status, '6721, unsaved');
  await page.getByPlaceholder('Add a tag').fill('q4');
  const file = { name: 'order.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF') };
  await page.getByLabel('Attachment').setInputFiles(file);

  const item = box('Item').first();
  await item.fill('Fax machine');
  await button('Save').click();
  await eventually(errors, ['No longer sold.']);
  await hasFocus(item);
  await item.fill('Website');
  assert.equal(await warnsOnLeaving(page), true);
  // The app's schema holds this text back until the box is left, which Enter does not do.
  await box('Street').fill('Quay 1');
  await keys('Enter');
  await eventually(status, '6721, saved');
  assert.equal(await warnsOnLeaving(page), false);

  const { customer, lines, ...rest } = await (await fetch(`${url}api/invoices/1`)).json();
  assert.deepEqual(
    { customer: customer.name, items: lines.map((it) => it.item), added: lines[2], ...rest },
    {
      customer: 'River Books 40',
      items: ['Website', 'Support, by the hour', 'Audit', 'Hosting, by the month'],
      added: { item: 'Audit', quantity: 2, price: 1200.5 },
      from: '2026-11-01',
      to: '2026-11-30',
      address: { street: 'Quay 1', city: 'Cork', country: 'IE', region: 'Connacht' },
      discount: 0.125,
      tags: ['web', 'retainer', 'q4'],
      attachment: 'order.pdf',
    },
  );
}
