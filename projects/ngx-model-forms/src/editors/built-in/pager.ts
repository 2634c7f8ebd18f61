import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { ModelField } from 'ngx-model-forms/private/fields';
import { Pages } from 'ngx-model-forms/private/lazy-fields';

/** How many of the pages with errors get a button. The select marks them all. */
const ERROR_BUTTONS = 10;

/** Turns a table's pages, says which rows are shown, and points to the pages that have errors. */
@Component({
  selector: 'model-pager',
  template: `
    @let list = field();
    @let current = pages().current();
    <!-- An arrow at the end is not disabled, which would drop the focus that led there. -->
    <button
      #previous
      type="button"
      class="mf-button"
      [class]="list.classes('mf-button')"
      [attr.aria-label]="list.text('previousPage', 'Previous page')"
      [attr.aria-disabled]="current === 0 || null"
      (click)="turnTo(current - 1, previous)"
    >
      ‹
    </button>
    <select
      #select
      class="mf-input mf-select mf-page-select"
      [class]="list.classes('mf-page-select', 'mf-select')"
      [attr.aria-label]="list.text('page', 'Page')"
      (change)="turnTo(select.selectedIndex, select)"
    >
      @for (text of options(); track $index) {
        <option [selected]="$index === current" [attr.selected]="$index === current ? '' : null">
          {{ text }}
        </option>
      }
    </select>
    <button
      #next
      type="button"
      class="mf-button"
      [class]="list.classes('mf-button')"
      [attr.aria-label]="list.text('nextPage', 'Next page')"
      [attr.aria-disabled]="current === pages().count() - 1 || null"
      (click)="turnTo(current + 1, next)"
    >
      ›
    </button>
    <div class="mf-page-rows" [class]="list.classes('mf-page-rows')" role="status">
      <span class="mf-status" [class]="list.classes('mf-status')">{{ options()[current] }} </span>
      {{ rowsText() }}
    </div>
    @if (pages().withErrors().length) {
      <div class="mf-page-errors" [class]="list.classes('mf-page-errors')">
        <span>{{ list.text('pagesWithErrors', 'Pages with errors:') }}</span>
        @for (page of pages().withErrors().slice(0, ERROR_BUTTONS); track page) {
          <button
            type="button"
            class="mf-button"
            [class]="list.classes('mf-button')"
            [attr.aria-label]="options()[page]"
            (click)="pages().focusErrorOn(page)"
          >
            {{ page + 1 }}
          </button>
        }
        @if (pages().withErrors().length > ERROR_BUTTONS) {
          <span>…</span>
        }
      </div>
    }
  `,
  host: {
    class: 'mf-pager',
    role: 'group',
    '[class]': 'field().classes("mf-pager")',
    '[attr.aria-label]': 'label()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Pager {
  /** The list. */
  readonly field = input.required<ModelField>();
  readonly pages = input.required<Pages>();

  protected readonly ERROR_BUTTONS = ERROR_BUTTONS;
  protected readonly label = computed(() => this.field().text('pages', 'Pages of {label}'));
  protected readonly options = computed(() => {
    const list = this.field();
    const count = this.pages().count();
    const withErrors = new Set(this.pages().withErrors());
    return Array.from({ length: count }, (_, page) => {
      const params = { number: page + 1, count };
      return withErrors.has(page)
        ? list.text('pageWithErrors', 'Page {number} of {count}, with errors', params)
        : list.text('pageOf', 'Page {number} of {count}', params);
    });
  });
  protected readonly rowsText = computed(() => {
    const { offset, rows, rowCount } = this.pages();
    return this.field().text('pageRows', 'Rows {first} to {last} of {count}', {
      first: offset() + 1,
      last: offset() + rows().length,
      count: rowCount(),
    });
  });

  constructor() {
    const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
    // With accessibility on, WebKit can crash if a select's choice changes while a stylesheet waits
    // to be applied. One does wait when a page turns, as Angular removes and adds the styles of the
    // cells' components. This effect runs after the rows render and before the select does.
    effect(() => {
      this.pages().current();
      applyStylesheets(host);
    });
  }

  protected turnTo(page: number, control: HTMLElement): void {
    // Safari does not focus a button that is clicked, and the focus must leave the row that goes.
    control.focus();
    this.pages().turnTo(page);
    // The new page may be of another height.
    control.scrollIntoView({ block: 'nearest' });
  }
}

/** Reading a style makes the browser apply the stylesheets that have changed. A server has none. */
function applyStylesheets(element: Element): void {
  globalThis.getComputedStyle?.(element).getPropertyValue('display');
}
