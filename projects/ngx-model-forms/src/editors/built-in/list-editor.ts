import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { ModelField } from '../../field/model-field';
import { injectRows, Rows } from '../../field/rows/rows';
import { ModelOutlet } from '../../rendering/model-outlet';

interface RowButton {
  readonly symbol: string;
  readonly text: string;
  /** The arrows at the ends are not `disabled`, which would drop the focus that moved the row there. */
  readonly atEnd: boolean;
  readonly act: () => void;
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
  readonly rows = input.required<Rows>();
  readonly row = input.required<ModelField>();
  readonly index = input.required<number>();
  readonly last = input.required<boolean>();
  readonly disabled = input.required<boolean>();

  protected readonly buttons = computed((): RowButton[] => {
    const rows = this.rows();
    const row = this.row();
    const index = this.index();
    return [
      {
        symbol: '↑',
        text: row.text('moveUp', 'Move {label} up'),
        atEnd: index === 0,
        act: () => rows.move(index, index - 1),
      },
      {
        symbol: '↓',
        text: row.text('moveDown', 'Move {label} down'),
        atEnd: this.last(),
        act: () => rows.move(index, index + 1),
      },
      {
        symbol: '✕',
        text: row.text('remove', 'Remove {label}'),
        atEnd: false,
        act: () => rows.remove(index),
      },
    ];
  });

  protected press({ act }: RowButton, element: HTMLElement): void {
    // Safari does not focus a button that is clicked.
    element.focus();
    act();
  }
}

/** Shows a list's rows, and adds, removes and moves them. */
@Component({
  selector: 'model-list-editor',
  imports: [ModelOutlet, RowActions],
  template: `
    @let list = field();
    @for (row of list.children(); track row) {
      <div class="mf-row">
        <ng-container [modelOutlet]="row" />
        @if (!list.readOnly()) {
          <model-row-actions
            [rows]="rows"
            [row]="row"
            [index]="$index"
            [last]="$last"
            [disabled]="list.disabled()"
          />
        }
      </div>
    }
    @if (!list.readOnly()) {
      <div class="mf-actions">
        @for (addition of rows.additions(); track $index) {
          <button
            type="button"
            class="mf-button"
            [disabled]="rows.locked()"
            (click)="rows.add(addition.create())"
          >
            {{ addition.text }}
          </button>
        }
      </div>
    }
    <div class="mf-status" role="status">{{ rows.status() }}</div>
  `,
  host: { class: 'mf-list' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListEditor {
  readonly field = input.required<ModelField>();
  protected readonly rows = injectRows(this.field);
}
