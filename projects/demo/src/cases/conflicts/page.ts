import {
  HttpClient,
  HttpErrorResponse,
} from '@angular/common/http';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  Injector,
  signal,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ReactiveFormsModule } from '@angular/forms';
import {
  Conflict,
  fromJson,
  ModelFormFactory,
  ModelFormsModule,
  rebase,
  toJson,
} from 'ngx-model-forms';
import { firstValueFrom } from 'rxjs';
import { Demo } from '../../shell/demo';
import { ConflictChoice } from './choice';
import { keepDraft } from './draft';
import { Workshop } from './model';

const URL = 'api/workshops/1';

const read = (json: unknown): Workshop =>
  fromJson(Workshop, json);

@Component({
  selector: 'app-conflicts-page',
  imports: [
    ReactiveFormsModule,
    ModelFormsModule,
    ConflictChoice,
  ],
  template: `
    @if (isLoaded()) {
      <form [formGroup]="form" (ngSubmit)="submit()">
        <ng-container *modelEditor="form" />
        <model-validation-summary [form]="form" />
        <p #status class="note" role="status" tabindex="-1">
          {{ demo.t(message()) }}
          @if (conflicts().length) {
            {{
              demo.t('Choose a value for each conflict.')
            }}
          } @else if (
            form.hasChanges() && !form.submitting()
          ) {
            {{ demo.t('You have unsaved changes.') }}
          }
        </p>
        @for (it of conflicts(); track it) {
          <app-conflict-choice
            [conflict]="it"
            (settled)="settle(it)"
          />
        }
        <div class="buttons">
          <button
            class="primary"
            [attr.aria-busy]="form.submitting()"
          >
            {{ demo.t('Save') }}
          </button>
          <button type="button" (click)="askColleague()">
            {{ demo.t('Let a colleague save') }}
          </button>
        </div>
      </form>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ConflictsPage {
  protected readonly demo = inject(Demo);
  private readonly http = inject(HttpClient);
  private readonly status =
    viewChild.required<ElementRef<HTMLElement>>('status');
  protected readonly form = this.demo.watch(
    inject(ModelFormFactory).create(new Workshop()),
  );
  protected readonly isLoaded = signal(false);
  protected readonly message = signal('');
  protected readonly conflicts = signal<Conflict[]>([]);

  constructor() {
    const injector = inject(Injector);
    this.http
      .get(URL)
      .pipe(takeUntilDestroyed())
      .subscribe((json) => {
        this.form.load(read(json));
        this.isLoaded.set(true);
        this.conflicts.set(
          keepDraft(this.form, URL, injector),
        );
        if (this.form.hasChanges())
          this.message.set('Your draft is back.');
      });
  }

  protected async submit(): Promise<void> {
    // A save now would overwrite the colleague's values.
    if (this.conflicts().length)
      return this.status().nativeElement.focus();
    try {
      await this.form.submit(this.save);
    } catch (error) {
      this.message.set('Not saved.');
      if (!(
        error instanceof HttpErrorResponse &&
        error.status === 409
      ))
        throw error;
      this.conflicts.set(
        rebase(this.form, read(error.error)),
      );
      this.message.set(
        'Not saved: a colleague saved first. Their edits are now in the form.',
      );
    }
  }

  protected settle(conflict: Conflict): void {
    this.conflicts.update((all) =>
      all.filter((it) => it !== conflict),
    );
    // The button that had the focus is gone.
    this.status().nativeElement.focus();
  }

  protected askColleague(): void {
    this.http
      .post(URL, null)
      .subscribe(() =>
        this.message.set(
          'A colleague has changed the room and added a talk.',
        ),
      );
  }

  private readonly save = async (
    sent: Workshop,
  ): Promise<void> => {
    this.message.set('Saving…');
    const json = await firstValueFrom(
      this.http.put(URL, toJson(sent)),
    );
    rebase(this.form, read(json), { from: sent });
    this.demo.save(json);
    this.message.set('Saved.');
  };
}
