import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ModelField } from 'ngx-model-forms/private/fields';
import { injectSearch } from 'ngx-model-forms/private/lazy-fields';
import { SearchBox } from './search-box';

/** One choice, found by typing. For a list: its texts or choices as tags, and a box to add more. */
@Component({
  selector: 'model-search-editor',
  imports: [SearchBox],
  template: `
    @let it = field();
    @if (search.tags().length) {
      <ul
        class="mf-tag-list"
        [class]="it.classes('mf-tag-list')"
        [attr.aria-label]="it.text('tags', '{label}: added')"
      >
        @for (tag of search.tags(); track $index) {
          <li class="mf-tag" [class]="it.classes('mf-tag')" [class.mf-tag-invalid]="tag.invalid">
            <span>{{ tag.label }}</span>
            @if (!it.readOnly()) {
              <button
                type="button"
                [disabled]="it.disabled()"
                [attr.aria-label]="removeText(tag.label)"
                (click)="remove($index, box)"
              >
                ✕
              </button>
            }
          </li>
        }
      </ul>
    }
    <model-search-box
      #box
      [field]="it"
      [search]="search"
      (keydown.backspace)="removeLast($event)"
    />
  `,
  host: {
    '[class]':
      'search.multiple() ? "mf-tags " + field().classes("mf-tags") : "mf-search " + field().classes("mf-search")',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SearchEditor {
  readonly field = input.required<ModelField>();
  protected readonly search = injectSearch(this.field);

  protected removeText(label: string): string {
    return this.field().text('remove', 'Remove {label}', { label });
  }

  protected remove(index: number, box: SearchBox): void {
    // The box takes the focus first, as the focus would be lost with the tag's button.
    box.focus();
    this.search.remove(index);
  }

  /**
   * Backspace in an empty box removes the last tag. A key that is held down to empty the box does
   * not.
   */
  protected removeLast(event: Event): void {
    const { length } = this.search.tags();
    const isRepeat = event instanceof KeyboardEvent && event.repeat;
    if (length && !this.search.text() && !isRepeat) this.search.remove(length - 1);
  }
}
