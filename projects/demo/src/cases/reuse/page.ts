import {
  ChangeDetectionStrategy,
  Component,
  inject,
  signal,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  fromJson,
  ModelFormFactory,
  ModelFormsModule,
  provideModelForms,
  withConventions,
} from 'ngx-model-forms';
import { Demo } from '../../shell/demo';
import {
  CATEGORIES,
  conventions,
  SupplierDetails,
  SupplierEdit,
} from './model';

@Component({
  selector: 'app-reuse-page',
  imports: [ReactiveFormsModule, ModelFormsModule],
  providers: [
    provideModelForms(withConventions(...conventions)),
  ],
  template: `
    <article>
      <h3>{{ demo.t('Details') }}</h3>
      <ng-container *modelDisplay="details()" />
    </article>
    <form [formGroup]="form" (ngSubmit)="form.submit(save)">
      <h3>{{ demo.t('Edit') }}</h3>
      <ng-container *modelEditor="form" />
      <model-validation-summary [form]="form" />
      <button class="primary">{{ demo.t('Save') }}</button>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReusePage {
  protected readonly demo = inject(Demo);
  protected readonly details = signal(
    new SupplierDetails(),
  );
  protected readonly form = this.demo.watch(
    inject(ModelFormFactory).create(new SupplierEdit()),
  );

  protected readonly save = (edit: SupplierEdit): void => {
    const category = CATEGORIES.find(
      ({ value }) => value === edit.categoryId,
    )?.label;
    this.details.set(
      fromJson(SupplierDetails, { ...edit, category }),
    );
    this.demo.save(edit);
  };
}
