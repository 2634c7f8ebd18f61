import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  ErrorHandler,
  forwardRef,
  inject,
  input,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  ControlValueAccessor,
  FormControl,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  NgControl,
  ReactiveFormsModule,
} from '@angular/forms';
import {
  DataType,
  Display,
  Hidden,
  lazy,
  ModelField,
  ModelFormGroup,
  ModelFormsModule,
  Options,
  provideModelForms,
  Required,
  UIHint,
  withEditors,
  withErrorVisibility,
  withFieldWrapper,
  withTypeEditor,
} from 'ngx-model-forms';
import { configure, create, edit, FormHost, pause, show } from '../../testing/page';
import { Address, Customer, make, Person, Receiver, Sender, UsAddress } from '../../testing/people';

@Directive()
class Editor {
  readonly field = input.required<ModelField>();
}

@Component({ selector: 'model-test-named', template: '[{{ field().hint() }}]' })
class Named extends Editor {}

@Component({
  selector: 'model-test-person',
  imports: [ModelFormsModule],
  template: '[person]<ng-container *modelEditor="field().control" />',
})
class PersonEditor extends Editor {}

@Component({
  selector: 'model-test-sender',
  imports: [ModelFormsModule],
  template: `[sender]<ng-container *modelEditor="'address1'" />`,
})
class SenderEditor extends Editor {}

@Component({
  selector: 'model-test-target',
  imports: [ReactiveFormsModule, ModelFormsModule],
  template: `
    <form [formGroup]="form()">
      <small *modelEditor="target(); hint: hint(); let field">({{ field.label() }})</small>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Target {
  readonly form = input.required<ModelFormGroup<object>>();
  readonly target = input.required<string | FormControl | null>();
  readonly hint = input<string>();
}

describe('*modelEditor', () => {
  it('renders one template for each runtime class, with no providers', async () => {
    configure();
    const { form, page } = await edit<Person>(new Sender());
    form.markAllAsTouched();
    await page.settle();
    expect(page.texts('label')).toEqual(['Full name', 'Address Line One']);
    expect(page.texts('.mf-summary li')).toEqual([
      'Full name is required.',
      'Address Line One is required.',
    ]);
    form.load(make(Receiver, { fullName: 'Al' }));
    await page.settle();
    expect([
      page.input('Address Line 1').tagName,
      page.texts('.mf-summary'),
      page.texts('output'),
    ]).toEqual(['INPUT', [], ['true']]);
  });

  it('follows a changed control, path, hint and form, with its own content after the editor', async () => {
    configure();
    const form = create(make(Customer, { address: make(Address, { city: 'Rome' }) }));
    const page = await show(Target, { form, target: form.controls.name });
    const set = (name: string, value: unknown) => (
      page.fixture.componentRef.setInput(name, value),
      page.fixture.detectChanges()
    );
    expect(page.all('form > *').map(({ tagName }) => tagName)).toEqual(['MODEL-FIELD', 'SMALL']);
    set('target', 'address.city');
    set('hint', 'MultiLine');
    expect([page.text, page.input('City').tagName, page.input('City').value]).toEqual([
      'City(City)',
      'TEXTAREA',
      'Rome',
    ]);
    set('form', create(make(Customer, { address: make(Address, { city: 'Oslo' }) })));
    form.controls.address.controls.city.setValue('Stale');
    await page.settle();
    expect(page.all('textarea').map(({ value }) => value)).toEqual(['Oslo']);
  });

  it('says what to do with null, a foreign control or an unknown path', async () => {
    configure();
    const rendering = (target: unknown) => () => {
      const fixture = TestBed.createComponent(Target);
      fixture.componentRef.setInput('form', create(new Customer()));
      fixture.componentRef.setInput('target', target);
      try {
        fixture.detectChanges();
      } finally {
        fixture.destroy();
      }
    };
    expect(rendering(null)).toThrowError(/needs a control made by ModelFormFactory.*got null.*@if/);
    expect(rendering(new FormControl())).toThrowError(/inject\(ModelFormFactory\)\.create/);
    expect(rendering('nmae')).toThrowError(
      /Customer\w* has no field "nmae".*name, address, contacts, tags/,
    );
  });

  it('lays out piece by piece, beside formControlName, naming only ids that exist', async () => {
    @Component({
      selector: 'model-test-pieces',
      imports: [ReactiveFormsModule, ModelFormsModule],
      template: `
        <form [formGroup]="form">
          <label [modelLabel]="form.controls.city"></label>
          <ng-container *modelEditor="form.controls.city; bare: true" />
          @if (errors()) {
            <model-errors [for]="form.controls.city" />
          }
          <input class="own" formControlName="zip" />
          <button type="reset">Reset</button>
        </form>
      `,
    })
    class Pieces {
      readonly form = create(make(Address, { zip: '1' }));
      readonly errors = signal(false);
    }
    configure();
    const page = await show(Pieces);
    const { form, errors } = page.fixture.componentInstance;
    await page.fill('City', '');
    expect(page.described('City')).toBe('');
    errors.set(true);
    await page.settle();
    expect(page.described('City')).toBe('City is required.');
    form.load(make(UsAddress, { city: 'a', zip: '2' }));
    await page.type('City', 'b');
    await page.click('Reset');
    expect(page.all('input').map(({ value }) => value)).toEqual(['a', '2']);
  });

  it('follows labels, hints and visibility that read the model', async () => {
    const labelled = jasmine.createSpy();
    class Row {
      name = 'Age';
      kind = 'text';
      @Required()
      @Display((row) => (labelled(), row.name))
      @UIHint((row) => row.kind)
      @Hidden((row) => row.kind === 'none')
      value = '';
    }
    configure();
    const { form, page } = await edit(new Row());
    labelled.calls.reset();
    await page.type('Kind', 'number');
    await page.type('Age', '1,000');
    expect([form.value.value, labelled.calls.count()]).toEqual(['1000', 0]);
    await page.fill('Age', '');
    await page.type('Name', 'Height');
    expect(page.described('Height')).toBe('Height is required.');
    form.controls.kind.setValue('none');
    await page.settle();
    expect([page.texts('label'), form.valid]).toEqual([['Name', 'Kind'], true]);
  });

  it('puts a group’s fields in one fieldset', async () => {
    class Model {
      @Display({ group: 'G' }) a = '';
      b = '';
      @Display({ group: 'G' }) c = '';
    }
    configure();
    const { page } = await edit(new Model());
    expect([page.texts('legend'), page.texts('fieldset label'), page.texts('label')]).toEqual([
      ['G'],
      ['A', 'C'],
      ['A', 'C', 'B'],
    ]);
  });

  it('does not validate while it renders', async () => {
    configure();
    const form = create(new Sender());
    @Component({
      selector: 'model-test-plain',
      imports: [ModelFormsModule],
      template: '<ng-container *modelEditor="form" />',
    })
    class Plain {
      readonly form = form;
    }
    const validator = jasmine.createSpy().and.returnValue(null);
    form.addValidators(validator);
    const page = await show(Plain);
    expect([page.all('label').length, validator.calls.count()]).toEqual([2, 0]);
  });

  it('keeps ids unique across forms', async () => {
    configure();
    const ids: string[] = [];
    for (const model of [new Sender(), new Sender()])
      ids.push(...(await edit(model)).page.all('[id]').map(({ id }) => id));
    expect(new Set(ids).size).toBe(8);
  });

  it('lets a destroyed form be collected', async () => {
    configure();
    const weak = await (async () => {
      const { form, page } = await edit(new Sender());
      page.fixture.componentRef.setInput('form', create(new Receiver()));
      page.fixture.detectChanges();
      page.fixture.componentRef.setInput('form', create(new Receiver()));
      page.fixture.detectChanges();
      return new WeakRef(form.controls.fullName);
    })();
    for (let round = 0; round < 20 && weak.deref(); round++) {
      await pause(10);
      await globalThis['gc']({ type: 'major', execution: 'async' });
    }
    expect(weak.deref() === undefined).toBeTrue();
  });
});

describe('the resolution order', () => {
  it('is the directive’s hint, @UIHint, options, then the data type', async () => {
    configure(withEditors({ Mine: Named, hinted: Named, select: Named, money: Named }));
    class Model {
      @UIHint('HINTED') @Options([]) @DataType('money') a = 0;
      @Options([]) @DataType('money') b = 0;
      @DataType('money') c = 0;
      @DataType('unheard-of') d = '';
    }
    const { form, page } = await edit(new Model());
    expect([page.texts('model-test-named'), page.all('input').length]).toEqual([
      ['[hinted]', '[select]', '[money]'],
      1,
    ]);
    expect((await show(Target, { form, target: 'a', hint: 'mine' })).text).toContain('[mine]');
  });

  it('then takes the class, then each base, and never recurses', async () => {
    configure(withTypeEditor(Person, PersonEditor), withTypeEditor(Sender, SenderEditor));
    class Parcel {
      from: Person = new Sender();
      to: Person = new Receiver();
    }
    const { form, page } = await edit(new Parcel());
    expect(page.texts('fieldset').map((text) => text.replace(/ /g, ''))).toEqual([
      'From[sender]AddressLineOne',
      'To[person]FullnameAddressLine1',
    ]);
    form.controls.to.changeType(Sender);
    await page.settle();
    expect(page.all('model-test-sender').length).toBe(2);
  });

  it('warns once of an unknown hint, and falls through', async () => {
    configure();
    const warn = spyOn(console, 'warn');
    class Model {
      @UIHint('nope') a = true;
      @UIHint('nope') b = true;
    }
    const { page } = await edit(new Model());
    expect(page.all('[type=checkbox]').length).toBe(2);
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringMatching(/"nope", on \w*Model\w*\.a/));
  });

  it('adds a component’s providers to the module’s', async () => {
    TestBed.configureTestingModule({
      imports: [ModelFormsModule.forRoot(withEditors({ outer: Named }))],
    });
    configure();
    class Model {
      @UIHint('outer') a = '';
      @UIHint('inner') b = '';
    }
    @Component({
      selector: 'model-test-inner',
      imports: [FormHost],
      providers: [provideModelForms(withEditors({ inner: Named }))],
      template: '<model-test-form [form]="form" />',
    })
    class Inner {
      readonly form = create(new Model());
    }
    expect((await show(Inner)).texts('model-test-named')).toEqual(['[outer]', '[inner]']);
  });

  it('loads a lazy editor once, and reports a failed load', async () => {
    const load = jasmine.createSpy().and.resolveTo(Named);
    configure(
      withEditors({
        good: lazy(load),
        bad: lazy(() => Promise.reject(new Error('offline'))),
        unused: lazy(fail as never),
      }),
    );
    const reported = spyOn(TestBed.inject(ErrorHandler), 'handleError');
    class Model {
      @UIHint('good') a = '';
      @UIHint('good') b = '';
      @UIHint('bad') c = 'kept';
    }
    const { page } = await edit(new Model());
    expect([page.texts('model-test-named'), load.calls.count(), page.input('C').value]).toEqual([
      ['[good]', '[good]'],
      1,
      'kept',
    ]);
    expect(reported).toHaveBeenCalledOnceWith(
      jasmine.objectContaining({ message: jasmine.stringMatching(/failed to load.*offline/) }),
    );
  });
});

describe('an app’s own components', () => {
  @Directive()
  class Accessor implements ControlValueAccessor {
    value = 0;
    disabled = false;
    changed!: (value: number) => void;
    touched!: () => void;
    writeValue(value: number) {
      this.value = value;
    }
    registerOnChange(changed) {
      this.changed = changed;
    }
    registerOnTouched(touched) {
      this.touched = touched;
    }
    setDisabledState(disabled: boolean) {
      this.disabled = disabled;
    }
  }
  const template =
    '<button type="button" aria-label="More" [disabled]="disabled" (click)="changed(value = value + 1); touched()">{{ value }}</button>';

  @Component({
    selector: 'model-test-provided',
    template,
    changeDetection: ChangeDetectionStrategy.OnPush,
    providers: [
      { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => Provided), multi: true },
      {
        provide: NG_VALIDATORS,
        useValue: ({ value }) => (value > 1 ? { tooMany: 'Too many' } : null),
        multi: true,
      },
    ],
  })
  class Provided extends Accessor {}

  @Component({ selector: 'model-test-injecting', template })
  class Injecting extends Accessor {
    constructor() {
      super();
      inject(NgControl, { self: true }).valueAccessor = this;
    }
  }

  class Review {
    @UIHint('stars') stars = 1;
  }

  for (const [name, component] of Object.entries({
    'provides itself': Provided,
    'injects NgControl': Injecting,
  })) {
    it(`takes a ControlValueAccessor that ${name}`, async () => {
      configure(withEditors({ stars: component }));
      const { form, page } = await edit(new Review());
      await page.click('More');
      expect([form.value.stars, form.dirty, form.touched, form.valid]).toEqual([
        2,
        true,
        true,
        component === Injecting,
      ]);
      form.reset();
      form.disable();
      await page.settle();
      expect([
        page.button('More').textContent,
        page.button('More').disabled,
        page.all('[role=group]')[0].ariaLabel,
      ]).toEqual(['1', true, 'Stars']);
    });
  }

  it('wraps fields in an app’s layout, and shows errors by its policy', async () => {
    @Component({
      selector: 'model-test-wrapper',
      imports: [ModelFormsModule],
      template: `
        <label [modelLabel]="field().control"></label>
        <ng-container *modelEditor="field().control; bare: true" />
        <p [modelDescription]="field().control"></p>
        <model-errors [for]="field().control" />
      `,
    })
    class Wrapper extends Editor {}
    configure(
      withFieldWrapper(Wrapper),
      withErrorVisibility(({ control }) => control.dirty),
    );
    class Model {
      @Required() @Display({ description: 'Help.' }) a = 'x';
    }
    const page = await show(Target, { form: create(new Model()), target: 'a', hint: 'multiline' });
    await page.type('A', '');
    expect([
      page.all('model-test-wrapper textarea').length,
      page.all('model-field'),
      page.described('A'),
    ]).toEqual([1, [], 'Help. A is required.']);
  });
});
