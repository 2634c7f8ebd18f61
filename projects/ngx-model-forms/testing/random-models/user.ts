import { pick } from '../fuzzing';
import { Page, textOf } from '../page';

/** Two whole numbers that pick what to act on, and how. */
export interface Dice {
  target: number;
  choice: number;
}

type Box = HTMLInputElement;

export const BOXES =
  'textarea, input:not([type=checkbox], [type=radio], [type=file], [type=hidden], [hidden])';
const USABLE = ':not(:disabled, [readonly], [aria-disabled=true])';

export const boxesOn = (page: Page) => page.all(BOXES);
const usable = (page: Page, selector: string) => page.all(`:is(${selector})${USABLE}`);
const optionsOnOffer = () =>
  Array.from(document.querySelectorAll<HTMLElement>(`[role=option]${USABLE}`));

/** Whether a box holds text that is yet to become a choice or a tag. */
export const isSearchBox = (box: Element) =>
  box.matches('model-search-box input, model-material-search-editor input');

/** Each is written as the box would write it, or else cannot be read. */
function textsFor(box: Box): string[] {
  if (box.type === 'date') return ['', '2026-03-04', '2021-07-09'];
  if (box.type === 'time') return ['', '09:30', '23:15'];
  if (box.type === 'datetime-local') return ['', '2026-03-04T09:30'];
  if (box.closest('model-material-date-editor')) return ['', '03/04/2026', '07/09/2021', '7/'];
  if (box.closest('.mf-entry-key')) return ['', 'key0', 'key1', 'a.b', 'other'];
  if (box.matches('.mf-json')) return ['', '{}', '{\n  "a": 2\n}', '{"a":'];
  if (isSearchBox(box)) return ['', 'red', 'green', 'blue', 'gre', 'Ann', 'Bob', 'B'];
  if (['numeric', 'decimal'].includes(box.inputMode)) return ['', '2', '15', '20', '0.5', '2x'];
  return ['', 'abc', 'ab', 'a@b', '15'];
}

/** Whether a box's text is its value, and is not read as a number, a date, JSON or a choice. */
export const takesAnyText = (box: Box) => textsFor(box).includes('abc');

export function leave() {
  (document.activeElement as HTMLElement | null)?.blur();
}

/** Something that a user can do to whatever editors a page has. */
interface UserAction {
  targets(page: Page): HTMLElement[];
  /** The target has the focus, unless it is a suggestion. */
  act(page: Page, target: Box, choice: number): unknown;
}

function type(page: Page, box: Box, choice: number) {
  box.value = pick(textsFor(box), choice) ?? '';
  return page.fire(box, 'input');
}

async function choose(page: Page, select: HTMLElement, choice: number) {
  if (select instanceof HTMLSelectElement) {
    const option = pick(Array.from(select.options), choice);
    if (option) option.selected = !select.multiple || !option.selected;
    return page.fire(select, 'change');
  }
  await page.click(select);
  pick(optionsOnOffer(), choice)?.click();
  document.querySelector<HTMLElement>('.cdk-overlay-backdrop')?.click();
}

function paste(_: Page, box: Box, choice: number) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', choice % 2 ? 'red\r\nblue\r\n' : 'Ann\nBob');
  box.dispatchEvent(
    new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
  );
}

function transferOf(choice: number) {
  const transfer = new DataTransfer();
  const picture = new File(['large'], 'new.png', { type: 'image/png' });
  transfer.items.add(choice % 2 ? new File(['a'], 'new.txt') : picture);
  return transfer;
}

function upload(page: Page, box: Box, choice: number) {
  box.files = transferOf(choice).files;
  return page.fire(box, 'change');
}

function drop(_: Page, box: Box, choice: number) {
  box.dispatchEvent(new DragEvent('drop', { dataTransfer: transferOf(choice), bubbles: true }));
}

const click = (_: Page, element: HTMLElement) => element.click();
const boxes = (page: Page) => usable(page, BOXES);
const searchBoxes = (page: Page) => boxes(page).filter(isSearchBox);
const buttons = (page: Page) =>
  usable(page, 'button').filter((it) => !it.closest('mat-datepicker-toggle, .mf-summary'));
const changesClass = (element: Element) =>
  !!element.closest('.mf-class-picker') || textOf(element).startsWith('Change to');
const duplicates = (button: Element) => !!button.ariaLabel?.startsWith('Duplicate');
const forValues = (page: Page, selector: string) =>
  usable(page, selector).filter((it) => !changesClass(it));

export const duplicateButtonsOn = (page: Page) => buttons(page).filter(duplicates);
/** The buttons, radio buttons and selects that change an object's class. */
export const classChangersOn = (page: Page) =>
  usable(page, 'button, [type=radio]:not(:checked), select, mat-select').filter(changesClass);

/** Uses one of `classChangersOn`. A select is set to the first other class whose name `fits`. */
export async function changeClassWith(
  page: Page,
  changer: HTMLElement,
  fits: (name: string) => boolean,
) {
  if (!changer.matches('select, mat-select')) return changer.click();
  if (changer instanceof HTMLSelectElement) {
    const option = Array.from(changer.options).find((it) => !it.selected && fits(textOf(it)));
    if (option) option.selected = true;
    return page.fire(changer, 'change');
  }
  await page.click(changer);
  optionsOnOffer()
    .find((it) => it.ariaSelected !== 'true' && fits(textOf(it)))
    ?.click();
  document.querySelector<HTMLElement>('.cdk-overlay-backdrop')?.click();
}

export const USER_ACTIONS: Record<string, UserAction> = {
  type: { targets: boxes, act: type },
  fill: { targets: boxes, act: (...args) => type(...args).then(leave) },
  leave: { targets: (page) => page.all(':focus'), act: leave },
  pressKey: {
    targets: (page) => page.all(':focus').filter(isSearchBox),
    act: (page, box, choice) =>
      page.press(box, pick(['Enter', 'Escape', 'ArrowDown'], choice) ?? ''),
  },
  paste: { targets: searchBoxes, act: paste },
  pickSuggestion: { targets: optionsOnOffer, act: click },
  tick: { targets: (page) => forValues(page, '[type=checkbox], [type=radio]'), act: click },
  choose: { targets: (page) => forValues(page, 'select, mat-select'), act: choose },
  upload: { targets: (page) => usable(page, '[type=file]'), act: upload },
  drop: { targets: (page) => usable(page, '[type=file]'), act: drop },
  pressButton: { targets: (page) => buttons(page).filter((it) => !changesClass(it)), act: click },
};

export async function perform({ targets, act }: UserAction, page: Page, { target, choice }: Dice) {
  const element = pick(targets(page), target) as Box;
  if (element.role !== 'option') element.focus();
  await page.settle();
  // Leaving the box before may have hidden or locked this element.
  if (element.isConnected && element.matches(USABLE)) await act(page, element, choice);
}
