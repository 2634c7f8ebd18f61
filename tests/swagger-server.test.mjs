import assert from 'node:assert/strict';
import { test } from 'node:test';
import { NG, node, ROOT } from '../scripts/run.mjs';
import { files } from '../scripts/serve.mjs';
import { importTypeScript } from './compile.mjs';
import { useBrowser } from './demo-driver.mjs';
import { eventually } from './eventually.mjs';
import { command } from './schemas/command.mjs';

const { start } = await importTypeScript('tests/servers/swagger/server.ts', {
  experimentalDecorators: true,
});
const visit = useBrowser({ statuses: [400] });

test('classes from the document of a NestJS server save a polymorphic record to it', async (t) => {
  const received = [];
  const server = await start(received, files(`${ROOT}dist/swagger/browser`));
  t.after(server.close);
  const { status, stderr } = await command([
    'generate',
    `${server.url}/api/docs-json`,
    '--out',
    'tmp/swagger/models.ts',
  ]);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  node([NG, 'build', 'servers', '-c', 'swagger']);

  const app = await visit(server.url, { timezoneId: 'Pacific/Honolulu' });
  const save = async (outcome) => {
    await app.click('Save');
    await eventually(() => app.texts('output'), [outcome]);
  };
  await save('false');
  assert.deepEqual(await app.summary(), [
    'Lead guest is required.',
    'Parts must have at least 1 item.',
  ]);

  await app.scope.getByLabel('Lead guest').fill('Example Ltd');
  await app.click('Add Flight');
  await app.scope.getByLabel('Flight no').fill('XY12');
  await app.scope.getByLabel('Cabin').selectOption('First class');
  await app.click('Add Hotel');
  await app.scope.getByLabel('Check in').fill('2027-05-06');
  await app.scope.getByLabel('Nights').fill('31');
  await save('false');
  assert.deepEqual(await app.summary(), ['Parts 2: Nights must be between 1 and 30.']);

  // The server's own check is stricter than the library's, and its error finds the field.
  await app.scope.getByLabel('Nights').fill('3');
  await app.field('Contact email').fill('desk@example');
  await save('false');
  assert.deepEqual(await app.errors(), ['contact_email must be an email']);

  await app.field('Contact email').fill('');
  await save('true');
  assert.deepEqual(
    received[0].parts.map((part) => part.constructor.name),
    ['FlightDto', 'HotelDto'],
  );
  assert.deepEqual(JSON.parse(JSON.stringify(received)), [
    {
      guest_name: 'Example Ltd',
      parts: [
        { kind: 'flight', flight_no: 'XY12', cabin: 'FIRST_CLASS' },
        { kind: 'hotel', check_in: '2027-05-06', nights: 3 },
      ],
    },
  ]);
  assert.deepEqual(
    {
      fieldValue: await app.field('Id').inputValue(),
      isEditable: await app.field('Id').isEditable(),
    },
    { fieldValue: '1', isEditable: false },
  );
});
