import { Custom, List, ModelRule, Nested } from 'ngx-model-forms';
import { create } from '../../../testing/page';
import {
  brief,
  Customer,
  customer,
  email,
  make,
  Person,
  phone,
  Receiver,
  Sender,
  UsAddress,
} from '../../../testing/people';
import { count } from '../../../testing/records';
import { itOnReactiveForms } from '../../../testing/reactive-only';

describe('load, reset, changeType and changes', () => {
  it('loads another subclass in place: pristine, with no old errors', () => {
    const form = create<Person>(new Sender());
    const { address1 } = form.controls;
    form.markAllAsTouched();
    form.markAsDirty();
    form.setServerErrors({ errors: { fullName: ['Bad'], '': ['Worse'] } });
    form.load(make(Receiver, { fullName: 'Al' }));
    expect({
      valid: form.valid,
      pristine: form.pristine,
      touched: address1.touched,
      issues: form.issues(),
      changes: form.changes(),
    }).toEqual({
      valid: true,
      pristine: true,
      touched: false,
      issues: [],
      changes: {},
    });
    expect(form.controls.address1).toBe(address1);
    expect(form.toModel()).toBeInstanceOf(Receiver);
  });

  itOnReactiveForms('validates once and emits once for a bulk change', () => {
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

  itOnReactiveForms('resets rows, classes and values', () => {
    const form = create(customer());
    form.controls.contacts.move(0, 1);
    form.controls.contacts.add(email(''));
    form.controls.tags.clear();
    form.controls.address.changeType(UsAddress);
    form.reset();
    expect({ model: form.toModel(), pristine: form.pristine }).toEqual({
      model: customer(),
      pristine: true,
    });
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
    expect({
      touched: address.controls.city.touched,
      formIssues: brief(form.issues()),
      addressIssues: brief(address.issues()),
    }).toEqual({
      touched: true,
      formIssues: ['address.state:required'],
      addressIssues: ['state:required'],
    });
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
    expect({
      formDisabled: form.disabled,
      contacts0ValueDisabled: form.get('contacts.0.value')?.disabled,
      model: form.toModel(),
    }).toEqual({
      formDisabled: true,
      contacts0ValueDisabled: true,
      model: customer(),
    });
  });
});
