import {
  Attributes,
  Compare,
  DataType,
  Display,
  Email,
  Hidden,
  MinLength,
  Options,
  Pattern,
  Phone,
  Range,
  Required,
  RequiredTrue,
  rootOf,
  UIHint,
} from 'ngx-model-forms';

const isPersonal = (part: object): boolean =>
  rootOf<SignUp>(part).plan.kind === 'Personal';

export class Account {
  @Required()
  @Email()
  @Attributes({ autocomplete: 'email' })
  email = '';

  @Required()
  @MinLength(8)
  @DataType('password')
  @Display({
    span: 6,
    description: 'At least 8 characters.',
  })
  @Attributes({ autocomplete: 'new-password' })
  password = '';

  @Required()
  @Compare('password')
  @DataType('password')
  @Display({ name: 'Repeat password', span: 6 })
  @Attributes({ autocomplete: 'new-password' })
  again = '';
}

export class Plan {
  @Display('Kind of account')
  @UIHint('radio')
  @Options(['Personal', 'Business'])
  kind = 'Personal';

  @Required()
  @Pattern(/[a-z\d-]+/, {
    message: 'Use small letters, digits and hyphens.',
  })
  @Display({ span: 8, suffix: '.example.com' })
  @Attributes({ autocomplete: 'off', spellcheck: false })
  workspace = '';

  @Hidden(isPersonal)
  @Required()
  @Range(2, 500)
  @DataType('integer')
  @Display({ span: 4 })
  seats: number | null = 5;
}

export class Details {
  @Required()
  @Display({ span: 6 })
  @Attributes({ autocomplete: 'name' })
  fullName = '';

  @Phone()
  @Display({ span: 6 })
  @Attributes({ autocomplete: 'tel' })
  phone = '';

  @Hidden(isPersonal)
  @Required()
  @Attributes({ autocomplete: 'organization' })
  company = '';

  @RequiredTrue({ message: 'Tick “{label}” to go on.' })
  @Display('I accept the terms')
  terms = false;
}

export class SignUp {
  account = new Account();
  plan = new Plan();
  details = new Details();
}
