import {
  ChangeDetectionStrategy,
  Component,
  input,
  provideZoneChangeDetection,
  Type,
} from '@angular/core';
import { ComponentFixture, TestBed } from '@angular/core/testing';
import { FormGroup } from '@angular/forms';
import {
  ModelFormOptions,
  ModelFormsFeature,
  ModelFormsModule,
  provideModelForms,
} from 'ngx-model-forms';
import { create, FORM_DIRECTIVES } from './back-end';

export { create };

@Component({
  selector: 'model-test-form',
  imports: [FORM_DIRECTIVES, ModelFormsModule],
  template: `
    <form [formGroup]="form()" (ngSubmit)="submitted.push(form().value)">
      <ng-container *modelEditor="form()" />
      <model-validation-summary [form]="form()" />
      <output>{{ form().valid }}</output>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FormHost {
  readonly form = input.required<FormGroup>();
  readonly submitted: unknown[] = [];
}

export function configure(...features: ModelFormsFeature[]) {
  TestBed.configureTestingModule({
    providers: [
      'Zone' in globalThis ? provideZoneChangeDetection() : [],
      features.length ? provideModelForms(...features) : [],
    ],
  });
}

export const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits until the browser has run a whole frame: its style, its layout and its paint. */
export async function wholeFrame() {
  // A callback runs at the start of a frame, so only the second one follows a whole frame.
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
}

export const textOf = (element: Element | null | undefined) =>
  (element?.textContent ?? '').replace(/\s+/g, ' ').trim();

/** Drives a rendered component as a user would. Nothing here forces change detection. */
export class Page<C = unknown> {
  readonly element: HTMLElement;

  constructor(readonly fixture: ComponentFixture<C>) {
    this.element = fixture.nativeElement;
  }

  async settle() {
    // The wait lets the app's own scheduler run, as it would for a user.
    await pause();
    await this.fixture.whenStable();
  }

  all<E extends HTMLElement = HTMLInputElement>(selector: string) {
    return Array.from(this.element.querySelectorAll<E>(selector));
  }

  texts(selector: string) {
    return this.all(selector).map(textOf);
  }

  get text() {
    return textOf(this.element);
  }

  /** The input, or group of inputs, that a label names. */
  input(label: string, nth = 0) {
    const found = this.all<HTMLElement>('label, legend').filter((it) => textOf(it) === label)[nth];
    if (!found) throw new Error(`No label "${label}" among ${this.texts('label, legend')}`);
    const target =
      (found as HTMLLabelElement).control ??
      this.element.querySelector(`[aria-labelledby~="${found.id}"]`) ??
      found.parentElement;
    return target as HTMLInputElement;
  }

  /** What a screen reader says after the label. Every id must exist. */
  described(label: string, nth = 0) {
    const ids = this.input(label, nth).getAttribute('aria-describedby')?.split(' ') ?? [];
    return ids
      .map((id) => textOf(document.getElementById(id) ?? (fail(`No #${id}`) as never)))
      .join(' ');
  }

  async type(label: string, text: string, nth = 0) {
    const box = this.input(label, nth);
    box.value = text;
    await this.fire(box, 'input');
  }

  async fill(label: string, text: string, nth = 0) {
    await this.type(label, text, nth);
    await this.fire(this.input(label, nth), 'blur', 'focusout');
  }

  async fire(target: Element, ...types: string[]) {
    for (const type of types)
      target.dispatchEvent(new Event(type, { bubbles: type !== 'blur', cancelable: true }));
    await this.settle();
  }

  /** Presses a key in an element. Returns whether the browser would have gone on to act on it. */
  async press(target: Element, key: string) {
    // Material goes by the old codes.
    const keyCode = { Backspace: 8, Enter: 13, Escape: 27, ArrowUp: 38, ArrowDown: 40 }[key];
    const event = new KeyboardEvent('keydown', { key, keyCode, bubbles: true, cancelable: true });
    target.dispatchEvent(event);
    await this.settle();
    return !event.defaultPrevented;
  }

  button(name: string) {
    const found = this.all('button').find((it) => (it.ariaLabel ?? textOf(it)) === name);
    if (!found)
      throw new Error(
        `No button "${name}" among ${this.all('button').map((it) => it.ariaLabel ?? textOf(it))}`,
      );
    return found;
  }

  async click(target: HTMLElement | string) {
    const element = typeof target === 'string' ? this.button(target) : target;
    element.focus();
    element.click();
    await this.settle();
  }

  /** Opens a native or Material select, and returns its options. */
  private async open(label: string) {
    const select = this.input(label);
    if (select.tagName === 'SELECT') return Array.from(select.querySelectorAll('option'));
    if (select.ariaExpanded !== 'true') await this.click(select);
    const panel = document.getElementById(select.getAttribute('aria-controls') ?? '');
    return Array.from(panel?.querySelectorAll<HTMLElement>('mat-option') ?? []);
  }

  async options(label: string) {
    return (await this.open(label)).map(textOf).filter((text) => text && text !== 'Not set');
  }

  async choose(label: string, text: string) {
    const option = (await this.open(label)).find((it) => textOf(it) === text);
    if (!(option instanceof HTMLOptionElement)) return this.click(option as HTMLElement);
    option.selected = true;
    await this.fire(this.input(label), 'change');
  }

  chosen(label: string) {
    const select = this.input(label);
    return select instanceof HTMLSelectElement
      ? Array.from(select.selectedOptions).map(textOf).join(', ')
      : textOf(select.querySelector('.mat-mdc-select-value'));
  }
}

export async function show<C>(component: Type<C>, inputs: Record<string, unknown> = {}) {
  const fixture = TestBed.createComponent(component);
  for (const [name, value] of Object.entries(inputs)) fixture.componentRef.setInput(name, value);
  fixture.autoDetectChanges();
  const page = new Page(fixture);
  await page.settle();
  return page;
}

export async function edit<T extends object>(model: T, options?: ModelFormOptions) {
  const form = create(model, options);
  return { form, page: await show(FormHost, { form }) };
}
