import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../eventually.mjs';

const FILES = ['src/booking.ts', 'src/guest.ts', 'src/linted.ts'];

/** Sets up ESLint by pasting what `ng add` prints, and has it fix the app's model. */
export function lintAndFix(project, compilerOptions) {
  const configure = (loading, entries) =>
    writeFileSync(
      join(project.folder, 'eslint.config.js'),
      `${loading}\nmodule.exports = [require('typescript-eslint').configs.base,\n${entries}];`,
    );
  project.configure('linted', compilerOptions, {});
  configure('', '');
  const advice = project.ng('add', 'ngx-model-forms', '--skip-confirmation');
  const [, loading, entries] =
    /(const modelForms.*)\n((?:.*\n){2}.*)/.exec(advice) ?? assert.fail(advice);
  configure(loading, entries);

  const eslint = ['node_modules/eslint/bin/eslint.js', ...FILES];
  const { stdout, stderr } = spawnSync('node', [...eslint, '--format', 'json'], project.options);
  assert.equal(String(stderr), '');
  const reported = JSON.parse(stdout).flatMap(({ messages }) =>
    messages.map(({ ruleId, message }) => `${ruleId} ${message.split(' ')[0]}`),
  );
  assert.deepEqual(reported, [
    ...['nights', 'arrival', 'host', 'guests', 'extras'].map(
      (name) => `ngx-model-forms/require-type Booking.${name}`,
    ),
    'ngx-model-forms/require-single Booking.position',
    'ngx-model-forms/require-type Guest.age',
  ]);
  project.run('node', ...eslint, '--fix');
  assert.equal(project.run('node', ...eslint), '');
}

export async function checkLinted(page) {
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  await page.getByLabel('Name').fill('Summer');
  await page.getByLabel('Nights').fill('12');
  await page.getByLabel('Arrival').fill('2027-07-01T15:00');
  await click('Add Host');
  await page.getByLabel('Age').fill('40');
  await click('Add to Guests');
  await page.getByLabel('Age').nth(1).fill('7');
  await click('Add to Extras');
  await page.getByRole('group', { name: 'Extras' }).getByRole('textbox').first().fill('towels');
  await page.keyboard.press('Tab');
  await page.keyboard.type('2');
  await click('Save');
  await eventually(
    () => page.locator('#saved').textContent(),
    JSON.stringify({ nights: 12, year: 2027, ages: [40, 7], extras: { towels: 2 } }),
  );
}
