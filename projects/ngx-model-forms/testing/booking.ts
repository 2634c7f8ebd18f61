import fc from 'fast-check';
import {
  Compare,
  DataType,
  DerivedTypes,
  Display,
  Hidden,
  Ignore,
  List,
  MaxLength,
  ModelRule,
  Nested,
  Options,
  Range,
  Required,
  UIHint,
} from 'ngx-model-forms';
import { Address, make, UsAddress } from './people';

// A model with one of each kind of editor, and random instances of it.

export const EXTRAS = ['wifi', 'cot', 'desk'];
export const MEALS = ['lunch', 'tea'];
export const ROOMS = ['single', 'double'];
export const VIEWS = ['sea', 'town'];

@DerivedTypes(() => ({ adult: Adult, child: Child }))
export class Guest {
  @Ignore() id = 0;
  @Required() name = '';
}
export class Adult extends Guest {}
export class Child extends Guest {
  @Range(0, 17) @DataType('integer') age: number | null = 1;
}

@ModelRule('crowded', (booking: Booking) =>
  booking.guests.length > 2 ? [{ path: 'guests[2].name', message: 'No bed for {label}.' }] : [],
)
export class Booking {
  @Required() @MaxLength(3) code = '';
  @Compare('code') again = '';
  @Range(1, 9) nights: number | null = 1;
  @DataType('date') arrival: Date | null = null;
  byCar = false;
  @Hidden((booking: Booking) => !booking.byCar) @Required() plate = '';
  @Options(ROOMS) room = 'single';
  @Options(VIEWS) @UIHint('radio') view = 'sea';
  @Options(EXTRAS) @UIHint('checkboxes') @MaxLength(2) extras: string[] = [];
  @Options(MEALS) @List('text') meals: string[] = [];
  @Nested(() => Address) address: Address | null = null;
  @List(() => Guest) guests: Guest[] = [];
  @Display('Heads') get heads() {
    return this.guests.length;
  }
}

export class FirmBooking extends Booking {
  @Required() firm = '';
}

const text = fc.constantFrom('', 'a', 'bb', 'long');
const guest = fc
  .tuple(fc.boolean(), text, fc.integer({ min: 1, max: 1e6 }), fc.nat(20))
  .map(([isChild, name, id, age]): Guest =>
    isChild ? make(Child, { id, name, age }) : make(Adult, { id, name }),
  );
const address = fc
  .tuple(fc.constantFrom(Address, UsAddress), text)
  .map(([type, city]) => make(type, { city }));

export const bookings = fc
  .tuple(
    fc.constantFrom(Booking, FirmBooking),
    fc.record({
      code: text,
      again: text,
      nights: fc.option(fc.nat(10)),
      arrival: fc.constantFrom(null, new Date('2026-03-04'), new Date(2026, 4, 6)),
      byCar: fc.boolean(),
      plate: text,
      room: fc.constantFrom(...ROOMS),
      view: fc.constantFrom(...VIEWS),
      extras: fc.shuffledSubarray(EXTRAS),
      meals: fc.shuffledSubarray(MEALS),
      address: fc.option(address, { freq: 2 }),
      guests: fc.uniqueArray(guest, { maxLength: 3, selector: ({ id }) => id }),
    }),
  )
  .map(([type, values]): Booking => make(type, values));
