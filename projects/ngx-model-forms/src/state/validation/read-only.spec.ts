import { Validators } from '@angular/forms';
import { List, ModelRule, Nested, ReadOnly, Required, Unique, validate } from 'ngx-model-forms';
import { create } from '../../../testing/page';

describe('@ReadOnly with validate: false', () => {
  @ModelRule('never', () => [{ message: 'No.' }])
  class Owner {
    @Required() name = '';
  }
  const whileLocked = { validate: false };
  class Account {
    isLocked = true;
    @ReadOnly((it: Account) => it.isLocked, whileLocked) @Nested(() => Owner) owner = new Owner();
    @ReadOnly(true, whileLocked) @List('text') @Unique() codes = ['a', 'a'];
    @ReadOnly() @Required() id = '';
  }

  it('stops the rules on it and inside it while it holds, in forms as in validate', () => {
    const form = create(new Account());
    const paths = () =>
      [form.issues(), validate(form.toModel())].map((all) => all.map(({ path }) => path).sort());
    const isRequired = () => form.controls.owner.controls.name.hasValidator(Validators.required);
    expect({ paths: paths(), isRequired: isRequired() }).toEqual({
      paths: [['id'], ['id']],
      isRequired: false,
    });

    form.controls.isLocked.setValue(false);
    const all = ['id', 'owner', 'owner.name'];
    expect({ paths: paths(), isRequired: isRequired() }).toEqual({
      paths: [all, all],
      isRequired: true,
    });
  });

  it('gives way to the @ReadOnly of a subclass', () => {
    class Checked extends Account {
      @ReadOnly() override codes = ['a', 'a'];
    }
    expect(validate(new Checked()).map(({ path }) => path)).toContain('codes[1]');
  });
});
