import { computed } from '@angular/core';
import { FormArray, FormControl, FormGroup, Validators } from '@angular/forms';
import { MaxLength, Pattern, Required } from 'ngx-model-forms';
import { create } from '../../testing/page';
import { customer, make, Person, Receiver, Sender } from '../../testing/people';
import { count } from '../../testing/records';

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
    expect({
      valid: form.valid,
      issues: form.issues(),
      city: form.toModel().address?.city,
    }).toEqual({ valid: true, issues: [], city: '' });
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
    const required = () => ({
      a: form.controls.a.hasValidator(Validators.required),
      b: form.controls.b.hasValidator(Validators.required),
    });
    expect(required()).toEqual({ a: true, b: false });
    const [values, statuses] = [count(form.valueChanges), count(form.statusChanges)];
    form.setScenario('draft');
    expect({
      valid: form.valid,
      valuesCalls: values.calls.count(),
      callsArgs: statuses.calls.allArgs(),
    }).toEqual({
      valid: true,
      valuesCalls: 0,
      callsArgs: [['VALID']],
    });
    form.controls.needed.setValue(true);
    expect(required()).toEqual({ a: false, b: true });
  });
});
