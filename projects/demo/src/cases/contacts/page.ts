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
import { Card } from './model';

@Component({
  selector: 'app-contacts-page',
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
export class ContactsPage {
  protected readonly demo = inject(Demo);
  protected readonly form = this.demo.watch(
    inject(ModelFormFactory).create(new Card()),
  );
}
