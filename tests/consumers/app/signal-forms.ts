import { Component, signal } from '@angular/core';
import { form, FormField, validateStandardSchema } from '@angular/forms/signals';
import { bootstrapApplication } from '@angular/platform-browser';
import { standardSchema } from 'ngx-model-forms';
import { Sender } from './people';

@Component({
  selector: 'app-root',
  imports: [FormField],
  template: `
    <input aria-label="Name" [formField]="sender.fullName" />
    <input aria-label="Address" [formField]="sender.address1" />
    @for (error of sender.address1().errors(); track $index) {
      <p>{{ error.message }}</p>
    }
    <output>{{ sender().valid() }}</output>
  `,
})
export class SignalPage {
  readonly sender = form(signal({ fullName: '', address1: '' }), (path) =>
    validateStandardSchema(path, standardSchema(Sender)),
  );
}

void bootstrapApplication(SignalPage);
