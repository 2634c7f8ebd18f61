import { Component, ErrorHandler, getDebugNode, input, resource, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  applyEach,
  debounce,
  disabled,
  FormField,
  hidden,
  minLength,
  MinLengthValidationError,
  readonly,
  required,
  validate,
  validateAsync,
} from '@angular/forms/signals';
import {
  AnyOf,
  Custom,
  DataType,
  Email,
  Hidden,
  List,
  MaxLength,
  MinLength,
  ModelEditor,
  ModelErrors,
  ModelField,
  ModelRule,
  Options,
  Pattern,
  Range,
  ReadOnly,
  Remote,
  Required,
  UIHint,
  withEditors,
} from 'ngx-model-forms';
import { fieldTreeOf, modelForm, serverErrors, submitModel } from 'ngx-model-forms/signals';
import { describeEditors, typedDay } from '../../testing/editor-sets';
import { configure, pause, show } from '../../testing/page';
import { customer, make, Sender } from '../../testing/people';
import { errorsIn, open, openPage } from '../../testing/signal-forms/page';

class Trip {
  @Required() @MinLength(2) @MaxLength(9) @Pattern(/[a-z]*/) code = 'ab';
  @Range(1, 9) nights: number | null = 2;
  abroad = false;
  @Required({ when: (it: Trip) => it.abroad }) @Hidden((it: Trip) => it.nights === 9) passport = '';
  @ReadOnly((it: Trip) => it.abroad) @Required({ on: 'final' }) town = '';
}

describe('a field’s state', () => {
  beforeEach(() => configure());

  it('has the limits of the rules', () => {
    const { form } = open(new Trip());
    const [code, nights] = [form.code(), form.nights()];
    expect([code.required(), code.minLength?.(), code.maxLength?.()]).toEqual([true, 2, 9]);
    expect(code.pattern()).toEqual([/[a-z]*/]);
    expect([nights.required(), nights.min?.(), nights.max?.()]).toEqual([false, 1, 9]);
  });

  it('follows conditions and the scenario at once', () => {
    const scenario = signal<string | null>(null);
    const { form } = open(new Trip(), { scenario });
    const read = () => [form.passport().required(), form.town().readonly(), form.town().required()];
    expect(read()).toEqual([false, false, false]);
    form.abroad().value.set(true);
    scenario.set('final');
    expect(read()).toEqual([true, true, true]);
    form.nights().value.set(9);
    expect([form.passport().hidden(), form.passport().required()]).toEqual([true, false]);
  });

  it('has Angular’s kinds of error, with the library’s messages', () => {
    class Model extends Trip {
      @Email() mail = 'x';
      @Range(new Date(2026, 0, 1), null) @DataType('date') day = new Date(2025, 0, 1);
      @Custom('even', (it: number) => it % 2 === 0, { message: 'Odd.' }) count = 1;
      @MaxLength(1, { severity: 'warning' }) note = 'long';
    }
    const { form } = open(make(Model, { code: 'A', nights: 10 }));
    expect(errorsIn(form)).toEqual([
      'minLength: Code must have at least 2 characters.',
      'pattern: Code is not in the right format.',
      'max: Nights must be between 1 and 9.',
      jasmine.stringMatching(/^email: Mail /),
      jasmine.stringMatching(/^minDate: Day must be .* or later/),
      'even: Odd.',
    ]);
    expect(form.code().errors()[0]).toBeInstanceOf(MinLengthValidationError);
    expect(form.nights().getError('max')?.max).toBe(9);
    form.nights().value.set(0);
    expect(form.nights().getError('min')?.min).toBe(1);
  });

  it('has a model rule’s error on the field that it names', () => {
    @ModelRule('order', (it: Span) => (it.from > it.to ? [{ path: 'to', message: 'Early.' }] : []))
    class Span {
      from = 1;
      to = 2;
    }
    const { form } = open(new Span());
    form.from().value.set(3);
    expect([errorsIn(form.to), form.from().valid()]).toEqual([['order: Early.'], true]);
  });

  it('stays invalid for a read-only field that breaks a rule', async () => {
    const { form } = open(make(Trip, { abroad: true, passport: 'x' }), { scenario: 'final' });
    expect([form().invalid(), errorsIn(form)]).toEqual([true, ['required: Town is required.']]);
    expect(await submitModel(form, fail)).toBeFalse();
  });

  it('is touched by a submit that came while it was read-only', async () => {
    const { form } = open(make(Trip, { abroad: true }));
    await submitModel(form, fail);
    form.abroad().value.set(false);
    TestBed.tick();
    expect(form.town().touched()).toBeTrue();
  });

  it('follows a signal that a rule reads, without a page', () => {
    const isStrict = signal(false);
    class Model {
      @Required({ when: () => isStrict() }) name = '';
    }
    const { form } = open(new Model());
    expect(form().valid()).toBeTrue();
    isStrict.set(true);
    expect(form().valid()).toBeFalse();
  });

  it('is pending while a remote rule is asked', async () => {
    let answer: (verdict: string) => void = fail;
    class Model {
      @Remote('taken', () => new Promise<string>((resolve) => (answer = resolve)), { debounce: 0 })
      name = '';
    }
    const { form } = open(new Model());
    form.name().value.set('al');
    expect([form().pending(), form().valid(), form().invalid()]).toEqual([true, false, false]);
    answer('Taken.');
    await pause();
    expect([form().pending(), errorsIn(form)]).toEqual([false, ['taken: Taken.']]);
  });

  it('is invalid for a rule that throws, which is reported', async () => {
    const report = spyOn(TestBed.inject(ErrorHandler), 'handleError');
    class Model {
      text: string | null = 'x';
      @Hidden((it: Model) => (it.text as string).length > 3) other = '';
    }
    const { form } = open(new Model());
    form.text().value.set(null);
    expect(report).toHaveBeenCalledOnceWith(jasmine.any(TypeError));
    expect(errorsIn(form)).toEqual(['ruleFailed: This could not be checked.']);
    await expectAsync(submitModel(form, fail)).toBeRejectedWithError(TypeError);
    form.text().value.set('y');
    expect(form().valid()).toBeTrue();
  });
});

describeEditors('the app’s own schema', (material) => {
  it('has its errors shown, once where the model says the same', async () => {
    const { form, page } = await openPage(customer(), {
      schema: (path) => {
        required(path.name, { message: 'Twice.' });
        applyEach(path.tags, (tag) => minLength(tag, 3));
        validate(path, ({ value }) => (value().name ? null : { kind: 'own', message: '<b>No.' }));
      },
    });
    await page.fill('Name', '');
    await page.fill('Tags 1', 'ab');
    expect(page.described('Name')).toBe('Name is required.');
    expect(page.described('Tags 1')).toBe('Tags 1 must have at least 3 characters.');
    expect(await submitModel(form, fail)).toBeFalse();
    await page.settle();
    expect(page.texts('.mf-summary li')).toContain('<b>No.');
  });

  it('disables, hides, requires and locks editors, whose rules then rest', async () => {
    const isOn = signal(true);
    const when = () => isOn();
    const { form, page } = await openPage(make(Trip, { code: '', nights: 0 }), {
      schema: (path) => {
        disabled(path.code, { when });
        readonly(path.nights, { when });
        hidden(path.passport, { when });
        required(path.town, { when: () => !isOn() });
      },
    });
    const read = () => [
      page.input('Code').disabled,
      page.input('Nights').readOnly,
      page.texts('label').includes('Passport'),
      page.input('Town').matches('[required], [aria-required=true]'),
    ];
    expect(read()).toEqual([true, true, false, false]);
    expect(await submitModel(form, () => undefined)).toBeTrue();
    isOn.set(false);
    expect(errorsIn(form).length).toBe(3);
    expect(await submitModel(form, fail)).toBeFalse();
    await page.settle();
    expect(read()).toEqual([false, false, true, true]);
  });

  it('holds typing back by debounce, until the time is up or the box is left', async () => {
    const { model, page } = await openPage(new Sender(), {
      schema: (path) => {
        debounce(path.fullName, 150);
        debounce(path.address1, 'blur');
      },
    });
    await page.type('Full name', 'Al');
    await page.type('Address Line One', 'Here');
    expect(model()).toEqual(new Sender());
    await pause(200);
    expect(model()).toEqual(make(Sender, { fullName: 'Al' }));
    expect(page.input('Address Line One').value).toBe('Here');
    await page.fire(page.input('Address Line One'), 'blur');
    expect(model().address1).toBe('Here');
  });

  it('never lets held-back text overwrite what came after it', async () => {
    const { model, form, page } = await openPage(new Sender(), {
      schema: (it) => debounce(it, 50),
    });
    await page.type('Full name', 'Al');
    form().reset();
    await page.type('Address Line One', 'Here');
    form.address1().value.set('There');
    await pause(100);
    await page.settle();
    expect(model()).toEqual(make(Sender, { address1: 'There' }));
    expect([page.input('Full name').value, page.input('Address Line One').value]).toEqual([
      '',
      'There',
    ]);
  });

  it('has a submit take the first object that is entered in a row', async () => {
    class Plan {
      @List('date') days: (Date | null)[] = [null];
    }
    const { form, page } = await openPage(new Plan(), { schema: (it) => debounce(it, 'blur') });
    await page.type('Days 1', typedDay('2026-03-04', material));
    const save = jasmine.createSpy();
    expect(await submitModel(form, save)).toBeTrue();
    expect(save).toHaveBeenCalledOnceWith(make(Plan, { days: [new Date(2026, 2, 4)] }));
  });

  it('has a submit wait for its asynchronous validator', async () => {
    let answer: (isTaken: boolean) => void = fail;
    const { form, page } = await openPage(customer(), {
      schema: (path) =>
        validateAsync(path.name, {
          params: ({ value }) => (value() === 'Al' ? undefined : value()),
          factory: (params) =>
            resource({ params, loader: () => new Promise<boolean>((done) => (answer = done)) }),
          onSuccess: (isTaken) => (isTaken ? { kind: 'taken', message: 'Taken.' } : null),
          onError: () => null,
        }),
    });
    form.name().value.set('Bo');
    const submitted = submitModel(form, fail);
    await pause(20);
    expect(page.text).toContain('Checking…');
    answer(true);
    expect(await submitted).toBeFalse();
    await page.settle();
    expect(page.described('Name')).toBe('Taken.');
  });
});

describeEditors('Angular’s methods on a field with an editor', () => {
  it('markAsTouched shows its errors, and an edit marks the field', async () => {
    const { form, page } = await openPage(new Sender());
    form.fullName().markAsTouched();
    await page.settle();
    expect(page.described('Full name')).toBe('Full name is required.');
    await page.type('Address Line One', 'x');
    expect([form.address1().dirty(), form.address1().touched()]).toEqual([true, false]);
    await page.fire(page.input('Address Line One'), 'blur');
    expect([form.address1().touched(), form.fullName().dirty()]).toEqual([true, false]);
  });

  it('reset keeps values, and drops flags, unreadable text and the server’s errors', async () => {
    const { model, form, page } = await openPage(new Trip());
    await page.fill('Code', 'new');
    await page.fill('Nights', '2x');
    serverErrors(form, { errors: { code: ['Refused.'] } });
    expect(errorsIn(form)).toEqual(['server: Refused.', jasmine.stringMatching(/^parse: Nights/)]);
    form().reset();
    await page.settle();
    expect([model().code, page.input('Nights').value]).toEqual(['new', '']);
    expect([form().touched(), form().dirty(), errorsIn(form)]).toEqual([false, false, []]);
    form().reset(make(Trip, { code: '' }));
    await page.settle();
    expect([page.input('Nights').value, page.described('Code')]).toEqual(['2', '']);
  });

  it('focusBoundControl focuses it, or the first inside it', async () => {
    const { form, page } = await openPage(customer());
    form.contacts[1].value().focusBoundControl();
    expect(document.activeElement).toBe(page.input('Value', 1));
    form.address().focusBoundControl({ preventScroll: true });
    expect(document.activeElement).toBe(page.input('City'));
    form().focusBoundControl();
    expect(document.activeElement).toBe(page.input('Name'));
  });
});

describe('an app’s own editor in a Signal Form', () => {
  @Component({
    selector: 'model-test-own',
    imports: [FormField],
    template: '<input class="own" [id]="field().id" [formField]="fieldTreeOf(field())" />',
  })
  class Own {
    readonly field = input.required<ModelField<string>>();
    readonly fieldTreeOf = fieldTreeOf;
  }

  beforeEach(() => configure(withEditors({ own: Own })));

  it('binds [formField] through fieldTreeOf, as the user', async () => {
    class Place {
      @UIHint('own') @Required() country = 'AT';
      @Options((it: Place) => (it.country === 'AT' ? ['Tyrol'] : []), { strict: true })
      region = 'Tyrol';
    }
    const { model, page } = await openPage(new Place());
    await page.fill('Country', '');
    expect(model()).toEqual(make(Place, { country: '', region: '' }));
    expect(page.text).toContain('Country is required.');
  });

  it('does so in a branch of @AnyOf', async () => {
    class Job {
      @AnyOf([DataType('text'), UIHint('own')], DataType('number')) limit: string | number = 'a';
    }
    const { model, page } = await openPage(new Job());
    const [box] = page.all('.own');
    box.value = 'b';
    await page.fire(box, 'input');
    expect(model().limit).toBe('b');
  });

  it('can read its control, and is told what to do in place of writing to it', async () => {
    const { page } = await openPage(
      make(
        class extends Sender {
          @UIHint('own') code = 'x';
        },
      ),
    );
    const own: Own = getDebugNode(page.all('.own')[0])?.componentInstance;
    const { control } = own.field();
    expect([control.value, control.valid, control.parent?.get('fullName')?.errors]).toEqual([
      'x',
      true,
      { required: true },
    ]);
    expect(() => control.setValue('y')).toThrowError(/setValue\(\).*\.code.*field\.setValue/);
  });
});

describe('a layout of the app’s own', () => {
  @Component({
    selector: 'model-test-layout',
    imports: [FormField, ModelEditor, ModelErrors],
    template: `
      <ng-container *modelEditor="form.code" />
      <label>Nights<input [formField]="form.nights" /></label>
      <model-errors [for]="form.nights" />
    `,
  })
  class Layout {
    readonly model = signal(new Trip());
    readonly form = modelForm(this.model, { schema: (path) => debounce(path.nights, 'blur') });
  }

  beforeEach(() => configure());

  it('has a submit blocked by text that [formField] cannot read, and focus that', async () => {
    const page = await show(Layout);
    await page.type('Nights', '2x');
    expect(await submitModel(page.fixture.componentInstance.form, fail)).toBeFalse();
    await page.settle();
    expect(document.activeElement).toBe(page.input('Nights'));
    expect(page.texts('model-errors').at(-1)).toBe('Nights is not valid.');
  });

  it('has a submit take what debounce holds back there', async () => {
    const page = await show(Layout);
    await page.type('Nights', '7');
    const save = jasmine.createSpy();
    await submitModel(page.fixture.componentInstance.form, save);
    expect(save).toHaveBeenCalledOnceWith(make(Trip, { nights: 7 }));
  });

  it('is collected once its component is destroyed, although its records live on', async () => {
    @Component({
      selector: 'model-test-kept',
      imports: [ModelEditor],
      template: '<ng-container *modelEditor="form" />',
    })
    class Kept {
      readonly model = signal(customer());
      readonly form = modelForm(this.model);
    }
    const records: object[] = [];
    const weak = await (async () => {
      const { fixture } = await show(Kept);
      const { model, form } = fixture.componentInstance;
      records.push(model());
      form.contacts[0].value().value.set('c@d');
      records.push(model());
      fixture.destroy();
      return new WeakRef(form());
    })();
    TestBed.resetTestingModule();
    for (let round = 0; round < 20 && weak.deref(); round++) {
      await pause(10);
      await globalThis['gc']({ type: 'major', execution: 'async' });
    }
    expect([weak.deref() === undefined, records.length]).toEqual([true, 2]);
  });
});
