import { signal } from '@angular/core';
import { Ignore, List, Required, toJson } from 'ngx-model-forms';
import { create } from '../../../testing/page';
import { itOnReactiveForms } from '../../../testing/reactive-only';

describe('a model with accessors', () => {
  class Details {
    name = 'old';
  }
  class OverLiteral {
    @Ignore() data = { person: { name: 'old' }, kept: 1 };
    @Required() get name() {
      return this.data.person.name;
    }
    set name(name) {
      this.data.person.name = name;
    }
  }
  class OverInstance {
    private readonly details = new Details();
    @Required() get name() {
      return this.details.name;
    }
    set name(name) {
      this.details.name = name;
    }
  }
  class OverSignal {
    private readonly state = signal('old');
    @Required() get name() {
      return this.state();
    }
    set name(name) {
      this.state.set(name);
    }
  }
  class OverField {
    private _name = 'old';
    @Required() get name() {
      return this._name;
    }
    set name(name) {
      this._name = name;
    }
  }

  for (const type of [OverLiteral, OverInstance, OverSignal, OverField]) {
    itOnReactiveForms(
      `${type.name}: patchValue reads it, and toModel() leaves the source alone`,
      () => {
        const source: { name: string } = new type();
        const form = create(source);
        form.patchValue(Object.assign(new type(), { name: 'new' }));
        expect({
          modelName: form.toModel().name,
          sourceName: source.name,
          changes: form.changes(),
        }).toEqual({
          modelName: 'new',
          sourceName: 'old',
          changes: { name: 'new' },
        });
      },
    );
  }

  it('keeps the rest of the data behind an accessor', () => {
    const form = create(
      Object.assign(new OverLiteral(), { data: { person: { name: 'a' }, kept: 2 } }),
    );
    form.controls.name.setValue('b');
    expect(form.toModel().data).toEqual({ person: { name: 'b' }, kept: 2 });
  });

  it('keeps a getter’s control at what the getter gives', () => {
    class Sum {
      a = 1;
      @Required() get double() {
        return this.a * 2;
      }
    }
    const form = create(new Sum());
    form.patchValue({ double: 7 });
    expect(form.value).toEqual({ a: 1, double: 2 });
  });

  it('does not write an ignored reference to an ancestor into the JSON of a copy', () => {
    class Row {
      @Ignore() sheet?: object;
      name = 'a';
    }
    class Sheet {
      @List(() => Row) rows = [Object.assign(new Row(), { sheet: this })];
    }
    expect(toJson(create(new Sheet()).toModel())).toEqual({ rows: [{ name: 'a' }] });
  });
});
