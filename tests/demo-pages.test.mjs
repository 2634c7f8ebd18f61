import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ROOT } from '../scripts/run.mjs';
import { useDemo, violationsOn } from './demo-driver.mjs';
import { eventually } from './eventually.mjs';

const open = useDemo();
const CASES = `${ROOT}projects/demo/src/cases`;
const MARKUP = '<img src=x onerror=alert(1)>';

/** Empties every box and submits every form. */
async function showErrors({ scope }) {
  for (const box of await scope.getByRole('textbox').and(scope.locator(':not(.tool *)')).all()) {
    if (await box.isEditable()) await box.fill('');
  }
  for (const button of await scope.locator('.primary').all()) await button.click();
  if (await scope.locator('form').count()) await scope.locator('.mf-summary').first().waitFor();
}

for (const [ui, colorScheme] of [
  ['native', 'light'],
  ['native', 'dark'],
  ['material', 'light'],
  ['bootstrap', 'light'],
]) {
  for (const path of readdirSync(CASES)) {
    test(`${path}, ${ui}, ${colorScheme}: axe finds nothing with errors showing`, async () => {
      const demo = await open(`${path}?ui=${ui}`, { colorScheme, reducedMotion: 'reduce' });
      const source = () => demo.page.locator('app-source-panel code').textContent();
      await eventually(source, readFileSync(`${CASES}/${path}/model.ts`, 'utf8'));
      await demo.page.waitForLoadState('networkidle');
      await showErrors(demo);
      // Retried, because a message that is fading in has too little contrast.
      await eventually(() => violationsOn(demo.page), [], 3);
    });
  }
}

test('no page scrolls sideways on a phone', async () => {
  const viewport = { width: 340, height: 700 };
  for (const path of readdirSync(CASES)) {
    const { page, scope } = await open(path, { viewport });
    const overflow = (element) => element.scrollWidth - element.clientWidth;
    const found = [await page.locator('html').evaluate(overflow), await scope.evaluate(overflow)];
    assert.deepEqual(found, [0, 0], path);
    await page.close();
  }
});

test('the switch turns the same page into Material', async () => {
  const demo = await open('inheritance');
  await demo.page.getByLabel('Material').check();
  await eventually(() => demo.scope.locator('mat-form-field').count(), 4);
  await demo.click('Save');
  await eventually(
    () => demo.texts('mat-error'),
    ['Full name is required.', 'Address Line One is required.'],
  );
});

for (const ui of ['native', 'material']) {
  const box = (demo, name) => demo.scope.getByRole('textbox', { name, exact: true });

  test(`${ui}: a change of language keeps values and errors`, async () => {
    const demo = await open(`gallery?ui=${ui}`);
    await box(demo, 'Weight').fill('1,234.5');
    await box(demo, 'Title').press('Tab');
    await eventually(demo.errors, ['Title is required.']);
    await demo.page.getByLabel('Deutsch').check();
    await eventually(demo.errors, ['Titel ist ein Pflichtfeld.']);
    assert.equal(await box(demo, 'Gewicht').inputValue(), '1234,5');
    await box(demo, 'Gewicht').fill('1.000,25');
    await eventually(async () => (await demo.value()).weight, 1000.25);
  });

  for (const timezoneId of ['Pacific/Tongatapu', 'Pacific/Honolulu']) {
    test(`${ui}, ${timezoneId}: half a date blocks, and a whole one keeps its day`, async () => {
      const demo = await open(`letters?ui=${ui}`, { timezoneId, locale: 'en-US' });
      const type = async (keys) => {
        await box(demo, 'Venue').fill('Hall');
        await demo.page.keyboard.press('Tab');
        await demo.page.keyboard.type(keys);
        await demo.click('Save');
      };
      await demo.click('Open day');
      await box(demo, 'Day').fill('');
      await type(ui === 'native' ? '0304' : '03/04');
      await eventually(demo.errors, ['Day must be a complete date.']);
      assert.equal(await demo.saved(), null);
      await type(ui === 'native' ? '03042026' : '03/04/2026');
      await eventually(async () => (await demo.saved())?.day, '2026-03-04');
    });
  }

  test(`${ui}: markup in a value or a server message stays text`, async () => {
    const demo = await open(`server?ui=${ui}`);
    for (const name of ['Reference', 'Postcode']) await box(demo, name).fill('1');
    await box(demo, 'Product').fill(`${MARKUP} kettle`);
    await demo.click('Save');
    await eventually(demo.errors, [`${MARKUP} kettle is sold out.`]);
    assert.equal(await demo.page.locator('img').count(), 0);
  });
}
