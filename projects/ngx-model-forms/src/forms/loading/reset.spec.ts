import { FormControl, FormResetEvent, ValueChangeEvent } from '@angular/forms';
import { Ignore, List, Options, UIHint } from 'ngx-model-forms';
import { configure, create, edit } from '../../../testing/page';
import { Address, Customer, email, make, phone, UsAddress } from '../../../testing/people';
import { Line, line, namesIn, Order, record } from '../../../testing/records';

class Picks {
  @Options(['a', 'b']) @UIHint('checkboxes') picked: string[] = [];
}

describe('reset(value)', () => {
  beforeEach(() => configure());

  it('keeps the rows as they are, after a removal or an addition', () => {
    const form = create(new Order());
    form.controls.lines.removeAt(0);
    form.reset(form.getRawValue());
    expect(form.toModel().lines).toEqual([line('b', 2), line('c', 3)]);
    form.controls.lines.add(line('d', 4));
    form.controls.lines.add(line('e', 5));
    form.markAsDirty();
    form.reset(form.value);
    expect({ names: namesIn(form), pristine: form.pristine }).toEqual({
      names: ['b', 'c', 'd', 'e'],
      pristine: true,
    });
    form.reset();
    expect(form.toModel()).toEqual(new Order());
  });

  it('keeps the disabled rows that the form’s own value leaves out', () => {
    const form = create(new Order());
    form.controls.lines.at(1).disable();
    const { value } = form;
    form.reset(value);
    expect({ formValue: form.value, model: form.toModel() }).toEqual({
      formValue: value,
      model: new Order(),
    });
  });

  it('takes choices, and objects that come and go', () => {
    const picks = create(new Picks());
    picks.reset({ picked: ['b', 'a'] });
    expect(picks.toModel().picked).toEqual(['b', 'a']);

    const form = create(new Order());
    form.controls.gift.setValue(line('x', 9));
    form.reset(form.getRawValue());
    expect(form.toModel().gift).toEqual(line('x', 9));
    form.reset({ gift: null });
    expect([form.value.gift, form.toModel().gift] as unknown[]).toEqual([null, null]);
    form.reset({ gift: { name: 'y' } });
    expect(form.toModel().gift).toEqual(line('y'));
  });

  it('keeps the current class for a literal, and takes that of an instance', () => {
    const form = create(make(Customer, { address: new Address() }));
    form.controls.address.changeType(UsAddress);
    form.reset({ address: { city: 'Reno' } });
    expect(form.toModel().address).toEqual(make(UsAddress, { city: 'Reno' }));
    const other = make(Customer, { address: new Address(), contacts: [phone('1')] });
    form.reset(other);
    expect(form.toModel()).toEqual(other);
  });

  it('gives each row of an earlier value its own class and id, and no id to two rows', () => {
    const customer = create(make(Customer, { contacts: [email('a@b'), phone('1')] }));
    const before = customer.getRawValue();
    customer.controls.contacts.removeAt(0);
    customer.reset(before);
    expect(customer.toModel().contacts).toEqual([email('a@b'), phone('1')]);

    const { lines } = create(new Order()).controls;
    const [a, b] = lines.getRawValue();
    lines.reset([{ name: 'new' }, b, a, a]);
    expect(lines.controls.map((it) => it.toModel())).toEqual([
      line('new'),
      line('b', 2),
      line('a', 1),
      line('a'),
    ]);
    lines.setValue(lines.getRawValue().slice(1, 3).reverse());
    expect(lines.controls.map((it) => it.toModel())).toEqual([line('a', 1), line('b', 2)]);
  });

  it('carries no id from one record into another', () => {
    const form = create(new Order());
    const first = form.getRawValue();
    form.load(make(Order, { lines: [] }));
    form.reset(first);
    expect(form.toModel().lines).toEqual([line('a'), line('b'), line('c')]);
  });

  it('gives a new row the class of its neighbours where none is declared', () => {
    class Sheet {
      rows = [line('a')];
    }
    const form = create(new Sheet());
    form.controls.rows.reset([{ name: 'a' }, { name: '' }]);
    expect({ rows1: form.toModel().rows[1], valid: form.valid }).toEqual({
      rows1: new Line(),
      valid: false,
    });
  });

  it('takes disabled states, also for new rows, but not rows that only look like one', () => {
    class Toggle {
      @Ignore() id = 0;
      value = '';
      disabled = false;
    }
    class Panel {
      @List('text') tags: string[] = [];
      @List(() => Toggle) toggles: Toggle[] = [];
    }
    const form = create(new Panel());
    const state = { value: 'x', disabled: true };
    form.reset({ tags: ['a', state], toggles: [state] } as never);
    expect(form.value).toEqual({ tags: ['a'], toggles: [state] });
    expect(form.toModel().tags).toEqual(['a', 'x']);
  });

  it('keeps what is null or missing so, and takes ignored properties and new keys', () => {
    class Note {
      @Ignore() id = 0;
      @List('text') tags: string[] | null = null;
      @UIHint('text') text?: string;
      extra: Record<string, string> = { a: '1' };
    }
    const form = create(new Note());
    form.reset(form.getRawValue());
    form.setValue(form.value as never);
    expect(form.toModel()).toEqual(new Note());
    form.reset({ id: 5, extra: { a: '2', b: '3' } });
    expect(form.toModel()).toEqual(make(Note, { id: 5, extra: { a: '2', b: '3' } }));
  });

  it('leaves the form as it was when the value is refused', () => {
    const form = create(new Order());
    expect(() => form.reset({ title: 'x', lines: 'y' } as never)).toThrowError(/must be an array/);
    expect(form.toModel()).toEqual(new Order());
  });
});

describe('overwriteDefaultValue', () => {
  const overwrite = { overwriteDefaultValue: true };

  it('makes the value what reset() returns to and changes() compares with', () => {
    const form = create(new Order());
    form.controls.lines.removeAt(0);
    form.reset({ ...form.getRawValue(), title: 'Second' });
    expect(Object.keys(form.changes())).toEqual(['title', 'lines']);
    form.reset(form.getRawValue(), overwrite);
    expect({ changes: form.changes(), hasChanges: form.hasChanges() }).toEqual({
      changes: {},
      hasChanges: false,
    });
    form.controls.lines.clear();
    form.controls.title.setValue('');
    form.reset();
    expect({ title: form.value.title, names: namesIn(form) }).toEqual({
      title: 'Second',
      names: ['b', 'c'],
    });
  });

  it('works on a field and on a row that has moved, and leaves the instance alone', () => {
    const order = new Order();
    const form = create(order);
    const { title, lines } = form.controls;
    title.reset('Second', overwrite);
    expect(form.changes()).toEqual({});
    lines.move(0, 2);
    lines.at(2).reset({ name: 'z' }, overwrite);
    form.reset();
    expect({ titleValue: title.value, names: namesIn(form), order }).toEqual({
      titleValue: 'Second',
      names: ['z', 'b', 'c'],
      order: new Order(),
    });
  });
});

describe('a load or a reset, with subscribers', () => {
  class Trip {
    town = 'York';
    country = 'UK';
    city = 'Leeds';
    stops = ['a'];
    address = new Address();
  }
  const paris = () => make(Trip, { town: 'Lyon', country: 'FR', city: 'Paris', stops: ['x', 'y'] });
  const ways = {
    load: (form) => form.load(paris()),
    'reset(instance)': (form) => form.reset(paris()),
    'reset(literal)': (form) => form.reset(JSON.parse(JSON.stringify(paris()))),
  };
  const cascades = {
    'clears fields': ({ controls }) => [controls.town.setValue(''), controls.city.reset('')],
    'patches the form': (form) => form.patchValue({ town: '', city: '' }),
    'changes a class': ({ controls }) => controls.address.changeType(UsAddress),
    'replaces a control': (form) => form.setControl('town', new FormControl('')),
    'removes rows': ({ controls: { stops } }) => {
      while (stops.length) stops.removeAt(0);
    },
  };
  beforeEach(() => configure());

  for (const [way, give] of Object.entries(ways)) {
    for (const [what, cascade] of Object.entries(cascades)) {
      it(`${way} holds what it was given when one ${what}`, () => {
        const form = create(new Trip());
        form.controls.country.valueChanges.subscribe(() => cascade(form));
        const values = record(form.valueChanges);
        give(form);
        expect({ model: form.toModel(), pristine: form.pristine }).toEqual({
          model: paris(),
          pristine: true,
        });
        expect({ values: values.at(-1), formValue: form.value }).toEqual({
          values: form.getRawValue(),
          formValue: form.getRawValue(),
        });
        expect(form.hasChanges()).toBe(way !== 'load');
      });
    }

    it(`${way} emits only the new values, and ends a subscriber that writes until it is obeyed`, () => {
      const form = create(new Trip());
      const seen = new Set<unknown>();
      form.markAllAsDirty();
      for (const control of [form, form.controls.town]) {
        control.events.subscribe((event) => {
          seen.add(form.value.city).add(form.model().city);
          if (event instanceof ValueChangeEvent && control === form) seen.add(event.value.city);
        });
      }
      form.valueChanges.subscribe(
        ({ city }) => city === 'PARIS' || form.patchValue({ city: 'PARIS' }),
      );
      give(form);
      expect([...seen]).toEqual(['Paris']);
      form.controls.town.setValue('Nice');
      expect(form.value.city).toBe('PARIS');
    });
  }

  it('ends on the rows that it was given when one adds a row at every event', () => {
    const form = create(new Trip());
    const { stops } = form.controls;
    stops.valueChanges.subscribe((all) => all.at(-1) && stops.add(''));
    const values = record(form.valueChanges);
    form.load(paris());
    expect({ model: form.toModel(), values: values.at(-1) }).toEqual({
      model: paris(),
      values: form.getRawValue(),
    });
  });

  it('lets them disable controls, add their own and load another record', () => {
    const form = create(new Trip());
    const { country, town } = form.controls;
    country.valueChanges.subscribe((code) => {
      town.disable();
      form.addControl('vat' as never, new FormControl(code) as never);
      if (code === 'FR') form.load(make(Trip, { country: 'IT', stops: [] }));
    });
    const events = record(form.events);
    form.load(paris());
    expect<object>({ townDisabled: town.disabled, vat: form.get('vat')?.value }).toEqual({
      townDisabled: true,
      vat: 'FR',
    });
    expect(form.toModel()).toEqual(jasmine.objectContaining({ country: 'IT', stops: [] }));
    expect(events.some((event) => event instanceof FormResetEvent)).toBeFalse();
  });

  it('ends every draft', async () => {
    class Draft extends Picks {
      count = 1;
    }
    for (const give of [(form) => form.load(new Draft()), (form) => form.reset({ count: 1 })]) {
      const { form, page } = await edit(new Draft(), { updateOn: 'submit' });
      await page.click(page.input('a'));
      await page.fill('Count', 'x');
      give(form);
      await page.fire(page.all('form')[0], 'submit');
      expect({ model: form.toModel(), valid: form.valid, touched: form.touched }).toEqual({
        model: new Draft(),
        valid: true,
        touched: false,
      });
      expect({ checked: page.input('a').checked, countValue: page.input('Count').value }).toEqual({
        checked: false,
        countValue: '1',
      });
    }
  });
});
