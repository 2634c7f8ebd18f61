import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  signal,
} from '@angular/core';
import {
  fromJson,
  ModelFormsModule,
  toJson,
} from 'ngx-model-forms';
import { Demo } from '../../shell/demo';
import { Invoice, INVOICES } from './model';

@Component({
  selector: 'app-table-page',
  imports: [ModelFormsModule],
  template: `
    <label class="switch"
      ><input
        #box
        type="checkbox"
        role="switch"
        (change)="empty.set(box.checked)"
      />
      {{ demo.t('No rows') }}</label
    >
    <model-table
      [items]="rows()"
      [type]="type"
      [caption]="demo.t('Invoices')"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TablePage {
  protected readonly demo = inject(Demo);
  protected readonly type = Invoice;
  protected readonly empty = signal(false);
  protected readonly rows = computed(() =>
    this.empty()
      ? []
      : INVOICES.map((row) => fromJson(Invoice, row)),
  );

  constructor() {
    this.demo.show(
      computed(() => this.rows().map((row) => toJson(row))),
    );
  }
}
