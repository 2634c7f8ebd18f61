import {
  ChangeDetectionStrategy,
  Component,
  inject,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  ModelFormFactory,
  ModelFormsModule,
} from 'ngx-model-forms';
import { Demo } from '../../shell/demo';
import { Address, BY_COUNTRY, Customer } from './model';

@Component({
  selector: 'app-addresses-page',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    <form
      [formGroup]="form"
      (ngSubmit)="form.submit(demo.save)"
    >
      <ng-container *modelEditor="form" />
      <model-validation-summary [form]="form" />
      <button class="primary">{{ demo.t('Save') }}</button>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AddressesPage {
  protected readonly demo = inject(Demo);
  protected readonly form = this.demo.watch(
    inject(ModelFormFactory).create(new Customer()),
  );

  constructor() {
    for (const address of Object.values(
      this.form.controls,
    )) {
      address.controls.country.valueChanges.subscribe(
        (country) =>
          address.changeType(
            BY_COUNTRY.get(country) ?? Address,
          ),
      );
    }
  }
}
