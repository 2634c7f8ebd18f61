import { Phone, Required } from 'ngx-model-forms';

export class Person {
  @Required() fullName = '';
  @Phone() phone = '';
}

export class Sender extends Person {
  @Required() accountNumber = '';
}

export class Receiver extends Person {}

export class Parcel {
  from: Person = new Sender();
  to: Person = new Receiver();
}
