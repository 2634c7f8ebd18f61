import assert from 'node:assert/strict';
import { json } from 'node:stream/consumers';
import { beforeEach, test } from 'node:test';
import { importTypeScript } from './compile.mjs';
import { serveDemo, useDemo, violationsOn } from './demo-driver.mjs';
import { eventually } from './eventually.mjs';

const { WorkshopServer } = await importTypeScript('projects/demo/src/cases/conflicts/server.ts');
let server, answers;

beforeEach(() => {
  server = new WorkshopServer();
  answers = Promise.resolve();
});

async function handle(request, response) {
  const { method, url } = request;
  if (!url.startsWith('/api/')) return serveDemo(request, response);
  const { status, body } = server.answer(method, method === 'PUT' ? await json(request) : null);
  await answers;
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

const open = useDemo(handle, [409]);
const stored = () => server.answer('GET').body;
const talksOf = ({ talks }) => talks.map(({ id, topic, minutes }) => `${id} ${topic} ${minutes}`);

const REFUSED = 'Not saved: a colleague saved first. Their edits are now in the form.';
const CHOOSE = 'Choose a value for each conflict.';
const UNSAVED = 'You have unsaved changes.';

for (const ui of ['native', 'material']) {
  /** Each page is in a browser context of its own, as two people's are. */
  async function openWorkshop() {
    const demo = await open(`conflicts?server=http&ui=${ui}`, { reducedMotion: 'reduce' });
    const says = (...words) => eventually(() => demo.texts('.note'), [words.join(' ')]);
    const box = (name) => demo.scope.getByRole('textbox', { name });
    const save = async (...words) => (await demo.click('Save'), says(...words));
    const conflicts = () => demo.texts('.conflict :is(legend, .version)');
    return { ...demo, says, box, save, conflicts };
  }

  test(`${ui}: two pages edit one record, and the later one picks between clashing values`, async () => {
    const [first, second] = [await openWorkshop(), await openWorkshop()];
    await first.box('Title').fill('Forms for all');
    await first.box('Room').fill('Library');
    await first.box('Minutes').nth(1).fill('50');
    await first.click('Remove Talks 1');
    await first.save('Saved.');

    await second.box('Room').fill('Attic');
    await second.box('Topic').nth(1).fill('Messages');
    await second.box('Minutes').nth(1).fill('1200');
    await second.click('Add to Talks');
    await second.box('Topic').nth(2).fill('Focus');
    await second.save(REFUSED, CHOOSE);
    assert.deepEqual(await second.conflicts(), [
      ...['Room', 'Attic', 'Library'],
      ...['Talks 1, Minutes', '1,200', '50'],
    ]);
    assert.equal(await second.box('Title').inputValue(), 'Forms for all');
    await eventually(() => violationsOn(second.page), [], 3);

    await second.save(REFUSED, CHOOSE);
    assert.equal(stored().version, 2);
    await second.within('group', 'Room').click('Keep mine');
    await eventually(async () => (await second.conflicts()).length, 3);
    for (const key of ['Tab', 'Tab', 'Enter']) await second.page.keyboard.press(key);
    await second.says(REFUSED, UNSAVED);
    await second.save('Saved.');
    assert.deepEqual(
      [stored().title, stored().room, talksOf(stored())],
      ['Forms for all', 'Attic', ['2 Messages 50', '3 Focus 30']],
    );
  });

  test(`${ui}: what is typed during a save stays, and a new row is not doubled`, async () => {
    const demo = await openWorkshop();
    await demo.click('Add to Talks');
    await demo.box('Topic').nth(2).click();
    await demo.page.keyboard.type('Focus');
    let release;
    answers = new Promise((resolve) => (release = resolve));
    await demo.page.keyboard.press('Enter');
    await demo.says('Saving…');
    await demo.page.keyboard.type(' or');
    release();
    await demo.says('Saved.', UNSAVED);
    await demo.page.keyboard.type('der');
    assert.equal(talksOf(stored()).at(-1), '3 Focus 30');
    await demo.save('Saved.');
    assert.deepEqual(talksOf(stored()), ['1 Labels 30', '2 Errors 45', '3 Focus order 30']);
  });

  test(`${ui}: a draft comes back onto the record that a colleague has saved since`, async () => {
    const [demo, colleague] = [await openWorkshop(), await openWorkshop()];
    const address = demo.page.url();
    await demo.box('Title').fill('Forms for all');
    await demo.box('Minutes').nth(0).fill('20');
    await demo.says(UNSAVED);
    await demo.page.goto('about:blank');
    await colleague.box('Room').fill('Library');
    await colleague.click('Remove Talks 1');
    await colleague.save('Saved.');

    await demo.page.goto(address);
    await demo.says('Your draft is back.', CHOOSE);
    assert.deepEqual(await demo.conflicts(), ['Talks 1', 'TopicLabelsMinutes20', 'Removed']);
    await demo.click('Keep mine');
    await demo.save('Saved.');
    assert.deepEqual(
      [stored().title, stored().room, talksOf(stored())],
      ['Forms for all', 'Library', ['1 Labels 20', '2 Errors 45']],
    );
    assert.equal(await demo.page.evaluate(() => localStorage.length), 0);
  });
}
