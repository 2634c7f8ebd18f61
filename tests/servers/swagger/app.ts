import { HttpClient } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { fromJson, ModelFormFactory, ModelFormsModule, toJson } from 'ngx-model-forms';
import { tap } from 'rxjs';
// The test generates this from the running server.
import { BookingDto } from '../../../tmp/swagger/models';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    <form class="live" [formGroup]="form" (ngSubmit)="submit()">
      <ng-container *modelEditor="form" />
      <model-validation-summary [form]="form" />
      <button>Save</button>
      <output class="value">{{ outcome() }}</output>
    </form>
  `,
})
class App {
  readonly form = inject(ModelFormFactory).create(new BookingDto());
  readonly outcome = signal('new');
  private readonly http = inject(HttpClient);

  async submit() {
    this.outcome.set('');
    const load = (json: unknown) => this.form.load(fromJson(BookingDto, json));
    const save = (booking: BookingDto) =>
      this.http.post('/api/bookings', toJson(booking)).pipe(tap(load));
    this.outcome.set(String(await this.form.submit(save)));
  }
}

void bootstrapApplication(App);
