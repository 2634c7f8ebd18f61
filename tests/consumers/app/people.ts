import { Compare, Display, Required, UIHint } from 'ngx-model-forms/model';

export class Person {
  @Required() @Display('Full name') fullName = '';
  @Display('Address Line 1') address1 = '';
}

export class Sender extends Person {
  @Required() @Display('Address Line One') @UIHint('multiline') override address1 = '';
}

export class Receiver extends Person {}

export class Login {
  password = '';
  @Compare('password') again = '';
}
