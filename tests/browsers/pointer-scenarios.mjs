/** How long a hand holds a mouse button down, in milliseconds. */
const HELD = 120;

async function caretInMoney(user) {
  // At two places, as two quick clicks at one are a double click, which selects the number.
  const clicks = [
    { milliseconds: 0, after: '$1,234,5', left: '123467.5' },
    { milliseconds: HELD, after: '$1,2', left: '134567.5' },
  ];
  for (const { milliseconds, after, left } of clicks) {
    await user.replace('Price', '1234567.5');
    await user.keys('Tab');
    await user.sees('Price', '$1,234,567.50');
    await user.clickInText('Price', after.length, milliseconds);
    await user.sees('Price', '1234567.5');
    await user.keys('Backspace');
    await user.sees('Price', left);
  }
}

/** Leaving the box makes the summary, which stands above Save, one line shorter. */
async function saveFromSearch(user) {
  await user.replace('Customer', 'Nobody');
  await user.click('Save', HELD);
  await user.seesSummaryOf(1);
  await user.replace('Customer', 'River Books 41');
  await user.click('Save', HELD);
  await user.hasSaved({ tags: ['web', 'retainer'] });
}

/** The new tags take more lines than the box did. */
async function saveFromTags(user) {
  const tags = Array.from({ length: 30 }, (_, at) => `t${at}`);
  await user.replace('Tags', 'far too long for a tag');
  await user.click('Save', HELD);
  await user.seesSummaryOf(1);
  await user.click('Remove far too long for a tag', HELD);
  await user.pasteAsText('Tags', tags.join(','));
  await user.click('Save', HELD);
  await user.hasSaved({ tags: ['web', 'retainer', ...tags] });
}

async function edgeOfSuggestions(user) {
  await user.replace('Port', 'gdan');
  await user.waitFor('Gdańsk');
  await user.clickEdgeOfSuggestions(HELD);
  await user.hasFocus('Port');
  await user.seesErrors([]);
  await user.click('Gdańsk', HELD);
  await user.formHolds({ port: 'Gdańsk' });
}

const GALLERY = { page: 'gallery', firstLabel: 'Port' };
const INVOICE = { page: 'invoice', firstLabel: 'Amount' };

export const POINTER_SCENARIOS = [
  { title: 'a click in formatted money places the caret', ...GALLERY, run: caretInMoney },
  { title: 'a click on Save from a search box saves', ...INVOICE, run: saveFromSearch },
  { title: 'a click on Save from a tags box saves', ...INVOICE, run: saveFromTags },
  { title: 'a press beside the suggestions leaves them open', ...GALLERY, run: edgeOfSuggestions },
];
