import {
  ChangeDetectionStrategy,
  Component,
  inject,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  ModelFormFactory,
  ModelFormsModule,
  provideModelForms,
  withTypeEditor,
} from 'ngx-model-forms';
import { Demo } from '../../shell/demo';
import { PersonEditor, SenderEditor } from './editors';
import { Parcel, Person, Sender } from './model';

@Component({
  selector: 'app-type-editors-page',
  imports: [ReactiveFormsModule, ModelFormsModule],
  providers: [
    provideModelForms(
      withTypeEditor(Person, PersonEditor),
      withTypeEditor(Sender, SenderEditor),
    ),
  ],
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
export class TypeEditorsPage {
  protected readonly demo = inject(Demo);
  protected readonly form = this.demo.watch(
    inject(ModelFormFactory).create(new Parcel()),
  );
}
