import { pick } from '../fuzzing';
import { agree, savedOf } from './promises';
import { Scene } from './scene';
import { pageSelectOf, turnTo } from './screen';
import { Dice } from './user';

// What a table with pages promises.

export const pageSelectsOn = ({ page }: Scene) =>
  page.all('.mf-table-editor').flatMap((table) => pageSelectOf(table) ?? []);

/** Turns to a page, which changes nothing that would be saved, and clears no error. */
export async function checkPageTurn(scene: Scene, { target, choice }: Dice) {
  const { form, built } = scene;
  const select = pick(pageSelectsOn(scene), target);
  select?.focus();
  await scene.settle();
  if (!select?.isConnected) return;
  const stateNow = () => ({
    saved: savedOf(built, form.toModel()),
    hasChanges: form.hasChanges(),
    issues: form.issues().map(({ path, message }) => `${path}: ${message}`),
  });
  const before = stateNow();
  await turnTo(scene, select, choice % select.length);
  agree('After a page was turned', stateNow(), before);
}

/** Each pager says which rows are rendered, and marks the current page if that shows an error. */
export function checkPagers(scene: Scene) {
  for (const select of pageSelectsOn(scene)) {
    const pager = select.parentElement as Element;
    const rows = Array.from(pager.parentElement?.querySelectorAll(':scope > table > tbody') ?? []);
    const [, current, first, last] =
      /Page (\d+).*Rows (\d+) to (\d+)/.exec(
        pager.querySelector('[role=status]')?.textContent ?? '',
      ) ?? [];
    agree('The chosen page', select.selectedIndex + 1, Number(current));
    agree('The rows on the page', rows.length, Number(last) - Number(first) + 1);
    if (rows.some((row) => row.querySelector('.mf-error, mat-error, .mf-page-errors'))) {
      agree('The page is marked', select.value.endsWith('with errors'), true);
    }
  }
}
