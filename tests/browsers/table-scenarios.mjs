import assert from 'node:assert/strict';
import { eventually } from '../eventually.mjs';

const ROW = (number) => `.mf-rows > tbody:nth-of-type(${number})`;

async function pages(user, { browser }) {
  // Asking for a role also turns on the browser's accessibility tree, as a screen reader does.
  assert.equal(await browser.isExposedAs('.mf-pager', 'group', 'Pages of Lines'), true);
  await user.replace('Item', '');
  await user.click('Next page', 150);
  await user.sees('Item', 'Part 40');
  await user.keys('Enter');
  await user.sees('Item', 'Part 60');
  await user.focus('Previous page');
  await user.keys('Tab', 'ArrowDown');
  await user.sees('Item', 'Part 80');
  await user.replace('Quantity', '12');
  await user.sees('Total', '2,010');

  await user.focus('Move Line 80 down');
  await user.keys('Enter');
  await user.hasFocus('Move Line 81 down');
  await user.click('Add Line');
  await user.hasFocus('Item');
  await user.keys(['Bolt']);
  await user.click('Save');
  await user.seesErrors(['Item is required.']);
  await user.hasFocus('Item');
  await user.keys(['Nut'], 'Enter');
  await user.hasSaved({ rows: 1001, total: 2010 });
}

async function showOnOnePage(user, { browser }) {
  await browser.evaluate(`document.querySelector('.live [role=switch]').click()`);
  await user.waitFor('Remove Line 200');
}

/** A browser may skip the rows that are out of sight, which must not hide them from anyone. */
async function rowsOutOfSight(user, look) {
  const { browser } = look;
  await showOnOnePage(user, look);
  const roles = {
    '.mf-rows': ['table', 'Lines'],
    '.mf-rows th[scope=col]': ['columnheader', 'Item'],
    [`${ROW(150)} > tr`]: ['row'],
    [`${ROW(150)} th`]: ['rowheader', 'Line 150'],
    [`${ROW(150)} td`]: ['cell'],
    [`${ROW(150)} input`]: ['textbox', 'Item'],
    [`${ROW(150)} .mf-row-actions button`]: ['button', 'Move Line 150 up'],
  };
  for (const [selector, expected] of Object.entries(roles)) {
    assert.deepEqual(
      [selector, await browser.isExposedAs(selector, ...expected)],
      [selector, true],
    );
  }

  await user.replace('Item', '');
  await user.keys('Tab');
  await user.seesErrors(['Item is required.']);
  await browser.evaluate('(document.activeElement.blur(), scrollTo(0, 0), getSelection().empty())');
  await browser.evaluate('new Promise((resolve) => setTimeout(resolve, 300))');
  assert.equal(await browser.evaluate(`find('Item is required.')`), true);
  const foundIn = `getSelection().anchorNode.parentElement.closest('tbody').querySelector('th').textContent`;
  assert.equal(await browser.evaluate(foundIn), 'Line 200');
}

async function keysThroughRows(user, look) {
  await showOnOnePage(user, look);
  await user.focus('Remove Line 149');
  await user.keys('Tab', ['Hinge'], 'Tab', ['Ya']);
  // The suggestions lie over the rows below.
  await user.click('Yard', 150);
  const values = `[...document.querySelectorAll('${ROW(150)} input')].map((it) => it.value)`;
  await eventually(() => look.browser.evaluate(values), ['Hinge', 'Yard', '2']);
}

async function printing(user, look) {
  await showOnOnePage(user, look);
  // On the narrow paper, the rows are cards.
  for (const format of ['A3', 'A6']) {
    const printed = await look.browser.printedText(format);
    assert.deepEqual([format, new Set(printed.match(/Part \d+/g)).size], [format, 200]);
  }
}

async function printingDisplay(_, { browser }) {
  const printed = await browser.printedText('A6');
  assert.match(printed, /On receipt(?!')/);
}

const LONG_TABLE = { page: 'long-table', firstLabel: 'Next page' };

export const TABLE_SCENARIOS = [
  {
    title: 'the pages of a table turn by key, by click and by a submit',
    ...LONG_TABLE,
    run: pages,
  },
  {
    title: 'rows out of sight keep their roles and names, and are found',
    ...LONG_TABLE,
    run: rowsOutOfSight,
  },
  { title: 'Tab and suggestions work far down a long table', ...LONG_TABLE, run: keysThroughRows },
];

export const PRINTING_SCENARIOS = [
  { title: 'a long table prints whole', ...LONG_TABLE, run: printing },
  {
    title: 'a table of a display prints on narrow paper',
    page: 'table',
    firstLabel: 'No rows',
    run: printingDisplay,
  },
];
