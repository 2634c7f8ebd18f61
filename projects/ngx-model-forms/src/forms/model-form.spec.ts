import { computed } from '@angular/core';
import { FormArray, FormControl, FormGroup, Validators } from '@angular/forms';
import {
  Compare,
  Custom,
  Display,
  Hidden,
  Ignore,
  List,
  MaxLength,
  ModelRule,
  Nested,
  Pattern,
  Required,
  toJson,
  validate,
} from 'ngx-model-forms';
import { create } from '../../testing/page';
import {
  Address,
  brief,
  Customer,
  email,
  make,
  Person,
  phone,
  Receiver,
  Sender,
  UsAddress,
} from '../../testing/people';

const customer = () =>
  make(Customer, {
    name: 'Al',
    address: make(Address, { city: 'Rome' }),
    contacts: [email('a@b'), phone('1')],
    tags: ['x'],
  });

function count(source: { subscribe(next: () => void): unknown }) {
  const spy = jasmine.createSpy();
  source.subscribe(spy);
  return spy;
}

describe('a model form', () => {
  it('is made of real controls, from the runtime class', () => {
    const form = create(customer());
    expect(form).toBeInstanceOf(FormGroup);
    expect(form.controls.contacts).toBeInstanceOf(FormArray);
    expect(form.get('contacts.1.mobile')).toBeInstanceOf(FormControl);
    expect(form.value).toEqual({
      name: 'Al',
      address: { city: 'Rome', zip: '' },
      contacts: [{ value: 'a@b' }, { value: '1', mobile: false }],
      tags: ['x'],
    } as never);
    expect(create<Person>(new Sender()).controls.address1.errors).toEqual({ required: true });
    expect(create<Person>(new Receiver()).controls.address1.valid).toBeTrue();
  });

  it('says what to do with null or a plain object', () => {
    for (const bad of [null, { name: '' }, []])
      expect(() => create(bad as object)).toThrowError(/needs an instance.*fromJson/);
  });

  it("gives errors Angular's fields", () => {
    class Model {
      @MaxLength(1) @Pattern('a') text = 'bb';
    }
    const angular = new FormControl('bb', [Validators.maxLength(1), Validators.pattern('a')]);
    expect(create(new Model()).controls.text.errors).toEqual(angular.errors);
  });

  it('works with added validators, setErrors, patchValue and disable', () => {
    const form = create(customer());
    form.controls.name.addValidators(Validators.maxLength(3));
    form.patchValue({ name: 'Alfred', address: { city: '' } });
    expect(form.issues().map(({ message }) => message)).toEqual([
      'Name must have at most 3 characters.',
      'City is required.',
    ]);
    form.controls.address.disable();
    form.controls.name.setErrors({ mine: 'My words' });
    expect(form.issues().map(({ message }) => message)).toEqual(['My words']);
    form.controls.name.setErrors(null);
    expect([form.valid, form.issues(), form.toModel().address?.city]).toEqual([true, [], '']);
  });

  it('can be made inside a computed, and inside a plain group', () => {
    const form = computed(() => create(new Sender()))();
    const outer = new FormGroup({ form });
    form.load(make(Sender, { fullName: 'a', address1: 'b' }));
    expect(outer.valid).toBeTrue();
    outer.controls.form.controls.fullName.setValue('');
    outer.reset();
    expect(outer.value.form?.fullName).toBe('a');
  });

  it('answers hasValidator(Validators.required) by scenario and condition', () => {
    class Model {
      needed = false;
      @Required({ except: 'draft' }) a = '';
      @Required({ when: (model) => model.needed }) b = '';
    }
    const form = create(new Model());
    const required = () =>
      [form.controls.a, form.controls.b].map((it) => it.hasValidator(Validators.required));
    expect(required()).toEqual([true, false]);
    const [values, statuses] = [count(form.valueChanges), count(form.statusChanges)];
    form.setScenario('draft');
    expect([form.valid, values.calls.count(), statuses.calls.allArgs()]).toEqual([
      true,
      0,
      [['VALID']],
    ]);
    form.controls.needed.setValue(true);
    expect(required()).toEqual([false, true]);
  });
});

describe('model in and out', () => {
  it('edits a frozen instance and returns a whole new one', () => {
    class Model {
      @Ignore() id = 0;
      @Hidden() secret = 's';
      name = '';
      unset?: string;
      service = new Map();
      address = Object.freeze(new UsAddress());
    }
    const source = Object.freeze(make(Model, { id: 7 }));
    const form = create<Model>(source);
    form.controls.name.setValue('New');
    form.controls.name.disable();
    const model = form.toModel();
    expect(model).toEqual(make(Model, { id: 7, name: 'New' }));
    expect([
      source.name,
      model.service === source.service,
      model.address === source.address,
      'id' in form.controls,
    ]).toEqual(['', true, false, false]);
  });

  it('handles constructor parameters and accessors over #private fields', () => {
    class Account {
      #name: string;
      #note = '';
      constructor(name: string) {
        this.#name = name.trim();
      }
      @Required() get name() {
        return this.#name;
      }
      set name(name) {
        this.#name = name;
      }
      get note() {
        return this.#note;
      }
      set note(note) {
        this.#note = note;
      }
      @Custom('shout', (_, model: Account) => model.shout() !== 'NO') other = '';
      shout() {
        return this.#name.toUpperCase();
      }
    }
    const source = Object.assign(new Account(' Al '), { note: 'kept' });
    const form = create(source);
    form.controls.name.setValue('no');
    expect([
      form.toModel().shout(),
      form.toModel().note,
      source.name,
      brief(form.issues()),
    ]).toEqual(['NO', 'kept', 'Al', ['other:shout']]);
  });

  it('shows an accessor and not its backing field, and follows a getter', () => {
    class Line {
      _price = 2;
      quantity = 1;
      @Required() get price() {
        return this._price;
      }
      set price(price) {
        this._price = price;
      }
      @Display('Total') get total() {
        return this._price * this.quantity;
      }
    }
    const form = create(new Line());
    form.patchValue({ price: 3, quantity: 4 });
    expect(form.value).toEqual({ quantity: 4, price: 3, total: 12 });
    expect([form.toModel().total, form.changes()]).toEqual([12, { quantity: 4, price: 3 }]);
  });

  it('validates a literal as the declared class, and keeps null until it is set', () => {
    const form = create(make(Customer, { name: 'Al' }));
    expect([
      form.valid,
      form.value.address,
      form.getRawValue().address,
      form.toModel().address,
    ] as unknown[]).toEqual([true, null, null, null]);
    form.patchValue({ address: { zip: '1' } });
    expect([brief(form.issues()), form.toModel().address]).toEqual([
      ['address.city:required'],
      make(Address, { zip: '1' }),
    ]);
    form.controls.address.setValue(null);
    expect([form.valid, form.toModel().address]).toEqual([true, null]);
    expect(
      create(make(Customer, { address: { city: 'a', zip: '' } })).toModel().address,
    ).toBeInstanceOf(Address);
  });

  it('carries a reference to an ancestor through, also in what comes out', () => {
    class Row {
      @Required() name = 'a';
      order: unknown = null;
    }
    class Order {
      @Required() title = '';
      @List(() => Row) rows = [new Row()];
    }
    const order = new Order();
    order.rows[0].order = order;
    const form = create(order);
    form.controls.title.setValue('t');
    const model = form.toModel();
    expect(model.rows[0].order).toBe(order);
    expect([validate(model), toJson(model)]).toEqual([[], { title: 't', rows: [{ name: 'a' }] }]);
    form.load(model);
    expect(form.get('rows.0.order')).toBeNull();
  });

  it('keeps a value that looks like a form state', () => {
    class Model {
      @Custom('any', () => true) flag = new (class {
        value = 1;
        disabled = true;
      })();
    }
    const model = new Model();
    expect(create(model).value.flag).toBe(model.flag);
  });
});

describe('cross-field rules', () => {
  it('run again when what they read changes, and only then', () => {
    const runs = jasmine.createSpy();
    class Model {
      password = '';
      other = '';
      address = new Address();
      @Compare('password') again = '';
      @Custom('near', (_, model: Model) => (runs(), model.address.zip !== 'far')) delivery = '';
    }
    const form = create(new Model());
    form.controls.address.controls.city.setValue('a');
    const statuses = count(form.statusChanges);
    const own = count(form.controls.again.statusChanges);
    runs.calls.reset();
    form.controls.password.setValue('x');
    expect([statuses.calls.allArgs(), own.calls.allArgs()]).toEqual([[['INVALID']], [['INVALID']]]);
    form.controls.password.setValue('', { emitEvent: false });
    form.controls.other.setValue('x');
    expect([form.valid, runs.calls.count()]).toEqual([true, 0]);
    form.controls.address.controls.zip.setValue('far');
    expect([brief(form.issues()), runs.calls.count()]).toEqual([['delivery:near'], 1]);
  });

  it('do not loop when two fields read each other', () => {
    class Model {
      @Compare('b') a = '';
      @Compare('a') b = '';
    }
    const form = create(new Model());
    form.controls.a.setValue('x');
    expect(brief(form.issues())).toEqual(['a:compare', 'b:compare']);
    form.controls.b.setValue('x');
    expect(form.valid).toBeTrue();
  });

  it('move a model rule’s issue as rows change', () => {
    @ModelRule('twice', (model: Model) =>
      model.tags.flatMap((tag, at) =>
        model.tags.indexOf(tag) < at ? { path: `tags[${at}]`, message: '{label} repeats' } : [],
      ),
    )
    class Model {
      tags = ['a', 'b', 'a'];
    }
    const form = create(new Model());
    const { tags } = form.controls;
    expect([tags.at(2).errors, form.issues()[0].message]).toEqual([
      { twice: true },
      'Tags 3 repeats',
    ]);
    tags.move(2, 0);
    expect(tags.controls.map(({ valid }) => valid)).toEqual([true, false, true]);
    tags.at(0).setValue('c');
    expect([form.valid, form.issues()]).toEqual([true, []]);
  });

  it('stop below a hidden object, and start when it shows', () => {
    class Model {
      ships = false;
      @Hidden((model) => !model.ships) address = new Address();
    }
    const form = create(new Model());
    expect(form.valid).toBeTrue();
    form.controls.ships.setValue(true);
    expect([form.valid, brief(form.issues())]).toEqual([false, ['address.city:required']]);
  });
});

describe('load, reset, changeType and changes', () => {
  it('loads another subclass in place: pristine, with no old errors', () => {
    const form = create<Person>(new Sender());
    const { address1 } = form.controls;
    form.markAllAsTouched();
    form.markAsDirty();
    form.setServerErrors({ errors: { fullName: ['Bad'], '': ['Worse'] } });
    form.load(make(Receiver, { fullName: 'Al' }));
    expect([form.valid, form.pristine, address1.touched, form.issues(), form.changes()]).toEqual([
      true,
      true,
      false,
      [],
      {},
    ]);
    expect(form.controls.address1).toBe(address1);
    expect(form.toModel()).toBeInstanceOf(Receiver);
  });

  it('validates once and emits once for a bulk change', () => {
    const runs = jasmine.createSpy().and.returnValue(true);
    const whole = jasmine.createSpy();
    @ModelRule('all', (model: Model) => (whole(model.a, model.b), []))
    class Model {
      @Custom('c', (_, model: Model) => runs(model.b)) a = '';
      b = '';
      @List('text') rows = [''];
    }
    class Sub extends Model {
      c = '';
    }
    const form = create(new Model());
    const spies = [runs, whole, count(form.valueChanges), count(form.statusChanges)];
    for (const change of [
      () => form.load(make(Model, { a: '1', b: '2', rows: ['x', 'y'] })),
      () => form.changeType(Sub),
      () => form.reset(),
    ]) {
      spies.forEach((spy) => spy.calls.reset());
      change();
      expect(spies.map((spy) => spy.calls.count())).toEqual([1, 1, 1, 1]);
    }
  });

  it('resets rows, classes and values', () => {
    const form = create(customer());
    form.controls.contacts.move(0, 1);
    form.controls.contacts.add(email(''));
    form.controls.tags.clear();
    form.controls.address.changeType(UsAddress);
    form.reset();
    expect([form.toModel(), form.pristine]).toEqual([customer(), true]);
    form.reset({ name: 'Bo' });
    expect(form.toModel()).toEqual(Object.assign(customer(), { name: 'Bo' }));
  });

  it('changes type from a subscriber, keeping shared values and their state', () => {
    const form = create(customer());
    const { address } = form.controls;
    address.controls.city.markAsTouched();
    address.controls.zip.valueChanges.subscribe(() => address.changeType(UsAddress));
    address.controls.zip.setValue('90210');
    expect(form.toModel().address).toEqual(make(UsAddress, { city: 'Rome', zip: '90210' }));
    expect([address.controls.city.touched, brief(form.issues()), brief(address.issues())]).toEqual([
      true,
      ['address.state:required'],
      ['state:required'],
    ]);
  });

  it('reports only what differs, with lists and new classes whole', () => {
    const form = create(customer());
    form.patchValue({ name: 'Al', address: { zip: '1' } });
    expect(form.changes()).toEqual({ address: { zip: '1' } });
    form.controls.contacts.at(1).controls.value.setValue('2');
    form.controls.address.load(new UsAddress());
    expect(form.changes()).toEqual({
      address: new UsAddress(),
      contacts: [email('a@b'), phone('2')],
    });
    expect(form.controls.address.changes()).toEqual({});
  });

  it('leaves the form as it was when a load is refused', () => {
    class Tree {
      name = 'a';
      @Nested(() => Tree) next: Tree | null = null;
    }
    const form = create(new Tree());
    const loop = make(Tree, { name: 'b' });
    loop.next = loop;
    expect(() => form.load(loop)).toThrowError(/cycle/);
    expect(() => form.load(null)).toThrowError(/needs an instance/);
    expect(form.toModel()).toEqual(new Tree());
  });

  it('keeps a disabled form disabled when rows arrive', () => {
    const form = create(new Customer());
    form.disable();
    form.load(customer());
    expect([form.disabled, form.get('contacts.0.value')?.disabled, form.toModel()]).toEqual([
      true,
      true,
      customer(),
    ]);
  });
});

describe('a model array', () => {
  it('takes back a removed row, and rows of another form', () => {
    const form = create(customer());
    const { contacts } = form.controls;
    const row = contacts.at(0);
    contacts.removeAt(0);
    contacts.push(row);
    contacts.push(create(phone('x')) as never);
    row.controls.value.setValue('x');
    expect(brief(form.issues())).toEqual(['contacts[1].value:email', 'contacts[2].value:phone']);
  });

  it('sets any number of items, and refuses a bad position', () => {
    const { tags, contacts } = create(customer()).controls;
    tags.setValue(['a', 'b', 'c']);
    expect(tags.value).toEqual(['a', 'b', 'c']);
    expect(() => tags.move(0, 3)).toThrowError(/Customer\w*\.tags has no position 3.*0 to 2/);
    expect(() => contacts.add(email(''), -1)).toThrowError(/no position -1/);
    expect(() => contacts.load('x' as never)).toThrowError(/contacts must be an array/);
  });
});
