import { HttpClient } from '@angular/common/http';
import {
  ChangeDetectionStrategy,
  Component,
  inject,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  ModelFormFactory,
  ModelFormsModule,
  toJson,
} from 'ngx-model-forms';
import { Observable, tap } from 'rxjs';
import { Demo } from '../../shell/demo';
import { Order } from './model';

@Component({
  selector: 'app-server-page',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="form.submit(post)">
      <ng-container *modelEditor="form" />
      <model-validation-summary [form]="form" />
      <button
        class="primary"
        [attr.aria-busy]="form.submitting()"
      >
        {{ demo.t('Save') }}
      </button>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ServerPage {
  protected readonly demo = inject(Demo);
  private readonly http = inject(HttpClient);
  protected readonly form = this.demo.watch(
    inject(ModelFormFactory).create(new Order()),
  );

  /** A 400 from this request lands on the fields by itself. */
  protected readonly post = (
    order: Order,
  ): Observable<object> =>
    this.http
      .post('api/orders', toJson(order))
      .pipe(tap(this.demo.save));
}
