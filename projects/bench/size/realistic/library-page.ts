import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  DataType,
  Display,
  Email,
  ModelFormFactory,
  ModelFormsModule,
  Options,
  Range,
  Required,
  UIHint,
} from 'ngx-model-forms';

class Employee {
  @Required() @Display('First name') firstName = '';
  @Required() @Display('Last name') lastName = '';
  @Required() @Display('Email') @Email() email = '';
  @Display('Phone') @DataType('tel') phone = '';
  @Display('Born') @DataType('date') born = '';
  @Required() @Display('Street') street = '';
  @Required() @Display('City') city = '';
  @Required() @Display('Postcode') postcode = '';
  @Required() @Display('Country') @Options(['Ireland', 'Italy', 'Japan']) country = '';
  @Display('Team') @Options(['Sales', 'Support']) team = '';
  @Required() @Display('Start') @DataType('date') start = '';
  @Required() @Display('Hours') @Range(0, 60) hours = 0;
  @Display('Salary') salary = 0;
  @Display('Remote') remote = false;
  @Display('Notes') @UIHint('multiline') notes = '';
}

@Component({
  selector: 'app-employee',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="form.submit(save)">
      <ng-container *modelEditor="form" /><button>Save</button>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EmployeePage {
  private readonly http = inject(HttpClient);
  protected readonly form = inject(ModelFormFactory).create(new Employee());
  protected readonly save = (employee: Employee): unknown =>
    this.http.put('/api/employees/1', employee);
}
