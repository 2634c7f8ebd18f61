import { AbstractControl, FormControl, Validators } from '@angular/forms';
import {
  Custom,
  List,
  MinLength,
  ModelRule,
  Remote,
  Required,
  RequiredTrue,
} from 'ngx-model-forms';
import { configure, create, edit, pause } from '../../../testing/page';
import { brief } from '../../../testing/people';
import { Line, Order, refusal } from '../../../testing/records';

const REMOVALS: Record<string, (control: AbstractControl) => void> = {
  setValidators: (control) => control.setValidators(Validators.maxLength(9)),
  clearValidators: (control) => control.clearValidators(),
  'removeValidators(required)': (control) => control.removeValidators(Validators.required),
};

describe('Angular’s validator API', () => {
  beforeEach(() => configure());

  for (const [name, remove] of Object.entries(REMOVALS)) {
    it(`${name} ends the model’s rule, its asterisk and aria-required`, async () => {
      const { form, page } = await edit(new Line());
      const { name } = form.controls;
      const marks = () => ({
        hasValidator: name.hasValidator(Validators.required),
        asterisk: page.all('.mf-required').length > 0,
        ariaRequired: page.input('Name').ariaRequired === 'true',
        invalid: name.invalid,
      });
      const all = (is: boolean) => ({
        hasValidator: is,
        asterisk: is,
        ariaRequired: is,
        invalid: is,
      });
      remove(name);
      name.updateValueAndValidity();
      await page.settle();
      expect({ marks: marks(), issues: form.issues() }).toEqual({ marks: all(false), issues: [] });
      name.addValidators(Validators.required);
      name.updateValueAndValidity();
      await page.settle();
      expect(marks()).toEqual(all(true));
    });

    it(`${name} leaves unreadable text and server errors in force`, async () => {
      class Stock {
        @Required() count = 1;
      }
      const { form, page } = await edit(new Stock());
      remove(form.controls.count);
      await page.fill('Count', 'abc');
      expect({ submitted: await form.submit(fail), issues: brief(form.issues()) }).toEqual({
        submitted: false,
        issues: ['count:number'],
      });
      await page.fill('Count', '2');
      await form.submit(() => Promise.reject(refusal('count')));
      remove(form.controls.count);
      form.controls.count.updateValueAndValidity();
      expect({ valid: form.valid, issues: form.issues().map(({ message }) => message) }).toEqual({
        valid: false,
        issues: ['Refused'],
      });
    });
  }

  it('removes only the required rule by its name, and Validators.requiredTrue names one too', () => {
    class Terms {
      @Required() @MinLength(2) name = 'a';
      @RequiredTrue() agreed = false;
    }
    const form = create(new Terms());
    const { name, agreed } = form.controls;
    expect([name, agreed].map((it) => it.hasValidator(Validators.requiredTrue))).toEqual([
      false,
      true,
    ]);
    name.removeValidators(Validators.required);
    agreed.removeValidators([Validators.requiredTrue]);
    form.patchValue({ name: 'b', agreed: false });
    expect(brief(form.issues())).toEqual(['name:minlength']);
  });

  it('lets the rules be composed, put back, and lent to another control', () => {
    const { name } = create(new Line()).controls;
    const { validator } = name;
    name.setValidators(Validators.compose([validator, Validators.maxLength(1)]));
    name.removeValidators(Validators.required);
    name.updateValueAndValidity();
    expect(name.errors).toEqual({ required: true });
    name.setValue('ab');
    expect(Object.keys(name.errors ?? {})).toEqual(['maxlength']);
    expect(new FormControl('', validator).errors).toEqual({ required: true });
  });

  it('takes a model rule for a validator of the group, and not of the field that it names', () => {
    @ModelRule('never', () => [{ path: 'name', message: 'No.' }])
    class Shut {
      name = '';
    }
    const form = create(new Shut());
    form.controls.name.clearValidators();
    form.controls.name.updateValueAndValidity();
    expect(brief(form.issues())).toEqual(['name:never']);
    form.clearValidators();
    form.updateValueAndValidity();
    expect({ valid: form.valid, issues: form.issues() }).toEqual({ valid: true, issues: [] });
  });

  it('runs a list’s and a class’s rules again when asked to, silently or by a subscriber', () => {
    let limit = 5;
    @ModelRule('open', () => (limit ? [] : [{ message: 'Closed.' }]))
    class Shelf {
      other = '';
      @List('text') @Custom('limit', (tags: string[]) => tags.length < limit) tags = ['x'];
    }
    const form = create(new Shelf());
    const { tags, other } = form.controls;
    limit = 0;
    tags.updateValueAndValidity({ emitEvent: false });
    expect(brief(form.issues())).toEqual(['tags:limit']);
    form.updateValueAndValidity();
    expect(brief(form.issues())).toEqual(['tags:limit', ':open']);
    limit = 5;
    other.valueChanges.subscribe(() => tags.updateValueAndValidity());
    other.setValue('x');
    expect(tags.valid).toBeTrue();
  });

  describe('during a check', () => {
    class User {
      @Remote('taken', (name: string) => pause().then(() => name !== 'root'), { debounce: 0 })
      name = '';
    }

    it('clearValidators leaves it to settle, as it would an asynchronous validator', async () => {
      for (const [value, passes] of [['al', true] as const, ['root', false] as const]) {
        const form = create(new User());
        const { name } = form.controls;
        name.setValue(value);
        name.clearValidators();
        name.updateValueAndValidity();
        expect({ submitted: await form.submit(() => undefined), valid: name.valid }).toEqual({
          submitted: passes,
          valid: passes,
        });
      }
    });

    it('clearAsyncValidators ends it', async () => {
      const form = create(new User());
      const { name } = form.controls;
      name.setValue('root');
      name.clearAsyncValidators();
      name.updateValueAndValidity();
      expect({
        status: name.status,
        submitted: await form.submit(() => pause(5)),
        issues: form.issues(),
      }).toEqual({
        status: 'VALID',
        submitted: true,
        issues: [],
      });
    });
  });

  it('keeps removed rules off through a load', () => {
    const form = create(new Order());
    form.controls.title.clearValidators();
    form.load(Object.assign(new Order(), { title: '' }));
    expect(form.valid).toBeTrue();
  });
});
