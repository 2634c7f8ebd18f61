import assert from 'node:assert/strict';
import { eventually } from '../eventually.mjs';

export const box = (scope, name) => scope.getByRole('textbox', { name, exact: true });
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

  // A source of options may set a signal, through a primitive that each Angular must have.
  assert.deepEqual(await texts(page.locator('.pick')), ['VALID true']);

  // provideModelForms does not name the factory, and must still provide it once a bundler has run.
  assert.deepEqual(await texts(page.locator('.scope')), ['true']);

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

  // A control under formControlName follows a conditional @Required, though it stays valid.
  for (const expected of ['optional', 'required', 'optional']) {
    await eventually(() => texts(page.locator('app-reason')), [expected]);
    await page.getByRole('checkbox').click();
  }
}
