import {
  ChangeDetectionStrategy,
  Component,
  inject,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  ModelFormFactory,
  ModelFormsModule,
} from 'ngx-model-forms';
import { Demo } from '../../shell/demo';
import { Client, Employee } from './model';
import { NameFields } from './name-fields';

@Component({
  selector: 'app-interface-page',
  imports: [
    ReactiveFormsModule,
    ModelFormsModule,
    NameFields,
  ],
  template: `
    <form
      aria-label="Employee"
      [formGroup]="employee"
      (ngSubmit)="employee.submit(demo.save)"
    >
      <h3>{{ demo.t('Employee') }}</h3>
      <app-name-fields [controls]="employee.controls" />
      <ng-container
        *modelEditor="employee.controls.department"
      />
      <model-validation-summary [form]="employee" />
      <button class="primary">{{ demo.t('Save') }}</button>
    </form>

    <form
      aria-label="Client"
      [formGroup]="client"
      (ngSubmit)="client.submit(demo.save)"
    >
      <h3>{{ demo.t('Client') }}</h3>
      <app-name-fields [controls]="client.controls" />
      <ng-container *modelEditor="client.controls.email" />
      <model-validation-summary [form]="client" />
      <button class="primary">{{ demo.t('Save') }}</button>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InterfacePage {
  protected readonly demo = inject(Demo);
  private readonly factory = inject(ModelFormFactory);
  protected readonly employee = this.demo.watch(
    this.factory.create(new Employee()),
  );
  protected readonly client = this.demo.watch(
    this.factory.create(new Client()),
  );
}
