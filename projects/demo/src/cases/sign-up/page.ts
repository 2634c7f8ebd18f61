import { HttpClient } from '@angular/common/http';
import {
  ChangeDetectionStrategy,
  Component,
  inject,
  signal,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  injectField,
  ModelFormFactory,
  ModelFormsModule,
  toJson,
} from 'ngx-model-forms';
import { Observable, tap } from 'rxjs';
import { Demo } from '../../shell/demo';
import { SignUp } from './model';

const PARTS = ['account', 'plan', 'details'] as const;
const TITLES = ['Account', 'Plan', 'Details', 'Review'];

@Component({
  selector: 'app-sign-up-page',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    <ol class="steps">
      @for (title of titles; track title) {
        <li
          [attr.aria-current]="
            $index === step() ? 'step' : null
          "
        >
          <button
            type="button"
            [disabled]="$index > reached()"
            (click)="step.set($index)"
          >
            {{ demo.t(title) }}
          </button>
        </li>
      }
    </ol>
    <form [formGroup]="form" (ngSubmit)="advance()">
      @if (groups[step()]; as group) {
        <ng-container *modelEditor="group; bare: true" />
      } @else {
        <div class="review">
          @for (part of parts; track part) {
            <h3>{{ demo.t(titles[$index]) }}</h3>
            <ng-container
              *modelDisplay="form.model(); property: part"
            />
          }
        </div>
      }
      <model-validation-summary [form]="form" />
      <div class="buttons">
        <button
          class="primary"
          [attr.aria-busy]="form.submitting()"
        >
          {{ demo.t(groups[step()] ? 'Next' : 'Sign up') }}
        </button>
        @if (step()) {
          <button type="button" (click)="back()">
            {{ demo.t('Back') }}
          </button>
        }
      </div>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SignUpPage {
  protected readonly demo = inject(Demo);
  private readonly http = inject(HttpClient);
  protected readonly parts = PARTS;
  protected readonly titles = TITLES;
  protected readonly step = signal(0);
  protected readonly reached = signal(0);

  protected readonly form = this.demo.watch(
    inject(ModelFormFactory).create(new SignUp(), {
      reveal: (path) =>
        this.step.set(
          PARTS.findIndex((it) => path.startsWith(it)),
        ),
    }),
  );
  protected readonly groups = PARTS.map(
    (it) => this.form.controls[it],
  );
  private readonly whole = injectField(() => this.form);

  /** A step's group submits by itself, and so checks only its own fields. */
  protected async advance(): Promise<void> {
    const group = this.groups.at(this.step());
    if (!group) await this.form.submit(this.send);
    else if (await group.submit(() => undefined))
      this.open(this.step() + 1);
  }

  protected back(): void {
    this.open(this.step() - 1);
  }

  private open(step: number): void {
    this.step.set(step);
    this.reached.update((it) => Math.max(it, step));
    this.whole().children().at(step)?.focus();
  }

  private readonly send = (
    signUp: SignUp,
  ): Observable<object> =>
    this.http
      .post(
        'api/accounts',
        toJson(signUp, { omit: ['hidden'] }),
      )
      .pipe(tap(this.demo.save));
}
