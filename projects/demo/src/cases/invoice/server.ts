import { HttpRequest } from '@angular/common/http';
import { fromJson, validate } from 'ngx-model-forms/model';
import { Invoice } from './model';
import { Customer } from './options';

const NAMES = [
  'Alder',
  'Birch',
  'Cedar',
  'Harbour',
  'Juniper',
  'Meadow',
  'Orchard',
  'River',
  'Summit',
  'Willow',
];
const TRADES = [
  'Bakery',
  'Books',
  'Cycles',
  'Dairy',
  'Freight',
  'Glass',
  'Optics',
  'Print',
  'Textiles',
  'Tools',
];

/** 5,000 made-up firms. */
const CUSTOMERS = Array.from(
  { length: 5000 },
  (_, index): Customer => {
    const name = NAMES[index % 10];
    const trade = TRADES[Math.floor(index / 10) % 10];
    const branch = Math.floor(index / 100) + 1;
    return {
      id: index + 1,
      name: `${name} ${trade} ${branch}`,
    };
  },
);

let stored: object = {
  customer: CUSTOMERS[1123],
  from: '2026-11-01',
  to: '2026-11-30',
  address: {
    street: 'Speicherstraße 4',
    city: 'Hamburg',
    country: 'DE',
    region: 'Hamburg',
  },
  lines: [
    { item: 'Website redesign', quantity: 1, price: 4200 },
    {
      item: 'Support, by the hour',
      quantity: 12,
      price: 85,
    },
    {
      item: 'Hosting, by the month',
      quantity: 3,
      price: 19.9,
    },
  ],
  discount: 0.05,
  tags: ['web', 'retainer'],
  attachment: null,
};

interface Answer {
  readonly status: number;
  readonly body: object;
}

function save(json: object): Answer {
  const errors = validate(fromJson(Invoice, json));
  if (errors.length)
    return { status: 422, body: { errors } };
  stored = json;
  return { status: 200, body: stored };
}

export function answer({
  method,
  url,
  params,
  body,
}: HttpRequest<unknown>): Answer {
  if (url === 'api/customers') {
    const text = params.get('q')?.toLowerCase() ?? '';
    const found = CUSTOMERS.filter(({ name }) =>
      name.toLowerCase().includes(text),
    );
    return { status: 200, body: found };
  }
  if (body instanceof File)
    return { status: 201, body: { name: body.name } };
  return method === 'PUT'
    ? save(Object(body))
    : { status: 200, body: stored };
}
