import assert from 'node:assert/strict';
import { eventually } from '../eventually.mjs';

/** Drives PrimeNG's select, multiselect and date picker, and ng-select, by their labels. */
export async function checkThirdParty(page) {
  const box = (name) => page.getByRole('combobox', { name, exact: true });
  const pick = (name) => page.getByRole('option', { name, exact: true }).click();
  const changes = async () => JSON.parse(await page.locator('output').textContent());
  const shown = async () => [
    ...(
      await page.locator('.p-select-label, .p-multiselect-label, .ng-value-label').allTextContents()
    ).map((it) => it.trim()),
    await box('Day').inputValue(),
  ];
  const loaded = ['Germany', 'Berlin', '2', 'Beta', 'Blue', '03/04/2026'];
  await box('Day').waitFor();
  await eventually(shown, loaded);
  assert.deepEqual(await changes(), { dirty: false });

  await page.getByText('Country', { exact: true }).click();
  await page.keyboard.press('ArrowDown');
  await pick('Ireland');
  await eventually(changes, { country: 'Ireland', region: '', dirty: true });
  await page.getByRole('button', { name: 'Save' }).click();
  await page.locator('p-select.ng-invalid.ng-touched [aria-invalid=true]:focus').waitFor();
  assert.equal((await box('Region').textContent()).trim(), 'Pick one');
  const described = await box('Region').getAttribute('aria-describedby');
  assert.equal(await page.locator(`#${described}`).textContent(), 'Region is required.');
  await box('Region').click();
  await pick('Munster');

  await box('Sizes').press('ArrowDown');
  await pick('3');
  await page.keyboard.press('Escape');

  await box('Day').click();
  const day = (number) => page.locator(`.p-datepicker-day[data-date="2026-2-${number}"]`);
  assert.match(await day(2).getAttribute('class'), /p-disabled/);
  await day(17).click();
  // The date picker closes a moment later, and then takes the focus back.
  await day(17).waitFor({ state: 'detached' });

  await box('Buyer').fill('alp');
  await page.keyboard.press('Enter');
  await box('Colours').fill('re');
  await page.keyboard.press('Enter');
  await eventually(changes, {
    country: 'Ireland',
    region: 'Munster',
    sizes: [2, 3],
    day: '2026-03-17',
    buyer: { id: 1, name: 'Alpha' },
    colours: ['Blue', 'Red'],
    dirty: true,
  });

  await page.getByRole('button', { name: 'Reset' }).click();
  await eventually(shown, loaded);
  assert.deepEqual(await changes(), { dirty: false });
}
