import { Custom, Display, Hidden, Ignore, List, Required, toJson, validate } from 'ngx-model-forms';
import { create } from '../../../testing/page';
import { Address, brief, Customer, make, UsAddress } from '../../../testing/people';
import { itOnReactiveForms } from '../../../testing/reactive-only';

describe('model in and out', () => {
  itOnReactiveForms('edits a frozen instance and returns a whole new one', () => {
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
    expect({
      sourceName: source.name,
      isService: model.service === source.service,
      isAddress: model.address === source.address,
      id: 'id' in form.controls,
    }).toEqual({ sourceName: '', isService: true, isAddress: false, id: false });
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
    expect({
      shout: form.toModel().shout(),
      note: form.toModel().note,
      sourceName: source.name,
      issues: brief(form.issues()),
    }).toEqual({ shout: 'NO', note: 'kept', sourceName: 'Al', issues: ['other:shout'] });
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
    expect({ total: form.toModel().total, changes: form.changes() }).toEqual({
      total: 12,
      changes: { quantity: 4, price: 3 },
    });
  });

  it('validates a literal as the declared class, and keeps null until it is set', () => {
    const form = create(make(Customer, { name: 'Al' }));
    expect<object>({
      valid: form.valid,
      value: form.value.address,
      raw: form.getRawValue().address,
      model: form.toModel().address,
    }).toEqual({ valid: true, value: null, raw: null, model: null });
    form.patchValue({ address: { zip: '1' } });
    expect({ issues: brief(form.issues()), address: form.toModel().address }).toEqual({
      issues: ['address.city:required'],
      address: make(Address, { zip: '1' }),
    });
    form.controls.address.setValue(null);
    expect({ valid: form.valid, address: form.toModel().address }).toEqual({
      valid: true,
      address: null,
    });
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
    expect({ issues: validate(model), json: toJson(model) }).toEqual({
      issues: [],
      json: { title: 't', rows: [{ name: 'a' }] },
    });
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
