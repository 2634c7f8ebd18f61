import { AbstractControl, FormArray, FormControl, FormGroup } from '@angular/forms';
import {
  annotate,
  Compare,
  Custom,
  Display,
  ModelFormArray,
  ModelFormGroup,
  Required,
  SameAs,
} from 'ngx-model-forms';
import { create } from '../../testing/page';
import { Address, Contact, Customer, email, make, Person, Sender } from '../../testing/people';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

// These specs fail by not compiling.
describe('types', () => {
  class Model extends Customer {
    born: Date | null = null;
    nickname?: string;
    active = true;
    grid: number[][] = [];
    friends: Model[] = [];
    greet() {
      return this.name;
    }
  }

  it('are inferred at any depth', () => {
    const form = create(
      make(Model, { address: new Address(), contacts: [email('')], grid: [[1]] }),
    );
    const { controls } = form;
    const { city } = controls.address.controls;
    const [row, cell] = [controls.contacts.at(0), controls.grid.at(0).at(0)];
    const checks: [
      Same<typeof city, FormControl<string>>,
      Same<typeof row, ModelFormGroup<Contact>>,
      Same<typeof cell, FormControl<number>>,
      Same<typeof controls.born, FormControl<Date | null>>,
      Same<typeof controls.active, FormControl<boolean>>,
      Same<typeof controls.nickname, FormControl<string | undefined>>,
      Same<typeof controls.friends, ModelFormArray<Model>>,
      Same<ReturnType<typeof form.toModel>, Model>,
    ] = [true, true, true, true, true, true, true, true];
    expect({
      checksLength: checks.length,
      cityValue: city.value,
      value: row.value.value,
      cellValue: cell.value,
    }).toEqual({ checksLength: 8, cityValue: '', value: '', cellValue: 1 });
  });

  it('let a subclass’s form stand where a base’s or an interface’s is wanted', () => {
    const base: ModelFormGroup<Person> = create(new Sender());
    const named: ModelFormGroup<{ name: string }> = create(new Model());
    expect({
      fullNameValue: base.controls.fullName.value,
      nameValue: named.controls.name.value,
    }).toEqual({ fullNameValue: '', nameValue: '' });
  });

  it('are accepted where Angular wants its own', () => {
    const form = create(new Model());
    const { address, contacts, tags } = form.controls;
    const groups: FormGroup[] = [form, address];
    const arrays: FormArray[] = [contacts, tags];
    const controls: AbstractControl[] = [form, contacts];
    expect([...groups, ...arrays, ...controls].every(({ root }) => root === form)).toBeTrue();
  });

  it('refuse wrong names and values', () => {
    const form = create(new Model());
    // @ts-expect-error a method is not a control
    expect(form.controls.greet).toBeUndefined();
    // @ts-expect-error no such property
    expect(form.controls.typo).toBeUndefined();
    const neverRun = () => {
      // @ts-expect-error wrong value type
      form.controls.name.setValue(1);
      // @ts-expect-error wrong value type
      form.patchValue({ address: { city: 1 } });
      // @ts-expect-error wrong item type
      form.controls.contacts.add('a');
      // @ts-expect-error not a Model
      form.load(new Address());
      // @ts-expect-error no such property
      annotate(Address, { typo: [Required()] });
      class Bad {
        // @ts-expect-error no such property
        @Compare('typo') a = '';
        // @ts-expect-error no such property
        @SameAs(() => Address, 'typo') b = '';
        // @ts-expect-error no such property
        @Display((model) => model.typo) c = '';
        // @ts-expect-error the value is a number
        @Custom('key', (value) => value.length > 0) d = 0;
      }
      return Bad;
    };
    expect(neverRun).toBeDefined();
  });
});
