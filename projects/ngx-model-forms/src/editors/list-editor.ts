import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  signal,
} from '@angular/core';
import { FormArray } from '@angular/forms';
import { childrenOf, EditedField } from '../editor/edited-field';
import { FieldOutlet } from '../editor/outlet';
import { focusFirst } from '../forms/focus';
import { ModelNode } from '../forms/node';
import { addRow, moveRow } from '../forms/rows';
import { additionsTo } from './new-items';

/** Moves a row by a step, or with a step of 0 removes it. */
type RowAction = (row: EditedField, step: number, event: Event) => void;

/** A row's buttons. A component of its own, so that a change to one row checks no other. */
@Component({
  selector: 'model-row-actions',
  template: `
    @for (action of actions(); track $index) {
      <button
        type="button"
        class="mf-button"
        [disabled]="disabled()"
        [attr.aria-disabled]="action.blocked || null"
        [attr.aria-label]="action.text"
        (click)="action.blocked || act()(row(), action.step, $event)"
      >
        {{ action.symbol }}
      </button>
    }
  `,
  host: { class: 'mf-row-actions' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RowActions {
  readonly row = input.required<EditedField>();
  readonly first = input.required<boolean>();
  readonly last = input.required<boolean>();
  readonly disabled = input.required<boolean>();
  readonly act = input.required<RowAction>();

  // The arrows at the ends are not `disabled`, which would drop the focus that moved the row there.
  protected readonly actions = computed(() => {
    const row = this.row();
    return [
      { step: -1, symbol: '↑', text: row.text('moveUp', 'Move {label} up'), blocked: this.first() },
      {
        step: 1,
        symbol: '↓',
        text: row.text('moveDown', 'Move {label} down'),
        blocked: this.last(),
      },
      { step: 0, symbol: '✕', text: row.text('remove', 'Remove {label}'), blocked: false },
    ];
  });
}

/** Shows a list's rows, and adds, removes and moves them. */
@Component({
  selector: 'model-list-editor',
  imports: [FieldOutlet, RowActions],
  template: `
    @let list = field();
    @for (row of rows(); track row.node) {
      <div class="mf-row">
        <ng-container [modelOutlet]="row" />
        @if (!list.readOnly()) {
          <model-row-actions
            [row]="row"
            [first]="$first"
            [last]="$last"
            [disabled]="list.disabled()"
            [act]="act"
          />
        }
      </div>
    }
    @if (!list.readOnly()) {
      <div class="mf-actions">
        @for (addition of additions(); track $index) {
          <button
            type="button"
            class="mf-button"
            [disabled]="list.state.isLocked"
            (click)="add(addition.create())"
          >
            {{ addition.text }}
          </button>
        }
      </div>
    }
    <div class="mf-status" role="status">{{ status() }}</div>
  `,
  host: { class: 'mf-list' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListEditor {
  readonly field = input.required<EditedField>();

  private readonly element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly changeDetector = inject(ChangeDetectorRef);

  protected readonly status = signal('');
  protected readonly rows = computed(() => childrenOf(this.field()));
  protected readonly additions = computed(() => (this.rows(), additionsTo(this.field())));

  protected add(item: unknown): void {
    this.edit('', (list) => addRow(list, item));
    focusFirst(this.field().node.children.slice(-1));
  }

  protected readonly act: RowAction = (row, step, event) => {
    const index = row.node.key as number;
    if (step) {
      const status = row.text('moved', '{label} moved to position {number}.', {
        number: index + step + 1,
      });
      this.edit(status, (list) => moveRow(list, index, index + step));
      return (event.currentTarget as HTMLElement).focus();
    }
    this.edit(row.text('removed', '{label} removed.'), (list) =>
      (list.control as FormArray).removeAt(index),
    );
    const { children } = this.field().node;
    if (children.length) focusFirst([children[index] ?? children[index - 1]]);
    else this.element.querySelector('button')?.focus();
  };

  /** Renders at once, so that the caller can move the focus. */
  private edit(status: string, change: (list: ModelNode) => void): void {
    const { node } = this.field();
    node.control.markAsDirty();
    change(node);
    if (status) node.control.markAsTouched();
    this.status.set(status);
    this.changeDetector.detectChanges();
  }
}
