import { Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { ModelFormFactory, ModelFormsModule } from 'ngx-model-forms';
import { Order } from './shop';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="form.submit(save)">
      <ng-container *modelEditor="form" />
      <model-validation-summary [form]="form" />
      <button>Save</button>
      {{ form.controls.buyer.controls.fullName.value.length }}
    </form>
  `,
})
class App {
  readonly form = inject(ModelFormFactory).create(new Order());
  readonly save = (order: Order) => order.lines.length;
}

void bootstrapApplication(App);
