import { Component, input, linkedSignal, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FieldTree, FormField } from '@angular/forms/signals';
import { Decimal } from 'decimal.js';
import {
  DataType,
  Dictionary,
  Display,
  fromJson,
  Ignore,
  Key,
  List,
  ModelEditor,
  Nested,
  OneOf,
  parentOf,
  Range,
  rebase,
  Required,
  restoreDraft,
  toDraft,
  toJson,
  validate,
  Value,
} from 'ngx-model-forms';
import { loadModel, modelChanges, modelForm, submitModel } from 'ngx-model-forms/signals';
import { configure, show } from '../../testing/page';
import {
  Address,
  Customer,
  customer,
  email,
  EmailContact,
  make,
  Person,
  phone,
  PhoneContact,
  Sender,
  UsAddress,
} from '../../testing/people';
import { errorsIn, open, openPage, symbolsIn } from '../../testing/signal-forms/page';

describe('the app’s signal', () => {
  beforeEach(() => configure());

  it('keeps the instance that it was given until something is edited', async () => {
    const given = customer();
    const { model, page } = await openPage(given);
    await page.fire(page.input('Name'), 'blur');
    expect(model()).toBe(given);
    expect(symbolsIn(given)).toEqual([]);
  });

  it('gets new instances on the way to an edit, and shares the rest', () => {
    const given = customer();
    const { model, form } = open(given);
    form.contacts[1].value().value.set('2');
    expect(model()).toEqual(
      make(Customer, { ...customer(), contacts: [email('a@b'), phone('2')] }),
    );
    expect(given).toEqual(customer());
    expect(model().address).toBe(given.address);
    expect(model().contacts[0]).toBe(given.contacts[0]);
    expect(symbolsIn(model())).toEqual([]);
  });

  it('may hold a frozen model', () => {
    const given = customer();
    [given, given.contacts, ...given.contacts].forEach((it) => Object.freeze(it));
    const { model, form } = open(given);
    form.contacts[0].value().value.set('c@d');
    expect(model().contacts[0]).toEqual(email('c@d'));
  });

  it('decides the class at every depth when it is set', async () => {
    const { model, form, page } = await openPage(customer());
    model.set(make(Customer, { name: 'Bo', address: make(UsAddress, { city: 'Reno' }) }));
    expect(errorsIn(form)).toEqual(['required: State is required.']);
    await page.settle();
    expect(page.texts('label')).toEqual(['Name', 'City', 'Zip', 'State']);
  });

  it('gives a Person’s form the rules of a Sender', () => {
    const { model, form } = open<Person>(new Person());
    expect(form.address1().required()).toBeFalse();
    model.set(new Sender());
    expect(errorsIn(form.address1)).toEqual(['required: Address Line One is required.']);
  });

  it('gets its classes back after a spread', () => {
    const { model, form } = open(customer());
    model.update((it) => ({
      ...it,
      contacts: [...it.contacts].reverse().map((row) => ({ ...row })),
    }));
    form().value();
    expect(model()).toEqual(
      make(Customer, { ...customer(), contacts: [phone('1'), email('a@b')] }),
    );
  });

  it('is an edit, where loadModel is another record', () => {
    const { model, form } = open(customer());
    model.set(make(Customer, { ...customer(), name: 'Bo' }));
    form.name().markAsTouched();
    expect(modelChanges(form)).toEqual({ name: 'Bo' });
    const next = make(Customer, { name: 'Cy' });
    loadModel(form, next);
    expect([modelChanges(form), form().touched(), form().dirty()]).toEqual([{}, false, false]);
    expect(model()).toBe(next);
  });

  it('is left as it was set, so two forms can share it', async () => {
    class Model {
      #tags = ['a'];
      @DataType('date') day = new Date(2026, 0, 2);
      @List('text') get tags() {
        return [...this.#tags];
      }
      set tags(tags) {
        this.#tags = tags;
      }
    }
    const { model, form } = open(new Model());
    const second = TestBed.runInInjectionContext(() => modelForm(model));
    const equal = new Model();
    model.set(equal);
    TestBed.tick();
    expect(model()).toBe(equal);
    form.tags[0]().value.set('b');
    TestBed.tick();
    expect([second.tags[0]().value(), model().tags]).toEqual(['b', ['b']]);
  });

  it('has a submit send the very value that was set, where the old one looked the same', async () => {
    class Letter {
      @Value() @Nested(() => Address) to = new Address();
    }
    const read = (id: number) =>
      fromJson(Letter, { to: { id, city: 'Rome' } }, { roundTrip: true });
    const { model, form } = open(read(1));
    model.set(read(2));
    const sent: unknown[] = [];
    await submitModel(form, (letter) => sent.push(toJson(letter)));
    expect(sent).toEqual([{ to: { id: 2, city: 'Rome' } }]);
  });

  it('gets an instance for a literal that is set inside it', () => {
    const { model, form } = open(new Customer());
    model.set(make(Customer, { address: { city: 'Oslo', zip: '' } }));
    form().value();
    expect(model().address).toEqual(make(Address, { city: 'Oslo' }));
  });

  it('may be linked to a required input', async () => {
    @Component({
      selector: 'model-test-linked',
      imports: [ModelEditor],
      template: '<ng-container *modelEditor="form" />',
    })
    class Linked {
      readonly person = input.required<Person>();
      readonly form = modelForm(linkedSignal(this.person));
    }
    const page = await show(Linked, { person: make(Sender, { fullName: 'Al' }) });
    expect(page.input('Full name').value).toBe('Al');
    page.fixture.componentRef.setInput('person', make(Person, { fullName: 'Bo' }));
    await page.settle();
    expect(page.input('Full name').value).toBe('Bo');
    expect(page.texts('label')).toContain('Address Line 1');
  });

  it('is refused with the mend where it is no signal, or holds no instance', () => {
    const build = (model: unknown) => () =>
      TestBed.runInInjectionContext(() => modelForm(model as never));
    expect(build(new Person())).toThrowError(/needs a writable signal.*signal\(new YourClass/);
    expect(build(signal({ name: '' }))).toThrowError(/fromJson/);
    expect(() => modelForm(signal(new Person()))).toThrowError(/injection context/);
  });

  it('leaves the form as it was for a value of the wrong kind, and recovers', () => {
    const { model, form } = open(customer());
    expect(() => form.contacts().value.set('none' as never)).toThrowError(
      /Customer\.contacts must be an array/,
    );
    expect(model()).toEqual(customer());
    model.set(null as never);
    expect(() => form().value()).toThrowError(/ngx-model-forms/);
    model.set(make(Customer, { name: 'Bo' }));
    expect(form.name().value()).toBe('Bo');
  });
});

describe('a write to a field', () => {
  beforeEach(() => configure());

  it('keeps each row’s class, text and flags with the row', async () => {
    const { model, form, page } = await openPage(
      make(Customer, { contacts: [email('bad'), phone('1'), email('c@d')] }),
    );
    await page.fire(page.input('Value', 0), 'blur');
    const [box, field] = [page.input('Value', 0), form.contacts[0]];
    form.contacts().value.update(([first, second]) => [{ ...second, value: '2' }, first]);
    await page.settle();
    expect(model().contacts).toEqual([phone('2'), email('bad')]);
    expect(page.input('Value', 1)).toBe(box);
    expect(form.contacts[1]).toBe(field);
    expect([form.contacts[0]().touched(), form.contacts[1]().touched()]).toEqual([false, true]);
    expect(symbolsIn(model())).toEqual([]);
  });

  it('keeps the flags of single values with them too', async () => {
    const { form, page } = await openPage(make(Customer, { tags: ['a', 'b'] }));
    await page.fire(page.input('Tags 1'), 'blur');
    form.tags().value.set(['b', 'a']);
    expect([form.tags[0]().touched(), form.tags[1]().touched()]).toEqual([false, true]);
  });

  it('reaches the right row after an object has changed places with null', async () => {
    class Plan {
      @List('date') days = [new Date(2026, 0, 1), null];
    }
    const { model, form, page } = await openPage(new Plan());
    await page.click('Move Days 1 down');
    expect(form.days[0]).not.toBe(form.days[1]);
    await page.fill('Days 2', '2026-03-04');
    expect(model().days).toEqual([null, new Date(2026, 2, 4)]);
  });

  it('finds a row by its key among new instances', async () => {
    class Row {
      @Key() id = 0;
      count = 0;
    }
    class Sheet {
      @List(() => Row) rows = [make(Row, { id: 1 }), make(Row, { id: 2 })];
    }
    const { model, form } = open(new Sheet());
    form.rows[0].count().markAsTouched();
    TestBed.tick();
    model.set(make(Sheet, { rows: [3, 1].map((id) => make(Row, { id, count: 5 })) }));
    TestBed.tick();
    expect([form.rows[0]().touched(), form.rows[1]().touched()]).toEqual([false, true]);
  });

  it('takes an instance of another class, null, and a literal for the declared class', () => {
    const { model, form } = open(customer());
    form.address().value.set(new UsAddress());
    expect(errorsIn(form.address)).toContain('required: State is required.');
    form.address().value.set(null);
    expect([model().address, form().valid()]).toEqual([null, true]);
    form.address().value.set({ city: 'Oslo', zip: '' });
    expect(model().address).toEqual(make(Address, { city: 'Oslo' }));
    form.contacts().value.update((rows) => [...rows, new PhoneContact()]);
    expect(model().contacts.map((it) => it.constructor)).toEqual([
      EmailContact,
      PhoneContact,
      PhoneContact,
    ]);
  });

  it('takes a union’s member by its tag, and any key of a dictionary', () => {
    class Card {
      @Required() number = '';
    }
    class Cash {
      amount = 0;
    }
    class Order {
      @OneOf(() => ({ card: Card, cash: Cash }), { key: 'kind' }) payment: Card | Cash = new Card();
      @Dictionary('number') rates: Record<string, number> = { eur: 1 };
    }
    const { model, form } = open(new Order());
    form.payment().value.set({ kind: 'cash', amount: 5 } as Cash);
    form.rates().value.update((rates) => ({ ...rates, length: 2 }));
    form.rates['length' as string]().value.set(3);
    expect(model()).toEqual(
      make(Order, { payment: make(Cash, { amount: 5 }), rates: { eur: 1, length: 3 } }),
    );
  });

  it('leaves a literal as it is where another class had an instance', () => {
    class Housed {
      place: object = new Address();
    }
    class Rated {
      @Dictionary('text') place: Record<string, string> = { city: 'good' };
    }
    const { model, form } = open<{ place: object }>(new Housed());
    form().value.set(new Rated());
    expect(model()).toEqual(new Rated());
  });

  it('reaches a property that is undefined, or behind an accessor', () => {
    class Model {
      #name = 'a';
      @Display('Note') note?: string;
      @Required() get name() {
        return this.#name;
      }
      set name(name) {
        this.#name = name;
      }
    }
    const { model, form } = open(new Model());
    form.name().value.set('b');
    expect([model().name, model().note, Object.hasOwn(model(), 'name')]).toEqual([
      'b',
      undefined,
      false,
    ]);
    form.note?.().value.set('c');
    expect([model().name, model().note]).toEqual(['b', 'c']);
  });
});

describe('Angular’s fields', () => {
  beforeEach(() => configure());

  class Line {
    count = 1;
    @Ignore() order: unknown = null;
    @Display('Share') get share(): number {
      return this.count / (parentOf<Order>(this)?.total ?? NaN);
    }
  }
  class Order {
    @List(() => Line) lines = [new Line(), new Line()];
    @Display('Total') get total() {
      return this.lines.reduce((sum, { count }) => sum + count, 0);
    }
  }

  it('include getters, which follow edits and are read-only', () => {
    const { model, form } = open(new Order());
    validate(model());
    form.lines[0].count().value.set(3);
    expect([form.total().value(), form.lines[1].share().value()]).toEqual([4, 0.25]);
    expect([model().total, model().lines[1].share]).toEqual([4, 0.25]);
    expect([form.total().readonly(), Object.hasOwn(model(), 'total')]).toEqual([true, false]);
  });

  it('give a kept row the new instance as its parent, also after validate has walked the old one', () => {
    const { model, form } = open(new Order());
    const writes = {
      signal: (order: Order) => model.set(order),
      field: (order: Order) => form().value.set(order),
      reset: (order: Order) => form().reset(order),
      load: (order: Order) => loadModel(form, order),
    };
    let count = 1;
    for (const [name, write] of Object.entries(writes)) {
      form().valid();
      validate(model());
      count += 1;
      write(make(Order, { lines: [make(Line, { count }), model().lines[1]] }));
      const shares = [form.lines[1].share().value(), model().lines[1].share];
      expect(shares)
        .withContext(name)
        .toEqual([1 / (count + 1), 1 / (count + 1)]);
    }
  });

  it('stop at a reference back to a parent, and inside a value that is cyclic', () => {
    class Priced extends Order {
      @Value() price = new Decimal('1.5');
      @Value() data: object = { rows: [{ a: 1 }] };
      @List('date') days = [new Date(2026, 0, 2)];
    }
    const given = new Priced();
    given.lines.forEach((line) => (line.order = given));
    const { model, form } = open(given);
    expect([form().valid(), form.price().value().plus(1).toString()]).toEqual([true, '2.5']);
    form.lines[0].count().value.set(2);
    form.days().value.update((days) => [...days]);
    expect([model().price, model().days[0]]).toEqual([given.price, given.days[0]]);
    expect(model().lines[0].order).toBe(given);
    expect(symbolsIn([given.data, given.days, given.lines, model().data, model().days])).toEqual(
      [],
    );
  });

  it('leave the rows of an ignored list alone, also when it was empty at first', () => {
    class Model {
      @Ignore() log: object[] = [];
    }
    const { model, form } = open(new Model());
    form().valid();
    model.set(make(Model, { log: [{ at: 1 }] }));
    expect([form().valid(), symbolsIn(model())]).toEqual([true, []]);
  });

  it('give a value that toJson writes as it came', () => {
    const json = { name: 'Al', etag: 7, contacts: [{ $type: 'phone', value: '1', id: 2 }] };
    const { model, form } = open(fromJson(Customer, json, { roundTrip: true }));
    form.contacts[0].value().value.set('3');
    const expected = { ...json, contacts: [{ $type: 'phone', value: '3', id: 2 }] };
    expect([toJson(model()), toJson(form().value())]).toEqual([expected, expected]);
  });

  it('work with rebase and drafts', () => {
    const first = open(customer());
    first.form.name().value.set('Mine');
    const { model, form } = open(customer());
    expect(restoreDraft(form, JSON.parse(JSON.stringify(toDraft(first.form))))).toEqual([]);
    expect([model().name, form.name().dirty()]).toEqual(['Mine', true]);
    const conflicts = rebase(form, make(Customer, { ...customer(), name: 'Theirs', tags: [] }));
    expect(conflicts.map(({ path }) => path)).toEqual(['name']);
    expect([model().tags, modelChanges(form)]).toEqual([[], { name: 'Mine' }]);
  });
});

describe('[formField] in a model form', () => {
  beforeEach(() => configure());

  class Trip {
    @DataType('text') note: string | null = null;
    @DataType('number') nights: number | null = null;
    @DataType('date') @Range(new Date(2026, 0, 2), null) day: Date | null = new Date(2026, 0, 5);
    @Nested(() => Address) address: Address = new UsAddress();
  }

  @Component({
    selector: 'model-test-bound',
    imports: [FormField],
    template: `
      <label>Note<input [formField]="note" /></label>
      <label>Nights<input [formField]="form.nights" /></label>
      <label>Day<input type="date" [formField]="form.day" /></label>
      <label>City<input [formField]="form.address.city" /></label>
    `,
  })
  class Bound {
    readonly model = signal(new Trip());
    readonly form = modelForm(this.model);
    // Angular's types allow no null in a text box.
    readonly note = this.form.note as FieldTree<string>;
  }

  async function bound() {
    spyOn(console, 'warn');
    const page = await show(Bound);
    return { page, ...page.fixture.componentInstance };
  }

  it('keeps the class of what it writes into', async () => {
    const { page, model } = await bound();
    await page.fill('City', 'Reno');
    expect(model().address).toEqual(make(UsAddress, { city: 'Reno' }));
    expect(page.input('City').required).toBeTrue();
  });

  it('reads text as text where the value was null', async () => {
    const { page, model } = await bound();
    expect(model().note).toBeNull();
    await page.fill('Note', '007');
    await page.fill('Nights', '3');
    expect([model().note, model().nights]).toEqual(['007', 3]);
  });

  it('shows and saves the same day in every time zone', async () => {
    const { page, model } = await bound();
    expect([page.input('Day').value, page.input('Day').min]).toEqual(['2026-01-05', '2026-01-02']);
    await page.fill('Day', '2026-03-04');
    expect(model().day).toEqual(new Date(2026, 2, 4));
  });
});
