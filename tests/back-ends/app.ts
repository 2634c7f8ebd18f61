import { HttpClient } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { fromJson, ModelFormFactory, ModelFormsModule, rebase } from 'ngx-model-forms';
import { tap } from 'rxjs';
// The test takes these from the manual.
import { save as django } from '../../tmp/back-ends/src/app/django';
import { save as fastapi } from '../../tmp/back-ends/src/app/fastapi';
import { save as laravel } from '../../tmp/back-ends/src/app/laravel';
import { Order } from '../../tmp/back-ends/src/app/order';
import { save as rails } from '../../tmp/back-ends/src/app/rails';

const URL = '/orders/1';
const RECIPES: Record<string, typeof django> = { django, fastapi, laravel, rails };

const read = (json: unknown) => fromJson(Order, json, { roundTrip: true });

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    @if (isLoaded()) {
      <form class="live" [formGroup]="form" (ngSubmit)="submit()">
        <ng-container *modelEditor="form" />
        <model-validation-summary [form]="form" />
        <button>Save</button>
        <output class="value">{{ outcome() }}</output>
        <output>{{ form.hasChanges() ? 'changed' : 'unchanged' }}</output>
      </form>
    }
  `,
})
class App {
  readonly form = inject(ModelFormFactory).create(new Order());
  readonly isLoaded = signal(false);
  readonly outcome = signal('loaded');
  private readonly http = inject(HttpClient);

  constructor() {
    this.http.get(URL).subscribe((json) => {
      this.form.load(read(json));
      this.isLoaded.set(true);
    });
  }

  async submit() {
    this.outcome.set('');
    const save = RECIPES[location.search.slice(1)];
    const succeeded = await this.form.submit((sent) =>
      save(this.http, URL, this.form.changes()).pipe(
        tap((json) => rebase(this.form, read(json), { from: sent })),
      ),
    );
    this.outcome.set(succeeded ? 'saved' : 'refused');
  }
}

void bootstrapApplication(App);
