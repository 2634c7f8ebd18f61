import {
  ChangeDetectionStrategy,
  Component,
  inject,
  signal,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  ModelFormFactory,
  ModelFormsModule,
  rebase,
} from 'ngx-model-forms';
import { Demo } from '../../shell/demo';
import { Account, Application } from './model';

@Component({
  selector: 'app-scenarios-page',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    <form
      aria-label="Application"
      [formGroup]="form"
      (ngSubmit)="advance()"
    >
      <h3>
        {{ demo.t('Application') }} {{ step() + 1 }}/{{
          steps.length
        }}
      </h3>
      <ng-container *modelEditor="steps[step()]" />
      <model-validation-summary [form]="form" />
      <div class="buttons">
        <button class="primary">
          {{ demo.t(step() ? 'Submit' : 'Next') }}
        </button>
        @if (step()) {
          <button type="button" (click)="step.set(0)">
            {{ demo.t('Back') }}
          </button>
        }
        <button type="button" (click)="saveDraft()">
          {{ demo.t('Save draft') }}
        </button>
      </div>
    </form>

    <form
      aria-label="Account"
      [formGroup]="account"
      (ngSubmit)="account.submit(demo.save)"
    >
      <h3>{{ demo.t('Account') }}</h3>
      <label class="switch"
        ><input
          #exists
          type="checkbox"
          role="switch"
          (change)="
            account.setScenario(
              exists.checked ? 'edit' : null
            )
          "
        />
        {{ demo.t('Edit an existing one') }}</label
      >
      <ng-container *modelEditor="account" />
      <model-validation-summary [form]="account" />
      <button class="primary">{{ demo.t('Save') }}</button>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ScenariosPage {
  protected readonly demo = inject(Demo);
  private readonly factory = inject(ModelFormFactory);
  protected readonly form = this.demo.watch(
    this.factory.create(new Application()),
  );
  protected readonly account = this.demo.watch(
    this.factory.create(new Account()),
  );
  protected readonly steps = [
    this.form.controls.applicant,
    this.form.controls.project,
  ];
  protected readonly step = signal(0);

  /** A nested group submits by itself, so a step checks only its own fields. */
  protected async advance(): Promise<void> {
    this.form.setScenario(null);
    if (this.step()) await this.form.submit(this.demo.save);
    else await this.steps[0].submit(() => this.step.set(1));
  }

  protected async saveDraft(): Promise<void> {
    this.form.setScenario('draft');
    await this.form.submit((sent) => {
      this.demo.save(sent);
      rebase(this.form, sent, { from: sent });
      // The fields that a draft may leave blank show no error yet.
      this.form.markAsUntouched();
      this.form.setScenario(null);
    });
  }
}
