import assert from 'node:assert/strict';
import { eventually } from '../eventually.mjs';
import { box, checkForms } from './checks.mjs';

/** The ids of the fields. Material counts the ids of its own parts on from request to request. */
async function fieldIdsAt(url, { material }) {
  const [first, second] = [await (await fetch(url)).text(), await (await fetch(url)).text()];
  const idsIn = (html) => [...html.matchAll(/ id="(.*?)"/g)].map(([, id]) => id);
  const own = (html) => idsIn(html).filter((id) => id.includes('-mf'));
  if (!material) assert.equal(first, second, 'each request gives the same page');
  assert.deepEqual(own(first), own(second), 'each request gives the same ids');
  const ids = idsIn(first);
  assert.ok(ids.length > 20 && new Set(ids).size === ids.length, 'the ids are unique');
  return own(first);
}

async function shownIn(team, { material }) {
  const text = (name) => team.getByLabel(name, { exact: true }).last().inputValue();
  const colour = team.getByRole('combobox', { name: 'Colour' });
  const isChecked = (name) => team.getByLabel(name).isChecked();
  return {
    size: await text('Size'),
    founded: await text('Founded'),
    port: await text('Port'),
    entry: await text('first'),
    rate: await text('Rate'),
    colour: await (material ? colour.innerText() : colour.inputValue()),
    night: await isChecked('Night'),
    active: await isChecked('Active'),
    indoor: await isChecked('Indoor'),
    file: await team.getByRole('link', { name: 'rules.pdf' }).getAttribute('href'),
    rows: await team.locator('.mf-rows > tbody').count(),
    page: await text('Page'),
  };
}

/** The page shows every value before any script has run, and keeps what is entered meanwhile. */
export async function checkHydration(page, url, look) {
  const { material } = look;
  const ids = await fieldIdsAt(url, look);
  let start;
  const started = new Promise((resolve) => (start = resolve));
  await page.route('**/*.js', (route) => started.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  await page.locator('.mf-table td').last().waitFor();
  const team = page.locator('.team');
  const loaded = {
    size: '1.5',
    founded: material ? '03/04/2026' : '2026-03-04',
    port: 'Genoa',
    entry: 'a',
    rate: '15%',
    colour: 'Blue',
    night: true,
    active: true,
    indoor: true,
    file: '/files/rules.pdf?signature=1',
    rows: 122,
    page: 'Page 1 of 3',
  };
  assert.deepEqual(await shownIn(team, look), loaded);

  // Material adds ripples and the like once it runs.
  const selector = material ? 'app-root :is(input, textarea, mat-select, label, td)' : 'app-root *';
  const elements = () =>
    page.evaluateHandle((it) => [...globalThis.document.querySelectorAll(it)], selector);
  const rendered = await elements();
  await page.locator('textarea').fill('Early');
  await team.getByLabel('Size').fill('2.5');
  // Material's select cannot open without its script.
  const colour = material ? 'Blue' : 'Red';
  if (!material) await team.getByLabel('Colour').selectOption(colour);
  await team.getByLabel('Day').check();
  await team.getByLabel('Active').uncheck();
  await box(team, 'Office').fill('Annex');
  // These three are not kept, so they must show their values again.
  await team.getByLabel('Page', { exact: true }).selectOption({ index: 1 });
  await team.getByLabel('Port', { exact: true }).fill('ham');
  await box(team, 'Name 1').fill('second');
  await box(team, 'Rate').nth(100).fill('20');
  start();
  await page.locator('.hydrated').waitFor();

  const same = ([old, now]) => old.length === now.length && old.every((it, at) => it === now[at]);
  assert.ok(await page.evaluate(same, [rendered, await elements()]), 'the elements are reused');
  const labelled = await page
    .locator('label[for]')
    .evaluateAll((all) => all.map((it) => it.control?.id));
  assert.deepEqual(
    labelled.filter((id) => !ids.includes(id) && !id?.startsWith('mat-')),
    [],
    'the ids stay',
  );
  assert.deepEqual(await shownIn(team, look), {
    ...loaded,
    size: '2.5',
    colour,
    night: false,
    active: false,
  });

  assert.equal(await box(team, 'Name 1').inputValue(), 'first');

  const value = async () => JSON.parse(await page.locator('pre').textContent());
  await team.getByLabel('Port', { exact: true }).fill('ham');
  await page.getByRole('option', { name: 'Hamburg' }).click();
  await eventually(async () => (await value()).port, 'Hamburg');
  assert.equal(await page.locator('textarea').inputValue(), 'Early');
  const { address, size, shift, active, fees, ...rest } = await value();
  assert.deepEqual(
    { line: address.line, size, colour: rest.colour, shift, active, rate: fees[100].rate },
    { line: 'Annex', size: 2.5, colour, shift: 'Day', active: false, rate: 0.2 },
  );
  await page.locator('textarea').fill('');
  await checkForms(page);
}
