import { Component, inject, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { ModelFormFactory, ModelFormsModule } from 'ngx-model-forms';
import { Booking } from './booking';
import { Guest } from './guest';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="form.submit(save)">
      <ng-container *modelEditor="form" />
      <button>Save</button>
      <p id="saved">{{ saved() }}</p>
    </form>
  `,
})
class App {
  readonly form = inject(ModelFormFactory).create(new Booking());
  // This compiles only once the property is a `Single`.
  readonly position: FormControl<number[]> = this.form.controls.position;
  readonly saved = signal('');
  readonly save = ({ nights, arrival, host, guests, extras }: Booking) =>
    this.saved.set(
      JSON.stringify({
        nights,
        year: arrival?.getFullYear(),
        ages: [host, ...guests].map((guest) => guest instanceof Guest && guest.age),
        extras,
      }),
    );
}

void bootstrapApplication(App);
