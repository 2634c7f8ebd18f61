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
import { ShipmentForm } from './model';
import { Playground } from './playground';

@Component({
  selector: 'app-openapi-page',
  imports: [
    ReactiveFormsModule,
    ModelFormsModule,
    Playground,
  ],
  template: `
    <form
      aria-label="Shipment"
      [formGroup]="form"
      (ngSubmit)="form.submit(demo.save)"
    >
      <ng-container *modelEditor="form" />
      <model-validation-summary [form]="form" />
      <button class="primary">{{ demo.t('Save') }}</button>
    </form>
    <article aria-label="Your document">
      <app-playground />
    </article>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OpenApiPage {
  protected readonly demo = inject(Demo);
  protected readonly form = this.demo.watch(
    inject(ModelFormFactory).create(new ShipmentForm()),
  );
}
