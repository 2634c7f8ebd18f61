import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useDemo, violationsOn } from './demo-driver.mjs';
import { eventually } from './eventually.mjs';

const open = useDemo();

function controlsOf({ page, scope }) {
  const role = (kind) => (name) => scope.getByRole(kind, { name, exact: true });
  return {
    box: role('textbox'),
    combo: role('combobox'),
    /** Presses each key, and types each text that is given in a list. */
    async keys(...steps) {
      for (const step of steps) {
        await (Array.isArray(step) ? page.keyboard.type(step[0]) : page.keyboard.press(step));
      }
    },
    hasFocus: (locator) => eventually(() => locator.evaluate((it) => it.matches(':focus')), true),
  };
}

async function openInvoice(query, options) {
  const demo = await open(`invoice?${query}`, { reducedMotion: 'reduce', ...options });
  const controls = controlsOf(demo);
  await eventually(() => controls.box('Amount').count(), 3);
  return { ...demo, ...controls };
}

test('the invoice and the sign-up lead the menu after the first page', async () => {
  const { page } = await open('');
  const titles = await page.locator('nav a').allTextContents();
  assert.deepEqual(
    titles.slice(1, 3).map((it) => it.trim()),
    ['An invoice', 'A sign-up in steps'],
  );
});

for (const ui of ['native', 'material', 'bootstrap']) {
  test(`${ui}: an invoice is loaded, edited by keyboard and saved`, async () => {
    const { page, scope, box, combo, keys, hasFocus, saved, errors } = await openInvoice(
      `ui=${ui}`,
    );
    assert.deepEqual(
      {
        lastValue: await box('Amount').last().inputValue(),
        boxValue: await box('Total').inputValue(),
      },
      { lastValue: '€59.70', boxValue: '€5,015.72' },
    );

    await combo('Customer').focus();
    await keys('Control+a', ['river books 4']);
    await page.getByRole('option', { name: 'River Books 41' }).waitFor();
    await eventually(() => violationsOn(page, { overlays: true }), [], 3);
    await keys('ArrowDown', 'ArrowDown', 'Enter');
    await eventually(() => combo('Customer').inputValue(), 'River Books 40');

    await box('City').focus();
    await keys('Tab', 'ArrowDown', 'Tab');
    await box('Discount').press('Enter');
    await eventually(errors, ['Region is required.']);
    await hasFocus(combo('Region'));
    await keys(['c']);
    await eventually(errors, []);

    await scope.getByRole('button', { name: 'Add Line' }).press('Enter');
    await keys(['Audit'], 'Tab', ['2'], 'Tab');
    await page.keyboard.insertText('€1,200.50');
    await keys('Tab');
    await eventually(() => box('Amount').last().inputValue(), '€2,401.00');
    await keys('Tab', 'Enter');
    await hasFocus(scope.getByRole('button', { name: 'Move Line 3 up' }));

    await box('Subtotal').focus();
    await keys('Tab', ['12.5']);
    await scope.getByPlaceholder('Add a tag').focus();
    await keys(['q4'], 'Enter');
    const file = { name: 'order.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF') };
    await scope.getByLabel('Attachment').setInputFiles(file);
    await scope.getByRole('button', { name: 'Save' }).press('Enter');

    await eventually(async () => !!(await saved()), true);
    const { customer, address, lines, discount, tags, attachment } = await saved();
    assert.deepEqual(
      {
        customerName: customer.name,
        country: address.country,
        region: address.region,
        lines2: lines[2],
        discount,
        tags,
        attachment,
      },
      {
        customerName: 'River Books 40',
        country: 'IE',
        region: 'Connacht',
        lines2: { item: 'Audit', quantity: 2, price: 1200.5 },
        discount: 0.125,
        tags: ['web', 'retainer', 'q4'],
        attachment: 'order.pdf',
      },
    );
  });

  test(`${ui}: the invoice fits 1,100 px, stacks on a phone, and passes axe either way`, async () => {
    const wide = await openInvoice(`ui=${ui}`);
    assert.ok((await wide.scope.boundingBox()).height <= 1100);
    const viewport = { width: 340, height: 700 };
    const { page, scope, box } = await openInvoice(`ui=${ui}&dir=rtl`, {
      viewport,
      colorScheme: 'dark',
    });
    const [street, city] = await Promise.all(['Street', 'City'].map((it) => box(it).boundingBox()));
    assert.equal(street.x, city.x);
    assert.equal(await scope.evaluate((it) => it.scrollWidth - it.clientWidth), 0);
    await eventually(() => violationsOn(page), [], 3);
  });

  test(`${ui}: a sign-up is filled in by keyboard, refused, mended and sent`, async () => {
    const demo = await open(`sign-up?ui=${ui}`, { reducedMotion: 'reduce' });
    const { page, scope } = demo;
    const { box, keys, hasFocus } = controlsOf(demo);
    const autofill = () =>
      scope.locator('[autocomplete]').evaluateAll((all) => all.map((it) => it.autocomplete));
    const passesAxe = () => eventually(() => violationsOn(page), [], 3);
    await eventually(autofill, ['email', 'new-password', 'new-password']);
    await box('Email').focus();
    await keys(['taken@example.com'], 'Tab', ['12345678'], 'Tab', ['12345678'], 'Enter');

    await hasFocus(scope.getByRole('radio', { name: 'Personal' }));
    await keys('ArrowDown', 'Tab', ['acme'], 'Enter');
    await hasFocus(box('Full name'));
    assert.deepEqual(await autofill(), ['name', 'tel', 'organization']);
    await keys(['A'], 'Tab', 'Tab', ['Example'], 'Tab', 'Space');
    await passesAxe();
    await demo.click('Back');
    await hasFocus(scope.getByRole('radio', { name: 'Business' }));
    await passesAxe();
    await keys('ArrowUp', 'Tab', 'Enter');
    await hasFocus(box('Full name'));
    assert.deepEqual(await autofill(), ['name', 'tel']);
    await keys('Enter');
    await scope.getByText('acme.example.com').waitFor();
    await passesAxe();

    await demo.click('Sign up');
    await hasFocus(box('Email'));
    await eventually(demo.errors, ['This email already has an account.']);
    await demo.click('Review');
    await scope.locator('.mf-summary button').press('Enter');
    await hasFocus(box('Email'));
    await keys('Control+a', ['free@example.com']);
    await demo.click('Review');
    await demo.click('Sign up');
    await eventually(demo.saved, {
      account: { email: 'free@example.com', password: '12345678', again: '12345678' },
      plan: { kind: 'Personal', workspace: 'acme' },
      details: { fullName: 'A', phone: '', terms: true },
    });
  });
}

test('the invoice warns before unsaved changes are left, and only then', async () => {
  const { page, box, click, saved } = await openInvoice('');
  const asked = [];
  page.on('dialog', (dialog) => (asked.push(dialog.type()), dialog.dismiss()));
  const leave = () => page.getByRole('link', { name: 'Every editor' }).click();
  await box('City').fill('Kiel');
  await leave();
  await page.evaluate(() => globalThis.location.reload());
  await eventually(() => asked, ['confirm', 'beforeunload']);
  assert.equal(await box('City').inputValue(), 'Kiel');
  await click('Save');
  await eventually(async () => (await saved())?.address.city, 'Kiel');
  await leave();
  await page.waitForURL(/gallery/);
  assert.equal(asked.length, 2);
});
