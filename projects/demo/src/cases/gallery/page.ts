import {
  ChangeDetectionStrategy,
  Component,
  inject,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ReactiveFormsModule } from '@angular/forms';
import {
  ModelFormFactory,
  ModelFormsModule,
} from 'ngx-model-forms';
import { map } from 'rxjs';
import { Demo } from '../../shell/demo';
import { Shipment } from './model';

@Component({
  selector: 'app-gallery-page',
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
    <article>
      <h3>{{ demo.t('As a display') }}</h3>
      <ng-container *modelDisplay="shipment()" />
    </article>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GalleryPage {
  protected readonly demo = inject(Demo);
  protected readonly form = this.demo.watch(
    inject(ModelFormFactory).create(new Shipment()),
  );
  protected readonly shipment = toSignal(
    this.form.valueChanges.pipe(
      map(() => this.form.toModel()),
    ),
    { initialValue: this.form.toModel() },
  );
}
