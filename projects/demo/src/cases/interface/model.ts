import { Display, Email, Required } from 'ngx-model-forms';

export interface Named {
  firstName: string;
  lastName: string;
}

export class Employee implements Named {
  @Required()
  firstName = '';

  @Required()
  @Display({ description: 'As on your payslip.' })
  lastName = '';

  department = '';
}

export class Client implements Named {
  @Display('Given name')
  firstName = '';

  @Required()
  @Display({
    name: 'Family name',
    description: 'We put it on invoices.',
  })
  lastName = '';

  @Email()
  email = '';
}
