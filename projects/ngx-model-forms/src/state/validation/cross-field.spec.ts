import { Compare, Custom, Hidden, ModelRule } from 'ngx-model-forms';
import { create } from '../../../testing/page';
import { Address, brief } from '../../../testing/people';
import { count } from '../../../testing/records';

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
    expect({
      statusesCallsArgs: statuses.calls.allArgs(),
      ownCallsArgs: own.calls.allArgs(),
    }).toEqual({ statusesCallsArgs: [['INVALID']], ownCallsArgs: [['INVALID']] });
    form.controls.password.setValue('', { emitEvent: false });
    form.controls.other.setValue('x');
    expect({ valid: form.valid, runsCalls: runs.calls.count() }).toEqual({
      valid: true,
      runsCalls: 0,
    });
    form.controls.address.controls.zip.setValue('far');
    expect({ issues: brief(form.issues()), runsCalls: runs.calls.count() }).toEqual({
      issues: ['delivery:near'],
      runsCalls: 1,
    });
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
    expect({ errors: tags.at(2).errors, message: form.issues()[0].message }).toEqual({
      errors: { twice: true },
      message: 'Tags 3 repeats',
    });
    tags.move(2, 0);
    expect(tags.controls.map(({ valid }) => valid)).toEqual([true, false, true]);
    tags.at(0).setValue('c');
    expect({ valid: form.valid, issues: form.issues() }).toEqual({ valid: true, issues: [] });
  });

  it('stop below a hidden object, and start when it shows', () => {
    class Model {
      ships = false;
      @Hidden((model) => !model.ships) address = new Address();
    }
    const form = create(new Model());
    expect(form.valid).toBeTrue();
    form.controls.ships.setValue(true);
    expect({ valid: form.valid, issues: brief(form.issues()) }).toEqual({
      valid: false,
      issues: ['address.city:required'],
    });
  });
});
