import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  signal,
} from '@angular/core';
import { Choice } from 'ngx-model-forms/model';
import { ModelAttributes, ModelField } from 'ngx-model-forms/private/fields';
import { Search, takeSearchKey } from 'ngx-model-forms/private/lazy-fields';

/**
 * The box of the search and tags editors. With options it is the ARIA Authoring Practices' editable
 * combobox with list autocomplete: the focus stays in the box, and the arrows move through the list.
 */
@Component({
  selector: 'model-search-box',
  imports: [ModelAttributes],
  template: `
    @let it = field();
    @let suggests = !!it.metadata.options;
    <input
      #box
      type="text"
      class="mf-input"
      autocomplete="off"
      [class]="it.classes('mf-input')"
      [modelAttributes]="it"
      [id]="it.id"
      [value]="search().text()"
      [attr.value]="search().text()"
      [disabled]="it.disabled()"
      [readOnly]="it.readOnly()"
      [attr.placeholder]="it.prompt() || null"
      [attr.role]="suggests ? 'combobox' : null"
      [attr.aria-autocomplete]="suggests ? 'list' : null"
      [attr.aria-expanded]="suggests ? showsList() : null"
      [attr.aria-controls]="suggests ? it.id + '-list' : null"
      [attr.aria-activedescendant]="showsList() && active() >= 0 ? optionId(active()) : null"
      [attr.aria-required]="it.required() || null"
      [attr.aria-invalid]="it.invalid() || null"
      [attr.aria-describedby]="it.describedBy()"
      (input)="type(box.value)"
      (paste)="paste($event)"
      (click)="open.set(true)"
      (keydown)="press($event)"
      (blur)="leave()"
    />
    @if (suggests) {
      <!-- A press in here must leave the focus in the box. -->
      <div
        class="mf-suggestions"
        [class]="showsPopup() ? it.classes('mf-suggestions') : ''"
        [hidden]="!showsPopup()"
        (mousedown)="$event.preventDefault()"
      >
        <div
          role="listbox"
          tabindex="-1"
          [id]="it.id + '-list'"
          [attr.aria-label]="it.text('suggestions', 'Suggestions')"
          [hidden]="!showsList()"
        >
          @for (choice of showsList() ? search().results() : null; track $index) {
            <!-- eslint-disable-next-line @angular-eslint/template/click-events-have-key-events, @angular-eslint/template/interactive-supports-focus -- the box has the keys -->
            <div
              role="option"
              [class]="optionClasses($index)"
              [id]="optionId($index)"
              [attr.aria-selected]="$index === active()"
              (click)="pick(choice)"
            >
              {{ choice.label }}
            </div>
          }
        </div>
        @if (search().statusText(); as text) {
          <div class="mf-choices-status" [class]="it.classes('mf-choices-status')">
            {{ text }}
            @if (search().status() === 'failed') {
              <button
                type="button"
                tabindex="-1"
                class="mf-button"
                [class]="it.classes('mf-button')"
                (click)="search().retry()"
              >
                {{ it.text('retry', 'Try again') }}
              </button>
            }
          </div>
        }
      </div>
    }
    <div class="mf-status" [class]="it.classes('mf-status')" role="status">
      {{ (showsPopup() && search().statusText()) || search().announcement() }}
    </div>
  `,
  host: { class: 'mf-search-box' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SearchBox {
  readonly field = input.required<ModelField>();
  readonly search = input.required<Search>();

  protected readonly open = signal(false);
  private readonly marked = signal<{ results: unknown; index: number } | undefined>(undefined);
  /** The position of the result that Enter would pick. New results start with none. */
  protected readonly active = computed(() => {
    const marked = this.marked();
    return marked?.results === this.search().results() ? marked.index : -1;
  });
  protected readonly showsPopup = computed(() => {
    const { results, statusText } = this.search();
    const isOpen = this.open() && !this.field().readOnly() && !this.field().disabled();
    return isOpen && (results().length > 0 || !!statusText());
  });
  protected readonly showsList = computed(
    () => this.showsPopup() && this.search().results().length > 0,
  );
  // No `viewChild` or `linkedSignal`: what a lazy editor uses of Angular is loaded at start, by every app.
  private readonly host: HTMLElement = inject(ElementRef).nativeElement;
  private readonly injector = inject(Injector);

  constructor() {
    effect(() => this.showText());
  }

  focus(): void {
    this.host.querySelector('input')?.focus();
  }

  protected optionId(index: number): string {
    return `${this.field().id}-option-${index}`;
  }

  protected type(text: string): void {
    this.search().type(text);
    this.open.set(true);
  }

  protected paste(event: ClipboardEvent): void {
    this.search().paste(event);
    this.showText();
  }

  protected pick(choice: Choice): void {
    this.search().pick(choice);
    this.close();
  }

  protected leave(): void {
    this.search().settle();
    this.close();
    this.field().markAsTouched();
  }

  protected press(event: KeyboardEvent): void {
    if (event.isComposing || this.field().readOnly() || !this.takesKey(event)) return;
    event.preventDefault();
    // Escape would otherwise close a dialog around the form too.
    event.stopPropagation();
  }

  protected optionClasses(index: number): string {
    const names =
      index === this.active() ? ['mf-suggestion-active', 'mf-suggestion'] : ['mf-suggestion'];
    return `${names.join(' ')} ${this.field().classes(...names)}`;
  }

  /** Acts on a key, and returns whether it meant anything here. */
  private takesKey({ key, altKey }: KeyboardEvent): boolean {
    const list = {
      isOpen: this.showsPopup(),
      active: this.showsList() ? this.search().results()[this.active()] : undefined,
      close: () => this.close(),
    };
    if (takeSearchKey(key, this.field(), this.search(), list)) return true;
    if (key !== 'ArrowDown' && key !== 'ArrowUp') {
      // The keys that move the caret take the user back to the text.
      if (key !== 'Shift') this.marked.set(undefined);
      return false;
    }
    this.open.set(!(altKey && key === 'ArrowUp'));
    if (!altKey) this.step(key === 'ArrowDown' ? 1 : -1);
    return true;
  }

  private step(by: 1 | -1): void {
    const { length } = this.search().results();
    const from = this.active() < 0 && by < 0 ? 0 : this.active();
    if (length)
      this.marked.set({ results: this.search().results(), index: (from + by + length) % length });
    const reveal = (): void =>
      this.host.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
    afterNextRender(reveal, { injector: this.injector });
  }

  private close(): void {
    this.open.set(false);
    this.marked.set(undefined);
    this.showText();
  }

  /**
   * Puts the search's text in the box. Typing and its end may both come before a render, so the
   * `[value]` binding may see no change.
   */
  private showText(): void {
    const text = this.search().text();
    const box = this.host.querySelector('input');
    if (box && box.value !== text) box.value = text;
  }
}
