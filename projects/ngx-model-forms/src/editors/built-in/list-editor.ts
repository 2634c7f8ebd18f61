import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { AddButtons, injectRows, ModelField, ModelOutlet } from 'ngx-model-forms/private/fields';
import { RowActions } from './row-actions';

/** Shows a list's rows, and adds, removes and moves them. */
@Component({
  selector: 'model-list-editor',
  imports: [AddButtons, ModelOutlet, RowActions],
  template: `
    @let list = field();
    @for (row of list.children(); track row) {
      <div class="mf-row" [class]="list.classes('mf-row')">
        <ng-container [modelOutlet]="row" />
        @if (!list.readOnly()) {
          <model-row-actions
            [row]="row"
            [rows]="rows"
            [index]="$index"
            [last]="$last"
            [disabled]="list.disabled()"
            [duplicates]="!!list.params()['duplicate']"
          />
        }
      </div>
    }
    @if (!list.readOnly()) {
      <model-add-buttons
        [field]="list"
        [additions]="rows.additions()"
        [disabled]="rows.locked()"
        [add]="rows.add"
      />
    }
    <div class="mf-status" [class]="list.classes('mf-status')" role="status">
      {{ rows.status() }}
    </div>
  `,
  host: { class: 'mf-list', '[class]': 'field().classes("mf-list")' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListEditor {
  readonly field = input.required<ModelField>();
  protected readonly rows = injectRows(this.field);
}
