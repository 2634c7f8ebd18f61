import { textOf } from '../page';
import { Scene } from './scene';
import { BOXES } from './user';

const VALUES = `${BOXES}, input:checked, select, .mat-mdc-select-value, .mf-file-name, .mf-tag, mat-chip-row, legend`;

function contentOf(element: Element): string {
  if (element instanceof HTMLSelectElement)
    return Array.from(element.selectedOptions, textOf).join();
  // A time that was saved with seconds is the same time.
  if (element.matches('[type=time]')) return (element as HTMLInputElement).value.slice(0, 5);
  if (element.matches(BOXES)) return (element as HTMLInputElement).value;
  // A value that is not on offer is an option for only as long as it is chosen.
  if (element.matches('input')) return `✓ ${textOf((element as HTMLInputElement).labels?.[0])}`;
  return textOf(element);
}

export const pageSelectOf = (table: Element) =>
  table.querySelector<HTMLSelectElement>(':scope > .mf-pager > select');

export async function turnTo(scene: Scene, select: HTMLSelectElement, index: number) {
  select.selectedIndex = index;
  select.dispatchEvent(new Event('change'));
  await scene.settle();
}

/** Calls `visit` for an element and all inside it, in order, on every page of each table. */
async function walk(scene: Scene, element: Element, visit: (element: Element) => void) {
  if (element.matches('.mf-pager')) return;
  visit(element);
  const select = element.matches('table') && pageSelectOf(element.parentElement as Element);
  const walkChildren = async () => {
    for (const child of Array.from(element.children)) await walk(scene, child, visit);
  };
  if (!select) return walkChildren();
  for (const { index } of Array.from(select.options)) {
    await turnTo(scene, select, index);
    await walkChildren();
  }
}

/** Every value that a user can read on the page now, in order. */
export function screenOf({ page }: Scene): string[] {
  return page.all(VALUES).map(contentOf);
}

/** As `screenOf`, but it turns through the pages of each table. */
export async function wholeScreenOf(scene: Scene): Promise<string[]> {
  const values: string[] = [];
  await walk(scene, scene.page.element, (it) => it.matches(VALUES) && values.push(contentOf(it)));
  return values;
}
