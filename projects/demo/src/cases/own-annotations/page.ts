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
  withEditors,
} from 'ngx-model-forms';
import { Demo } from '../../shell/demo';
import { CountingEditor, MeasureEditor } from './editors';
import { Listing } from './model';

@Component({
  selector: 'app-own-annotations-page',
  imports: [ReactiveFormsModule, ModelFormsModule],
  providers: [
    provideModelForms(
      withEditors({
        measure: MeasureEditor,
        multiline: CountingEditor,
      }),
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
export class OwnAnnotationsPage {
  protected readonly demo = inject(Demo);
  protected readonly form = this.demo.watch(
    inject(ModelFormFactory).create(new Listing()),
  );
}
