import { FormControl } from '@angular/forms';
import {
  annotate,
  DataType,
  fromJson,
  Key,
  List,
  rebase,
  SameAs,
  toJson,
  Value,
} from 'ngx-model-forms';
import { create } from '../../../testing/page';
import { make } from '../../../testing/people';
import {
  heldBy,
  Item,
  itemsOf,
  OIL,
  patchOf,
  pathsOf,
  quote,
  RICE,
  SALT,
  Site,
  STORED,
  TEA,
  Transfer,
} from '../../../testing/quotes';
import { count, untyped } from '../../../testing/records';
import { itOnReactiveForms } from '../../../testing/reactive-only';

describe('rebase', () => {
  it('takes their edits, keeps mine, and goes by their record afterwards', () => {
    const form = create(quote());
    form.patchValue({ title: 'Mine' });
    const theirs = { note: 'Theirs', due: '2026-05-06', version: 2 };
    expect(rebase(form, quote(theirs))).toEqual([]);
    expect(heldBy(form)).toEqual({ ...STORED, ...theirs, title: 'Mine' });
    expect(patchOf(form)).toEqual({ title: 'Mine' });
    form.reset();
    expect(heldBy(form)).toEqual({ ...STORED, ...theirs });
  });

  it('keeps mine and reports a value that both changed differently', () => {
    const form = create(quote());
    form.patchValue({ title: 'Mine', note: 'Same', site: { city: 'Rome' } });
    const site = { ...STORED.site, city: 'Bern', street: 'Side' };
    expect(rebase(form, quote({ title: 'Theirs', note: 'Same', site }))).toEqual([
      { path: 'title', mine: 'Mine', theirs: 'Theirs' },
      { path: 'site.city', mine: 'Rome', theirs: 'Bern' },
    ]);
    expect(patchOf(form)).toEqual({ title: 'Mine', site: { id: 5, city: 'Rome' } });
  });

  it('changes neither record, and emits one value', () => {
    const [loaded, theirs] = [quote(), quote({ items: [RICE, OIL] })];
    const form = create(loaded);
    form.controls.items.at(1).patchValue({ price: 9 });
    const emitted = count(form.valueChanges);
    rebase(form, theirs);
    expect([toJson(loaded), toJson(theirs)]).toEqual([STORED, { ...STORED, items: [RICE, OIL] }]);
    expect(emitted).toHaveBeenCalledTimes(1);
  });

  itOnReactiveForms('does not let a subscriber clear what they saved', () => {
    const form = create(quote());
    form.controls.title.valueChanges.subscribe(() => form.controls.note.setValue(''));
    rebase(form, quote({ title: 'Theirs', note: 'Their note' }));
    expect([form.value.note, form.hasChanges()]).toEqual(['Their note', false]);
  });

  it('merges a dictionary by key', () => {
    const form = create(quote());
    form.controls.limits.setValue({ day: 2, year: 9 });
    expect(rebase(form, quote({ limits: { week: 6, month: 7 } }))).toEqual([
      { path: 'limits.day', mine: 2, theirs: undefined },
      { path: 'limits.week', mine: undefined, theirs: 6 },
    ]);
    expect(heldBy(form)['limits']).toEqual({ day: 2, year: 9, month: 7 });
  });

  it('does not put my edit into another object that has taken the place of mine', () => {
    const form = create(quote());
    form.patchValue({ site: { street: 'Side' } });
    const other = { id: 6, city: 'Bern', street: 'Main' };
    expect(pathsOf(rebase(form, quote({ site: other })))).toEqual(['site']);
    expect(patchOf(form)).toEqual({ site: { ...STORED.site, street: 'Side' } });
  });

  it('merges the inherited properties of an object whose class one side has changed', () => {
    const form = create(quote());
    form.controls.payment.changeType(Transfer);
    expect(rebase(form, quote({ payment: { ...STORED.payment, holder: 'Mill' } }))).toEqual([]);
    expect(heldBy(form)['payment']).toEqual({ kind: 'transfer', holder: 'Mill', iban: '' });
    const edited = { kind: 'card', holder: 'Mill', digits: '9' };
    expect(pathsOf(rebase(form, quote({ payment: edited })))).toEqual(['payment']);
  });

  it('sees an edit that only an accessor of a @Value shows', () => {
    class Money {
      currency = 'EUR';
      #amount = 0;
      get amount() {
        return this.#amount;
      }
      set amount(amount) {
        this.#amount = amount;
      }
    }
    class Bill {
      @Value() total = new Money();
    }
    const money = (amount: number) => make(Money, { amount });
    const form = create(new Bill());
    form.controls.total.setValue(money(1) as never);
    expect(pathsOf(rebase(form, make(Bill, { total: money(2) })))).toEqual(['total']);
    expect(form.toModel().total.amount).toBe(1);
  });

  itOnReactiveForms('keeps an extra control', () => {
    const form = create(quote());
    const extra = new FormControl('x');
    untyped(form).addControl('extra', extra);
    expect(rebase(form, quote({ note: 'Theirs' }))).toEqual([]);
    expect(form.get('extra')).toBe(extra as never);
    expect(extra.value).toBe('x');
  });

  it('works on a nested group', () => {
    const form = create(quote());
    form.patchValue({ title: 'Mine', site: { city: 'Rome' } });
    rebase(form.controls.site, make(Site, { ...STORED.site, street: 'Side' }));
    expect(heldBy(form)['site']).toEqual({ id: 5, city: 'Rome', street: 'Side' });
    expect(toJson(form.controls.site.changes())).toEqual({ city: 'Rome' });
  });

  it('refuses another record and plain JSON, and changes nothing', () => {
    const form = create(quote());
    form.patchValue({ title: 'Mine' });
    expect(() => rebase(form, quote({ id: 8 }))).toThrowError(
      /another record than the Quote.*7.*8/,
    );
    expect(() => rebase(form, STORED as never)).toThrowError(/rebase\(\).*instance/);
    expect(patchOf(form)).toEqual({ title: 'Mine' });
  });
});

describe('rebase, in a list', () => {
  it('matches rows by key, wherever each side has put them', () => {
    const form = create(quote());
    const rice = form.controls.items.at(1);
    rice.patchValue({ price: 9 });
    form.controls.items.removeAt(0);
    expect(rebase(form, quote({ items: [OIL, TEA, SALT, { ...RICE, name: 'Basmati' }] }))).toEqual(
      [],
    );
    expect(itemsOf(form)).toEqual([OIL, SALT, { id: 12, name: 'Basmati', price: 9 }]);
    expect(form.controls.items.at(2)).toBe(rice);
  });

  it('keeps the rows that both have added', () => {
    const form = create(quote());
    form.controls.items.add(make(Item, { name: 'Jam' }));
    form.controls.items.add(make(Item, { name: 'Nuts' }));
    expect(rebase(form, quote({ items: [...STORED.items, OIL] }))).toEqual([]);
    const names = form.toModel().items.map(({ name }) => name);
    expect(names).toEqual(['Tea', 'Rice', 'Salt', 'Jam', 'Nuts', 'Oil']);
  });

  it('reports a row that one side edited and the other removed, and keeps my side', () => {
    const form = create(quote());
    form.controls.items.at(1).patchValue({ price: 9 });
    form.controls.items.removeAt(2);
    expect(rebase(form, quote({ items: [{ ...SALT, price: 8 }] }))).toEqual([
      { path: 'items[0]', mine: make(Item, { ...RICE, price: 9 }), theirs: undefined },
      { path: 'items[1]', mine: undefined, theirs: make(Item, { ...SALT, price: 8 }) },
    ]);
    expect(itemsOf(form)).toEqual([{ ...RICE, price: 9 }]);
  });

  it('reports two different orders, and still merges the rows', () => {
    const form = create(quote());
    form.controls.items.move(0, 2);
    const conflicts = rebase(form, quote({ items: [SALT, { ...TEA, price: 8 }, RICE] }));
    expect(pathsOf(conflicts)).toEqual(['items']);
    expect(itemsOf(form)).toEqual([RICE, SALT, { ...TEA, price: 8 }]);
  });

  class Row {
    name = '';
    price = 0;
  }
  class Sheet {
    @List(() => Row) items: Row[] = [];
  }
  const sheet = (...items: object[]) => fromJson(Sheet, { items }, { roundTrip: true });
  const withoutId = ({ name, price }) => ({ name, price });

  it('matches rows by an id that the class lacks', () => {
    const form = create(sheet(TEA, RICE));
    form.controls.items.at(1).patchValue({ price: 9 });
    expect(rebase(form, sheet({ ...RICE, name: 'Basmati' }))).toEqual([]);
    expect(itemsOf(form)).toEqual([{ id: 12, name: 'Basmati', price: 9 }]);
  });

  it('takes a list without keys for one value', () => {
    const [tea, rice] = [TEA, RICE].map(withoutId);
    const form = create(sheet(tea, rice));
    form.controls.items.at(1).patchValue({ price: 9 });
    expect(rebase(form, sheet(tea, rice))).toEqual([]);
    expect(pathsOf(rebase(form, sheet(rice)))).toEqual(['items']);
    expect(itemsOf(form)).toEqual([tea, { ...rice, price: 9 }]);
  });

  it('takes a list with a repeated key for one value', () => {
    const form = create(sheet(TEA, { ...RICE, id: 11 }));
    form.controls.items.at(1).patchValue({ price: 9 });
    expect(pathsOf(rebase(form, sheet({ ...RICE, id: 11 })))).toEqual(['items']);
  });

  it('makes one key of several, and does not borrow @Key under another name', () => {
    class Seat {
      @Key() row = '';
      @Key() @DataType('integer') place = 0;
      @SameAs(() => Item, 'id') itemId = 0;
      guest = '';
    }
    const Hall = annotate(
      class {
        seats: Seat[] = [];
      },
      { seats: [List(() => Seat)] },
    );
    const [a1, a2] = [1, 2].map((place) => ({ row: 'A', place, itemId: 1, guest: '' }));
    const form = create(fromJson(Hall, { seats: [a1, a2] }));
    form.controls.seats.at(1).patchValue({ guest: 'Mine' });
    expect(rebase(form, fromJson(Hall, { seats: [{ ...a2, itemId: 2 }] }))).toEqual([]);
    expect(heldBy(form)).toEqual({ seats: [{ ...a2, itemId: 2, guest: 'Mine' }] });
  });
});

describe('rebase on a record that has the row which I have added', () => {
  class Step {
    @Key() id = 0;
    name = '';
  }
  class Task {
    @Key() id = 0;
    @List(() => Step) steps: Step[] = [];
  }
  class Plan {
    @List(() => Task) tasks: Task[] = [];
  }

  it('keeps the rows inside it', () => {
    const task = (id: number, stepId: number) =>
      make(Task, { id, steps: [make(Step, { id: stepId, name: 'a' })] });
    const form = create(new Plan());
    form.controls.tasks.add(task(0, 0));
    expect(rebase(form, make(Plan, { tasks: [task(1, 2)] }))).toEqual([]);
    expect(form.toModel().tasks).toEqual([task(1, 2)]);
  });
});
