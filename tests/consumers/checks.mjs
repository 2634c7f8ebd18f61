import assert from 'node:assert/strict';
import { eventually } from '../eventually.mjs';

const box = (scope, name) => scope.getByRole('textbox', { name, exact: true });
const texts = async (locator) => (await locator.allTextContents()).map((it) => it.trim());

export async function checkForms(page) {
  const [sender, receiver] = [0, 1].map((index) => page.locator('.person').nth(index));
  const saved = () => page.locator('output').textContent();
  await box(sender, 'Full name').fill('A');
  await sender.getByRole('button', { name: 'Save' }).click();
  await eventually(() => texts(page.locator('.mf-summary li')), ['Address Line One is required.']);
  await sender.locator('textarea').fill('Here');
  await sender.getByRole('button', { name: 'Save' }).click();
  await eventually(saved, 'Sender {"fullName":"A","address1":"Here"}');

  await box(receiver, 'Address Line 1').waitFor();
  await box(receiver, 'Full name').fill('B');
  await receiver.getByRole('button', { name: 'Save' }).click();
  await eventually(saved, 'Receiver {"fullName":"B","address1":""}');

  // Classes that import each other, and two of one name.
  await page.getByRole('button', { name: 'Add Leads' }).click();
  await eventually(
    () => Promise.all(['Office', 'Home'].map((it) => box(page, it).count())),
    [2, 2],
  );

  // A dependent field's status is emitted through a private member, which each Angular must have.
  await page.getByRole('button', { name: 'Mistype' }).click();
  await eventually(() => texts(page.locator('.status')), ['INVALID']);

  const styled = await page
    .locator('dl')
    .first()
    .evaluate((list) => list.computedStyleMap().get('display').value);
  assert.equal(styled, 'grid', 'the stylesheet applies');
}

export async function checkGenerated(page) {
  await box(page, 'Label of Order').fill('A-1');
  await page.getByRole('button', { name: 'Add to Lines' }).click();
  await box(page, 'Count').fill('0');
  await page.getByRole('button', { name: 'Save' }).click();
  await eventually(
    () => texts(page.locator('.mf-summary li')),
    ['Buyer: Full name is required.', 'Lines 1: Count must be at least 1.'],
  );
}

export async function checkSignalForms(page) {
  await eventually(
    () => texts(page.locator('p, output')),
    ['Address Line One is required.', 'false'],
  );
  await box(page, 'Name').fill('A');
  await box(page, 'Address').fill('Here');
  await eventually(() => texts(page.locator('p, output')), ['true']);
}

export async function checkHydration(page, url) {
  const [first, second] = [await (await fetch(url)).text(), await (await fetch(url)).text()];
  assert.equal(first, second, 'each request gives the same page');
  const ids = [...first.matchAll(/ id="(.*?)"/g)].map(([, id]) => id);
  assert.ok(ids.length > 20 && new Set(ids).size === ids.length, 'the ids are unique');

  let start;
  const started = new Promise((resolve) => (start = resolve));
  await page.route('**/*.js', (route) => started.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  await page.locator('td').last().waitFor();
  const team = page.locator('.team');
  const shown = () =>
    Promise.all([
      ...['Size', 'Founded', 'Colour'].map((name) => team.getByLabel(name).inputValue()),
      ...['Night', 'Active'].map((name) => team.getByLabel(name).isChecked()),
    ]);
  assert.deepEqual(await shown(), ['1.5', '2026-03-04', 'Blue', true, true]);

  // These editors load lazily.
  const lazily = () =>
    Promise.all(
      ['Port', 'first', 'Rate'].map((it) => team.getByLabel(it, { exact: true }).inputValue()),
    );
  assert.deepEqual(await lazily(), ['Genoa', 'a', '15%']);

  const elements = () => [...globalThis.document.querySelectorAll('app-root *')];
  const rendered = await page.evaluateHandle(elements);
  await page.locator('textarea').fill('Early');
  await team.getByLabel('Size').fill('2.5');
  await team.getByLabel('Colour').selectOption('Red');
  await team.getByLabel('Day').check();
  await team.getByLabel('Active').uncheck();
  await box(team, 'Office').fill('Annex');
  start();
  await page.locator('.hydrated').waitFor();

  const same = ([old, now]) => old.length === now.length && old.every((it, at) => it === now[at]);
  assert.ok(
    await page.evaluate(same, [rendered, await page.evaluateHandle(elements)]),
    'the elements are reused',
  );
  const labelled = await page
    .locator('label[for]')
    .evaluateAll((all) => all.map((it) => it.control?.id));
  assert.ok(
    labelled.every((id) => ids.includes(id)),
    'the ids stay',
  );
  assert.deepEqual(await shown(), ['2.5', '2026-03-04', 'Red', false, false]);
  assert.deepEqual(await lazily(), ['Genoa', 'a', '15%']);
  await team.getByLabel('Port', { exact: true }).fill('ham');
  await team.getByRole('option', { name: 'Hamburg' }).click();
  await eventually(async () => JSON.parse(await page.locator('pre').textContent()).port, 'Hamburg');
  assert.equal(await page.locator('textarea').inputValue(), 'Early');
  const { address, size, colour, shift, active } = JSON.parse(
    await page.locator('pre').textContent(),
  );
  assert.deepEqual(
    [address.line, size, colour, shift, active],
    ['Annex', 2.5, 'Red', 'Day', false],
  );
  await page.locator('textarea').fill('');
  await checkForms(page);
}
