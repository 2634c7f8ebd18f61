import {
  ChangeDetectionStrategy,
  Component,
  inject,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  ModelFormFactory,
  ModelFormsModule,
  rebase,
} from 'ngx-model-forms';
import { Demo } from '../../shell/demo';
import { Organisation } from './model';

@Component({
  selector: 'app-changes-page',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    <form
      [formGroup]="form"
      (ngSubmit)="form.submit(patch)"
    >
      <ng-container *modelEditor="form" />
      <model-validation-summary [form]="form" />
      <button class="primary">{{ demo.t('Save') }}</button>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChangesPage {
  protected readonly demo = inject(Demo);
  protected readonly form = this.demo.watch(
    inject(ModelFormFactory).create(new Organisation()),
  );

  protected readonly patch = (sent: Organisation): void => {
    this.demo.save(this.form.changes());
    rebase(this.form, sent, { from: sent });
  };
}
