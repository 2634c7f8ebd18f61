import {
  DerivedTypes,
  Display,
  Email,
  List,
  MinLength,
  Nested,
  Phone,
  Required,
  UIHint,
} from 'ngx-model-forms/model';

export class Person {
  @Required() @Display('Full name') fullName = '';
  @Display('Address Line 1') address1 = '';
}

export class Sender extends Person {
  @Required() @Display('Address Line One') @UIHint('multiline') override address1 = '';
}

export class Receiver extends Person {}

export class Address {
  @Required() city = '';
  zip = '';
}

export class UsAddress extends Address {
  @Required() state = '';
}

@DerivedTypes(() => ({ email: EmailContact, phone: PhoneContact }))
export class Contact {
  @Required() value = '';
}

export class EmailContact extends Contact {
  @Email() override value = '';
}

export class PhoneContact extends Contact {
  @Phone() override value = '';
  mobile = false;
}

export class Customer {
  @Required() @MinLength(2) name = '';
  @Nested(() => Address) address: Address | null = null;
  @List(() => Contact) contacts: Contact[] = [];
  @List(() => 'text') tags: string[] = [];
}

export function make<T extends object>(type: new () => T, values: Partial<T> = {}): T {
  return Object.assign(new type(), values);
}

export const email = (value: string) => make(EmailContact, { value });
export const phone = (value: string) => make(PhoneContact, { value });

export const customer = () =>
  make(Customer, {
    name: 'Al',
    address: make(Address, { city: 'Rome' }),
    contacts: [email('a@b'), phone('1')],
    tags: ['x'],
  });

/** `path:rule` for each issue. */
export const brief = (issues: readonly { path: string; rule: string }[]) =>
  issues.map(({ path, rule }) => `${path}:${rule}`);
