import { Component, inject, input, model, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { form, FormField, validateStandardSchema } from '@angular/forms/signals';
import { bootstrapApplication } from '@angular/platform-browser';
import { ModelFormFactory, Required, standardSchema } from 'ngx-model-forms';
import { Sender } from './people';

@Component({ selector: 'app-reason', template: '{{ required() ? "required" : "optional" }}' })
export class Reason {
  readonly value = model('');
  readonly required = input(false);
}

class Absence {
  isSick = false;
  @Required({ when: (it: Absence) => it.isSick }) reason = 'Given';
}

@Component({
  selector: 'app-root',
  imports: [FormField, ReactiveFormsModule, Reason],
  template: `
    <input aria-label="Name" [formField]="sender.fullName" />
    <input aria-label="Address" [formField]="sender.address1" />
    @for (error of sender.address1().errors(); track $index) {
      <p>{{ error.message }}</p>
    }
    <output>{{ sender().valid() }}</output>
    <form [formGroup]="absence">
      <input type="checkbox" formControlName="isSick" />
      <app-reason formControlName="reason" />
    </form>
  `,
})
export class SignalPage {
  readonly absence = inject(ModelFormFactory).create(new Absence());
  readonly sender = form(signal({ fullName: '', address1: '' }), (path) =>
    validateStandardSchema(path, standardSchema(Sender)),
  );
}

void bootstrapApplication(SignalPage);
