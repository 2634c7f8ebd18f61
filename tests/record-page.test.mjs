import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ROOT } from '../scripts/run.mjs';
import { useDemo, violationsOn } from './demo-driver.mjs';
import { eventually } from './eventually.mjs';

const open = useDemo();
const PICTURE = {
  name: 'new.png',
  mimeType: 'image/png',
  buffer: readFileSync(`${ROOT}docs/invoice.png`),
};

async function openRecord(query, options) {
  const demo = await open(`employee?${query}`, { reducedMotion: 'reduce', ...options });
  const { page, scope } = demo;
  const role = (kind, name) => scope.getByRole(kind, { name, exact: true });
  return {
    ...demo,
    role,
    async edit() {
      await demo.click('Edit');
      await scope.locator('.mf-rows').waitFor();
    },
    /** Presses Tab until the element has the focus. */
    async tabTo(locator) {
      for (let presses = 0; presses < 80; presses++) {
        if (await locator.evaluate((it) => it.matches(':focus'))) return;
        await page.keyboard.press('Tab');
      }
      assert.fail(`Tab never reaches ${locator}`);
    },
    /** The value beside or below a label of the view. */
    shown: async (label) => demo.texts(`dt:text-is("${label}") + dd`),
    pictureWidths: () =>
      scope.locator('img').evaluateAll((all) => all.map((it) => it.naturalWidth)),
  };
}

for (const ui of ['native', 'material', 'bootstrap']) {
  test(`${ui}: the view has the record's sections, and pay only for payroll`, async () => {
    const record = await openRecord(`ui=${ui}`);
    await eventually(
      () => record.texts('[role=heading]'),
      ['Person', 'Job', 'Contract', 'Weekly hours', 'Emergency contacts', 'Consent'],
    );
    assert.deepEqual(await record.texts('tbody tr:last-child td'), [
      'Thu',
      '8:30 AM',
      '1:00 PM',
      '10 min',
      '4.33',
    ]);
    assert.deepEqual(await record.shown('Yearly salary'), ['€64,000.00']);
    await eventually(record.pictureWidths, [96]);
    await record.field('I work in payroll').uncheck();
    await eventually(() => record.shown('Yearly salary'), []);
    await record.edit();
    assert.doesNotMatch(await record.scope.innerHTML(), /salary|64,?000/i);
    await record.click('Save');
    await eventually(async () => (await record.saved())?.contract.salary, 64000);
  });

  test(`${ui}: the record is edited and saved by keyboard alone`, async () => {
    const record = await openRecord(`ui=${ui}`);
    const { page, role, tabTo } = record;
    const { keyboard } = page;
    await tabTo(role('button', 'Edit'));
    await keyboard.press('Enter');

    // Playwright takes a moment to start catching dialogs, so it is asked well before one opens.
    const dialog = page.waitForEvent('filechooser');
    await tabTo(role('button', 'Replace Photo'));
    await keyboard.press('Enter');
    await (await dialog).setFiles(PICTURE);
    await eventually(() => record.texts('.mf-file-name'), ['new.png', 'cv-2024.txt']);
    await eventually(async () => (await record.pictureWidths())[0] > 96, true);
    await tabTo(role('button', 'Undo'));
    await keyboard.press('Space');
    await eventually(record.pictureWidths, [96]);

    await tabTo(role('combobox', 'Manager'));
    await keyboard.type('fina');
    await page.getByRole('option', { name: 'Head of Finance' }).waitFor();
    await keyboard.press('ArrowDown');
    await keyboard.press('Enter');

    await tabTo(role('radio', 'Salaried'));
    await keyboard.press('ArrowDown');
    await tabTo(role('textbox', 'Hourly rate'));
    await keyboard.type('31.5');

    await tabTo(role('button', 'Duplicate Contact 1'));
    await keyboard.press('Enter');
    await keyboard.press('Control+a');
    await keyboard.type('Office');

    await tabTo(role('checkbox', 'I accept the privacy notice'));
    await tabTo(role('link', 'privacy notice'));
    await tabTo(role('button', 'Save'));
    await keyboard.press('Enter');

    await eventually(() => record.shown('Hourly rate'), ['€31.50']);
    assert.deepEqual(await record.shown('Manager'), ['Head of Finance']);
    const { photo, contacts } = await record.saved();
    assert.equal(photo, './files/portrait.svg?signature=8f2c');
    assert.deepEqual(
      contacts.map(({ id, name }) => `${id} ${name}`),
      ['11 Home', '0 Office', '12 Family doctor'],
    );
  });

  test(`${ui}: a link in a label, or to a file, opens apart and changes nothing`, async () => {
    const record = await openRecord(`ui=${ui}`);
    await record.edit();
    const before = await record.value();
    for (const name of ['privacy notice', 'cv-2024.txt']) {
      const [opened] = await Promise.all([
        record.page.context().waitForEvent('page'),
        record.role('link', name).click(),
      ]);
      await eventually(async () => /stands in/.test(await opened.content()), true);
    }
    assert.deepEqual(await record.value(), before);
  });

  test(`${ui}: a file that is dragged from the desktop replaces the photo`, async () => {
    const record = await openRecord(`ui=${ui}`);
    await record.edit();
    const { x, y } = await record.role('link', 'portrait.svg').boundingBox();
    const browser = await record.page.context().newCDPSession(record.page);
    const data = { items: [], files: [`${ROOT}docs/invoice.png`], dragOperationsMask: 1 };
    const send = (type) =>
      browser.send('Input.dispatchDragEvent', { type, x: x + 5, y: y + 5, data });
    await send('dragEnter');
    await send('dragOver');
    await record.scope.locator('.mf-file-drop').waitFor();
    await send('drop');
    await eventually(() => record.texts('.mf-file-name'), ['invoice.png', 'cv-2024.txt']);
    assert.equal(await record.scope.locator('.mf-file-drop').count(), 0);
  });

  for (const [query, options] of [
    ['', {}],
    ['&dir=rtl&lang=de', { colorScheme: 'dark', viewport: { width: 340, height: 700 } }],
    ['', { forcedColors: 'active' }],
  ]) {
    test(`${ui}${query}, ${JSON.stringify(options)}: axe finds nothing in either mode, and nothing is cut off`, async () => {
      const record = await openRecord(`ui=${ui}${query}`, options);
      const { page, scope } = record;
      const check = async () => {
        await eventually(() => violationsOn(page), [], 3);
        const cutOff = (live) =>
          [live, ...live.querySelectorAll('td input')]
            .filter((it) => it.scrollWidth > it.clientWidth)
            .map((it) => it.value ?? 'the page');
        assert.deepEqual(await scope.evaluate(cutOff), []);
      };
      await page.waitForLoadState('networkidle');
      await check();
      await scope.locator('.buttons button').click();
      await scope.locator('[type=file]').first().setInputFiles(PICTURE);
      await scope.locator('.mf-file-actions button').last().click();
      await scope.getByRole('radio').last().check();
      await scope.locator('.primary').click();
      await scope.locator('.mf-summary').waitFor();
      await check();
    });
  }
}
