import { Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { NgSelectComponent } from '@ng-select/ng-select';
import {
  bindInputs,
  DataType,
  ModelFormFactory,
  ModelFormsModule,
  Options,
  provideModelForms,
  Range,
  Required,
  Single,
  toJson,
  UIHint,
  withEditors,
} from 'ngx-model-forms';
import { DatePicker } from 'primeng/datepicker';
import { MultiSelect } from 'primeng/multiselect';
import { Select } from 'primeng/select';

const editors = withEditors({
  select: bindInputs(Select, (_, choices) => ({ options: choices.all(), optionLabel: 'label' })),
  multiselect: bindInputs(MultiSelect, (_, { all }) => ({ options: all(), optionValue: 'value' })),
  date: bindInputs(DatePicker, (field) => ({ minDate: field.range().min })),
  search: bindInputs(NgSelectComponent, (_, it) => ({ items: it.all(), multiple: it.multiple() })),
});

const FIRMS = [
  { id: 1, name: 'Alpha' },
  { id: 2, name: 'Beta' },
];
const REGIONS: Record<string, string[]> = { Germany: ['Berlin'], Ireland: ['Munster'] };

class Order {
  @Options(Object.keys(REGIONS)) country = 'Germany';
  @Required()
  @Options(async (order: Order) => REGIONS[order.country], { strict: true })
  @UIHint('select', { placeholder: 'Pick one' })
  region = 'Berlin';
  @Options([1, 2, 3]) sizes = [2];
  @DataType('date') @Range(new Date(2026, 2, 3), null) day = new Date(2026, 2, 4);
  @UIHint('search') @Options(async () => FIRMS, { key: 'id' }) buyer: Single<{ id: number }> = {
    id: 2,
  };
  @UIHint('search') @Options(['Red', 'Blue']) colours = ['Blue'];
}

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="form.submit(save)">
      <ng-container *modelEditor="form" />
      <button>Save</button>
      <button type="button" (click)="form.reset()">Reset</button>
    </form>
    <output>{{ changes() }}</output>
  `,
})
class OrderPage {
  readonly form = inject(ModelFormFactory).create(new Order());
  readonly save = () => undefined;

  changes() {
    return JSON.stringify({ ...toJson(this.form.changes()), dirty: this.form.dirty });
  }
}

void bootstrapApplication(OrderPage, { providers: [provideModelForms(editors)] });
