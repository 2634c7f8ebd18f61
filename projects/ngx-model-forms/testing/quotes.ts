import {
  Conflict,
  DataType,
  DerivedTypes,
  Dictionary,
  Display,
  fromJson,
  Hidden,
  Key,
  List,
  ModelFormGroup,
  Nested,
  toJson,
} from 'ngx-model-forms';

export class Item {
  @Key() @Hidden() id = 0;
  name = '';
  @Display('Unit price') price = 0;
}

export class Site {
  @Key() @Hidden() id = 0;
  city = '';
  street = '';
}

@DerivedTypes(() => ({ card: Card, transfer: Transfer }), { key: 'kind' })
export class Payment {
  holder = '';
}

export class Card extends Payment {
  digits = '';
}

export class Transfer extends Payment {
  iban = '';
}

export class Quote {
  @Key() @Hidden() id = 0;
  title = '';
  note = '';
  @DataType('date') due: Date | null = null;
  @List(() => Item) items: Item[] = [];
  @Nested(() => Site) site: Site | null = null;
  @Nested(() => Payment) payment: Payment = new Card();
  @Dictionary('integer') limits: Record<string, number> = {};
  @List('text') tags: string[] = [];
}

export const [TEA, RICE, SALT] = [
  { id: 11, name: 'Tea', price: 1 },
  { id: 12, name: 'Rice', price: 2 },
  { id: 13, name: 'Salt', price: 3 },
];

/** A row that the stored quote lacks. */
export const OIL = { id: 14, name: 'Oil', price: 4 };

export const STORED = {
  id: 7,
  title: 'First',
  note: 'None',
  due: '2026-03-04',
  items: [TEA, RICE, SALT],
  site: { id: 5, city: 'Oslo', street: 'Main' },
  payment: { kind: 'card', holder: 'Shop', digits: '1234' },
  limits: { day: 1, week: 5 },
  tags: ['a', 'b'],
};

/** The stored quote, with other values for some of its keys. */
export const quote = (changed: object = {}) =>
  fromJson(Quote, { ...STORED, ...changed }, { roundTrip: true });

export const heldBy = <T extends object>(form: ModelFormGroup<T>) => toJson(form.toModel());
export const itemsOf = (form) => heldBy(form)['items'];
export const patchOf = <T extends object>(form: ModelFormGroup<T>) => toJson(form.changes());
export const pathsOf = (conflicts: readonly Conflict[]) => conflicts.map(({ path }) => path);
