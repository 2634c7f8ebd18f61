import Decimal from 'decimal.js';
import { DateTime } from 'luxon';
import {
  Compare,
  Convert,
  Dictionary,
  Display,
  Each,
  Email,
  Hidden,
  List,
  MaxLength,
  MultipleOf,
  OneOf,
  Options,
  parentOf,
  Range,
  Required,
  rootOf,
  Single,
  Unique,
  Uuid,
  Value,
} from 'ngx-model-forms';

// A model with each kind of structure: items, dictionaries, unions, single values and conversions.

export const AsDecimal = () =>
  Convert('number', {
    read: (text: string) => new Decimal(text),
    write: (it: Decimal) => it.toFixed(),
  });

export const AsDay = () =>
  Convert('date', {
    read: (day: string) => DateTime.fromISO(day),
    write: (it: DateTime) => it.toISODate(),
  });

export class Card {
  @Required() holder = '';
  @Required() cardNumber = '';
}

export class Transfer {
  holder = '';
  @Required() iban = '';
}

/** It has no annotation. */
export class Cash {
  change = 0;
}

export const PAYMENTS = () => ({ card: Card, transfer: Transfer, cash: Cash });

@Display('Line')
export class Line {
  @Required() sku = '';
  @Range(1, 9) @MultipleOf(0.5) count = 1;
  @Hidden((line: Line) => rootOf<Shop>(line).country === 'IE') @Required() note = 'n';
  @Display('Share') get share() {
    return this.count * (parentOf<Shop>(this)?.lines?.length ?? NaN);
  }
}

export const REGIONS = { DE: ['Berlin', 'Saxony'], IE: ['Munster'] };

export class Shop {
  @Uuid() id = '';
  @Options(['DE', 'IE']) country = 'DE';
  @Options((shop: Shop) => REGIONS[shop.country] ?? [], { strict: true }) region = '';
  @Each(Required(), Email(), Display('Address')) @Unique() emails: string[] = [];
  @List(() => Line) @Unique('sku') lines: Line[] = [];
  @Dictionary('number') @Each(Range(0, 9)) @MaxLength(3) rates: Record<string, number> = {};
  @Dictionary(() => Line) spares: Record<string, Line> = {};
  @OneOf(PAYMENTS, { key: 'kind' }) payment: Card | Transfer | Cash | null = null;
  @OneOf(PAYMENTS) refunds: (Card | Transfer | Cash)[] = [];
  @Value() corner: Single<number[]> = [0, 0];
  @AsDecimal() @Range(0, 100) price: Single<Decimal> | null = null;
  @AsDay() opens: Single<DateTime> | null = null;
  @AsDay() @Compare('opens', { is: '>' }) closes: Single<DateTime> | null = null;
}
