import {
  DataType,
  DerivedTypes,
  Display,
  Email,
  List,
  MetadataType,
  MinLength,
  Phone,
  Required,
} from 'ngx-model-forms';

@DerivedTypes(() => ({
  email: EmailContact,
  phone: PhoneContact,
  post: PostalContact,
}))
export class Contact {
  @Required() value = '';
}

class EmailRules {
  @Email()
  @Display({
    name: 'Email address',
    prompt: 'name@example.com',
  })
  value = '';
}

class PhoneRules {
  @Phone()
  @Display({
    name: 'Phone number',
    prompt: '+44 20 7946 0000',
  })
  value = '';
}

class PostalRules {
  @DataType('multiline')
  @Display({
    name: 'Postal address',
    prompt: 'Street and town',
  })
  value = '';
}

@MetadataType(() => EmailRules)
export class EmailContact extends Contact {}

@MetadataType(() => PhoneRules)
export class PhoneContact extends Contact {}

@MetadataType(() => PostalRules)
export class PostalContact extends Contact {}

export class Card {
  @MinLength(1)
  @List(() => Contact)
  contacts: Contact[] = [
    new EmailContact(),
    new PhoneContact(),
  ];
}
