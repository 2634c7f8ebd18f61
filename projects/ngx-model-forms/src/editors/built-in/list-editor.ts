import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ModelField } from '../../field/model-field';
import { injectRows } from '../../field/rows/rows';
import { ModelOutlet } from '../../rendering/model-outlet';
import { RowAction, RowActions } from './row-actions';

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
            [row]="row"
            [first]="$first"
            [last]="$last"
            [disabled]="list.disabled()"
            (pressed)="act($event, $index)"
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

  protected act(action: RowAction, index: number): void {
    if (action === 'remove') this.rows.remove(index);
    else this.rows.move(index, action === 'up' ? index - 1 : index + 1);
  }
}
