// Fills in whatever form is on the page. It knows nothing of the class: it reads the page, tries
// texts until a box shows no error, and mends what the form then says is wrong.
import { ApplicationRef } from '@angular/core';

export interface Plan {
  /** Picks among the options of each select, and among the buttons of each group. */
  round: number;
  /** How many optional objects and rows to add. With none, only what is required is filled in. */
  additions: number;
  /** Texts that the document's patterns match. */
  texts: string[];
}

type Box = HTMLInputElement;

const BOXES = 'textarea, input:not([type=checkbox], [type=radio], [type=file], [type=hidden])';
const LOCKED = '[readonly], :disabled';
const TEXTS = [
  ...[
    'abc',
    'a',
    'abcdefghijkl',
    'a'.repeat(40),
    'a'.repeat(150),
    'name@example.com',
    'https://example.com/a',
  ],
  ...['123e4567-e89b-42d3-a456-426614174000', 'YWJj', '12'],
];
const NUMBERS = ['1', '2', '0', '5', '10', '20', '50', '100', '200', '1000', '0.5', '-1'];
const MANY = Array.from({ length: 100 }, (_, index) => index);
const JSON_TEXTS = [{ a: 1 }, ['a', 1], ['a', 'b', 'c'], ['a'], MANY, { ...MANY }].map((value) =>
  JSON.stringify(value),
);
const BY_TYPE = { date: ['2026-03-04'], time: ['09:30'], 'datetime-local': ['2026-03-04T09:30'] };
const MAX_NESTING = 7;

export class User {
  private readonly seen = new Set<Element>();
  private keys = 0;

  constructor(
    private readonly page: HTMLElement,
    private readonly app: ApplicationRef,
    private readonly plan: Plan,
  ) {}

  /** Picks a branch in each picker and presses the Add buttons, level by level. */
  async openAll() {
    let left = this.plan.additions;
    await this.settle();
    for (let isGrowing = left > 0; isGrowing;) {
      const isShallow = (it: Element) => nestingOf(it) <= MAX_NESTING;
      const pickers = left > 0 ? this.unseen('.mf-branch-picker select').filter(isShallow) : [];
      const groups = this.unseen('.mf-actions').filter(isShallow);
      const added = groups.filter((it) => addButtonsIn(it).length).slice(0, Math.max(0, left));
      for (const picker of pickers) this.choose(picker);
      for (const group of added) this.pick(addButtonsIn(group))?.click();
      left -= added.length;
      isGrowing = pickers.length + added.length > 0;
      await this.settle();
    }
  }

  survey() {
    const inputs = this.all('input:not([type=hidden]), textarea, select');
    const labelOf = (input: Box) => input.labels?.[0]?.textContent?.trim() ?? input.id;
    return {
      inputs: inputs.length,
      locked: inputs.filter((it) => it.matches(LOCKED)).map(labelOf),
    };
  }

  /** Gives the summary's messages, if the form could not be saved. */
  async fillAndSave(isSaved: () => Promise<boolean>) {
    if (this.plan.additions) await this.fillIn(this.usable('input, textarea, select'));
    for (let attempt = 0; attempt < 25; attempt++) {
      this.all('[type=submit]')[0].click();
      if (await isSaved()) return [];
      await this.settle();
      await this.mend();
      await this.settle();
    }
    return this.all('.mf-summary li').map((it) => it.textContent?.trim());
  }

  private async mend() {
    for (const message of this.all('.mf-error')) {
      const holder = message.closest('.mf-field, .mf-group, .mf-entry-key');
      const input = holder?.querySelector<Box>('input, textarea, select');
      const buttons = addButtonsIn(
        holder?.querySelector(':scope > .mf-actions, :scope > * > .mf-actions'),
      );
      if (!holder?.isConnected) continue;
      if (message.textContent?.includes('only one of')) this.empty(holder);
      else if (buttons.length) this.pick(buttons)?.click();
      else if (input) await this.fillIn([input]);
    }
  }

  private empty(holder: Element) {
    const [remove] = Array.from(holder.querySelectorAll('button'))
      .filter((it) => (it.ariaLabel ?? it.textContent ?? '').trim().startsWith('Remove'))
      .reverse();
    const input = holder.querySelector<Box>('input, textarea, select');
    if (remove) remove.click();
    else if (input instanceof HTMLSelectElement) this.select(input, input.options[0]);
    else if (input) this.type(input, '');
  }

  private async fillIn(inputs: Box[]) {
    for (const input of inputs.filter((it) => it.isConnected)) {
      if (input.closest('.mf-branch-picker') && !input.ariaInvalid) continue;
      if (input.matches('select')) this.choose(input);
      else if (input.type === 'file') this.upload(input);
      else if (input.matches('[type=checkbox], [type=radio]')) input.click();
      else if (input.matches(BOXES)) await this.typeUntilValid(input);
    }
  }

  private textsFor(box: Box): string[] {
    if (box.closest('.mf-entry-key')) return [`key${this.keys++}`];
    if (box.matches('.mf-json')) return JSON_TEXTS;
    if (['numeric', 'decimal'].includes(box.inputMode)) return NUMBERS;
    return BY_TYPE[box.type] ?? [...TEXTS, ...this.plan.texts];
  }

  private async typeUntilValid(box: Box) {
    for (const text of this.textsFor(box)) {
      this.type(box, text);
      await this.settle();
      if (box.ariaInvalid !== 'true') return;
    }
    this.type(box, '');
  }

  private type(box: Box, text: string) {
    box.value = text;
    for (const type of ['input', 'blur']) box.dispatchEvent(new Event(type));
  }

  private upload(box: Box) {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['a'], 'a.txt'));
    box.files = transfer.files;
    box.dispatchEvent(new Event('change'));
  }

  private choose(element: Element) {
    const select = element as HTMLSelectElement;
    const isValue = ({ text }: HTMLOptionElement) => !!text.trim() && text.trim() !== 'Not set';
    const option = this.pick(Array.from(select.options).filter(isValue));
    if (option) this.select(select, option);
  }

  private select(select: HTMLSelectElement, option: HTMLOptionElement) {
    option.selected = true;
    select.dispatchEvent(new Event('change'));
  }

  private pick<T>(items: T[]): T | undefined {
    return items[this.plan.round % items.length];
  }

  private all(selector: string) {
    return Array.from(this.page.querySelectorAll<Box>(selector));
  }

  private usable(selector: string) {
    return this.all(selector).filter((it) => !it.matches(LOCKED));
  }

  private unseen(selector: string) {
    const found = this.usable(selector).filter((it) => !this.seen.has(it));
    found.forEach((it) => this.seen.add(it));
    return found;
  }

  private async settle() {
    this.app.tick();
    // Angular takes a long run of microtasks for an endless loop. A message is quicker than a timer.
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage('');
    });
    port1.close();
    this.app.tick();
    await this.app.whenStable();
  }
}

function addButtonsIn(group: Element | null | undefined) {
  const buttons = Array.from(group?.querySelectorAll('button') ?? []);
  return buttons.filter((it) => it.textContent?.trim().startsWith('Add') && !it.disabled);
}

function nestingOf(element: Element): number {
  const outer = element.parentElement?.closest('.mf-group');
  return outer ? nestingOf(outer) + 1 : 0;
}
