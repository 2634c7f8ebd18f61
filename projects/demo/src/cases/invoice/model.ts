import {
  Attributes,
  Compare,
  compose,
  DataType,
  Display,
  DisplayFormat,
  Each,
  FileExtensions,
  List,
  MaxLength,
  MinLength,
  Options,
  Range,
  Required,
  Single,
  UIHint,
  Unique,
} from 'ngx-model-forms';
import {
  COUNTRIES,
  Customer,
  REGIONS,
  search,
} from './options';

const Euros = compose(
  DataType('currency'),
  DisplayFormat({ format: { currency: 'EUR' } }),
);

export class Address {
  @Required()
  @Display({ span: 6 })
  @Attributes({ autocomplete: 'address-line1' })
  street = '';

  @Required() @Display({ span: 6 }) city = '';

  @Required()
  @Display({ span: 6 })
  @Options(COUNTRIES)
  country = '';

  @Required()
  @Display({ span: 6 })
  @Options((it: Address) => REGIONS[it.country] ?? [], {
    strict: true,
  })
  region = '';
}

@Display('Line')
export class Line {
  @Required() @Display({ span: 6 }) item = '';

  @Required()
  @Range(1, 999)
  @DataType('integer')
  @Display({ span: 3 })
  quantity: number | null = 1;

  @Required()
  @Range(0, null)
  @Euros
  price: number | null = null;

  @Euros @Display('Amount') get amount(): number {
    return (this.quantity ?? 0) * (this.price ?? 0);
  }
}

export class Invoice {
  @Required()
  @Display({ span: 4 })
  @Options([], { key: 'id', label: 'name', search })
  customer: Single<Customer> | null = null;

  @Required()
  @DataType('date')
  @Display({ name: 'Period from', span: 4 })
  @Range(new Date('2020-01-01'), null)
  from: Date | null = null;

  @DataType('date')
  @Display({ name: 'Period to', span: 4 })
  @Compare('from', { is: '>=' })
  to: Date | null = null;

  @Display('Billing address') address = new Address();

  @List(() => Line)
  @UIHint('table')
  @MinLength(1)
  @Unique('item')
  lines: Line[] = [];

  @Euros @Display({ span: 4 }) get subtotal(): number {
    return this.lines.reduce(
      (sum, it) => sum + it.amount,
      0,
    );
  }

  @DataType('percent')
  @Range(0, 0.5)
  @Display({ span: 4 })
  discount: number | null = 0;

  @Euros @Display({ span: 4 }) get total(): number {
    return this.subtotal * (1 - (this.discount ?? 0));
  }

  @UIHint('tags')
  @Each(MaxLength(12), Display('Tag'))
  @Display({ span: 6, prompt: 'Add a tag' })
  tags: string[] = [];

  @FileExtensions(['pdf'])
  @Display({ span: 6 })
  attachment: File | string | null = null;
}
