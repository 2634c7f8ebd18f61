import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  ModelFormFactory,
  ModelFormsModule,
} from 'ngx-model-forms';
import { Demo } from '../../shell/demo';
import { linesOf, Stock, StockOnOnePage } from './model';

function stockOf(isOnOnePage: boolean): Stock {
  const stock = isOnOnePage
    ? new StockOnOnePage()
    : new Stock();
  stock.lines = linesOf(isOnOnePage ? 200 : 1000);
  return stock;
}

@Component({
  selector: 'app-long-table-page',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    <label class="switch"
      ><input
        #box
        type="checkbox"
        role="switch"
        (change)="form.load(stockOf(box.checked))"
      />
      {{ demo.t('200 rows on one page') }}</label
    >
    <form [formGroup]="form" (ngSubmit)="form.submit(save)">
      <ng-container *modelEditor="form" />
      <model-validation-summary [form]="form" />
      <button class="primary">{{ demo.t('Save') }}</button>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LongTablePage {
  protected readonly demo = inject(Demo);
  protected readonly stockOf = stockOf;
  protected readonly form = inject(ModelFormFactory).create(
    stockOf(false),
  );

  constructor() {
    const { rows } = this.form.controls.lines;
    this.demo.show(
      computed(() => ({ rows: rows().length })),
    );
  }

  protected readonly save = ({
    lines,
    total,
  }: Stock): void =>
    this.demo.saved.set({ rows: lines.length, total });
}
