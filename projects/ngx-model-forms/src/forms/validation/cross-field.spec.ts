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
