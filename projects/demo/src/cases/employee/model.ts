import { inject } from '@angular/core';
import {
  compose,
  DataType,
  Display,
  DisplayFormat,
  Email,
  FileExtensions,
  Hidden,
  Key,
  List,
  OneOf,
  Options,
  Phone,
  Range,
  Required,
  RequiredTrue,
  Single,
  UIHint,
} from 'ngx-model-forms';
import { Manager, Role, searchManagers } from './services';

const Euros = compose(
  DataType('currency'),
  DisplayFormat({ format: { currency: 'EUR' } }),
);
const Pay = compose(
  Euros,
  Required(),
  Hidden(() => !inject(Role).isPayroll()),
);

export class Contract {
  @Required()
  @DataType('date')
  @Display({ span: 4 })
  starts = '';
  @DataType('integer')
  @Display({ span: 4, suffix: 'days' })
  leave = 25;
}

export class Salaried extends Contract {
  @Pay @Display({ name: 'Yearly salary', span: 4 }) salary:
    number | null = null;
}

export class Hourly extends Contract {
  @Pay @Display({ name: 'Hourly rate', span: 4 }) rate:
    number | null = null;
}

function minutesOf(time: string): number {
  const [hours, minutes] = time.split(':').map(Number);
  return hours * 60 + minutes;
}

@Display('Shift')
export class Shift {
  @Key() @Hidden() id = 0;
  @Required()
  @Options(['Mon', 'Tue', 'Wed', 'Thu', 'Fri'])
  day = 'Mon';
  @Required() @DataType('time') start = '09:00';
  @Required() @DataType('time') end = '17:00';
  @Range(0, 120)
  @DataType('integer')
  @Display({ name: 'Break', suffix: 'min' })
  pause = 30;

  @DataType('number')
  get hours(): number | null {
    const minutes =
      minutesOf(this.end) -
      minutesOf(this.start) -
      this.pause;
    return minutes > 0 ? minutes / 60 : null;
  }
}

@Display('Contact')
export class Contact {
  @Key() @Hidden() id = 0;
  @Required() @Display({ span: 4 }) name = '';
  @Required() @Phone() @Display({ span: 5 }) phone = '';
  @Display({ name: 'Call first', span: 3 }) first = false;
}

export class Employee {
  @Required() @Display({ group: 'Person', span: 6 }) name =
    '';
  @Required()
  @Email()
  @Display({ group: 'Person', span: 6 })
  email = '';

  @FileExtensions(['jpg', 'png', 'svg'])
  @UIHint('file', { preview: true })
  @Display({ group: 'Person' })
  photo: File | string | null = null;

  @Required()
  @Display({ name: 'Job title', group: 'Job', span: 4 })
  title = '';

  @Options([], { key: 'id', search: searchManagers })
  @Display({ group: 'Job', span: 5 })
  manager: Single<Manager> | null = null;

  @Display({ group: 'Job', span: 3 }) remote = false;

  @List('text')
  @UIHint('tags')
  @Display({ group: 'Job' })
  skills: string[] = [];

  @FileExtensions(['pdf', 'txt'])
  @Display({ name: 'CV', group: 'Job' })
  cv: File | string | null = null;

  @OneOf(() => ({ salaried: Salaried, hourly: Hourly }), {
    key: 'kind',
  })
  @UIHint('radio')
  contract: Salaried | Hourly = new Salaried();

  @List(() => Shift)
  @UIHint('table')
  @Display('Weekly hours')
  shifts: Shift[] = [];

  @List(() => Contact)
  @UIHint('list', { duplicate: true })
  @Display('Emergency contacts')
  contacts: Contact[] = [];

  @RequiredTrue()
  @Display({
    name: 'Privacy notice accepted',
    group: 'Consent',
  })
  consent = false;
}
