import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { ModelField } from '../../field/model-field';

export type RowAction = 'up' | 'down' | 'remove';

interface RowButton {
  readonly action: RowAction;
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
        [disabled]="disabled()"
        [attr.aria-disabled]="button.atEnd || null"
        [attr.aria-label]="button.text"
        (click)="press(button, element)"
      >
        {{ button.symbol }}
      </button>
    }
  `,
  host: { class: 'mf-row-actions' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RowActions {
  readonly row = input.required<ModelField>();
  readonly first = input.required<boolean>();
  readonly last = input.required<boolean>();
  readonly disabled = input.required<boolean>();
  readonly pressed = output<RowAction>();

  protected readonly buttons = computed((): RowButton[] => {
    const row = this.row();
    return [
      {
        action: 'up',
        symbol: '↑',
        text: row.text('moveUp', 'Move {label} up'),
        atEnd: this.first(),
      },
      {
        action: 'down',
        symbol: '↓',
        text: row.text('moveDown', 'Move {label} down'),
        atEnd: this.last(),
      },
      { action: 'remove', symbol: '✕', text: row.text('remove', 'Remove {label}') },
    ];
  });

  protected press({ action }: RowButton, element: HTMLElement): void {
    // Safari does not focus a button that is clicked.
    element.focus();
    this.pressed.emit(action);
  }
}
