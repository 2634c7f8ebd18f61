import {
  ChangeDetectionStrategy,
  Component,
  inject,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  fromJson,
  ModelFormFactory,
  ModelFormsModule,
} from 'ngx-model-forms';
import { Demo } from '../../shell/demo';
import { INBOX, Letter } from './model';

@Component({
  selector: 'app-letters-page',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    <div class="buttons">
      @for (json of inbox; track json) {
        <button type="button" (click)="open(json)">
          {{ json.Subject }}
        </button>
      }
    </div>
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
export class LettersPage {
  protected readonly demo = inject(Demo);
  protected readonly inbox = INBOX;
  protected readonly form = this.demo.watch(
    inject(ModelFormFactory).create(
      fromJson(Letter, INBOX[0]),
    ),
  );

  protected open(json: unknown): void {
    this.form.load(fromJson(Letter, json));
  }
}
