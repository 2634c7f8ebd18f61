import {
  annotate,
  Display,
  Hidden,
  Options,
  Required,
} from 'ngx-model-forms';

export class Address {
  @Required()
  @Options([
    { value: 'JP', label: 'Japan' },
    { value: 'NL', label: 'Netherlands' },
    { value: 'US', label: 'United States' },
  ])
  country = 'NL';

  street = '';
  city = '';
  state = '';
}

export class JapaneseAddress extends Address {
  override country = 'JP';
}
annotate(JapaneseAddress, {
  city: [Display('Prefecture')],
  state: [Hidden()],
});

export class UsAddress extends Address {
  override country = 'US';
}
annotate(UsAddress, {
  city: [Required()],
  state: [Required()],
});

export const BY_COUNTRY = new Map([
  ['JP', JapaneseAddress],
  ['US', UsAddress],
]);

export class Customer {
  home: Address = new JapaneseAddress();
  work: Address = new UsAddress();
  invoice: Address = new Address();
}
