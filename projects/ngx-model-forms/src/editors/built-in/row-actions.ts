import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { ModelField, Rows } from 'ngx-model-forms/private/fields';

interface RowButton {
  readonly action: 'up' | 'down' | 'duplicate' | 'remove';
  readonly symbol: string;
  readonly text: string;
  /** The arrows at the ends are not `disabled`, which would drop the focus that moved the row there. */
  readonly atEnd?: boolean;
}

/** A row's buttons. A component of its own, so that a change to one row checks no other. */
@Component({
  selector: 'model-row-actions',
  template: `
    @for (button of buttons(); track $index) {
      <button
        #element
        type="button"
        class="mf-button"
        [class]="row().classes('mf-button')"
        [disabled]="disabled()"
        [attr.aria-disabled]="button.atEnd || null"
        [attr.aria-label]="button.text"
        [attr.title]="button.action === 'duplicate' ? button.text : null"
        (click)="press(button, element)"
      >
        {{ button.symbol }}
      </button>
    }
  `,
  host: { class: 'mf-row-actions', '[class]': 'row().classes("mf-row-actions")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RowActions {
  readonly row = input.required<ModelField>();
  readonly rows = input.required<Rows>();
  readonly index = input.required<number>();
  readonly last = input.required<boolean>();
  // The list's state comes as plain values. Its signals would have every row checked on each keystroke.
  readonly disabled = input.required<boolean>();
  readonly duplicates = input.required<boolean>();

  protected readonly buttons = computed((): RowButton[] => {
    const row = this.row();
    const duplicate = (): RowButton => ({
      action: 'duplicate',
      symbol: '❐',
      text: row.text('duplicateRow', 'Duplicate {label}'),
    });
    return [
      {
        action: 'up',
        symbol: '↑',
        text: row.text('moveUp', 'Move {label} up'),
        atEnd: this.index() === 0,
      },
      {
        action: 'down',
        symbol: '↓',
        text: row.text('moveDown', 'Move {label} down'),
        atEnd: this.last(),
      },
      ...(this.duplicates() ? [duplicate()] : []),
      { action: 'remove', symbol: '✕', text: row.text('remove', 'Remove {label}') },
    ];
  });

  protected press({ action }: RowButton, element: HTMLElement): void {
    // Safari does not focus a button that is clicked.
    element.focus();
    const index = this.index();
    if (action === 'remove' || action === 'duplicate') this.rows()[action](index);
    else this.rows().move(index, action === 'up' ? index - 1 : index + 1);
  }
}
