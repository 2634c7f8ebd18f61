import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { Display, Hidden, ModelFormsModule, Required, UIHint } from 'ngx-model-forms';
import { configure, create, edit, pause, show } from '../../testing/page';
import { Address, Customer, make, Person, Receiver, Sender, UsAddress } from '../../testing/people';
import { Target } from '../../testing/editor-hosts';
import { itOnReactiveForms } from '../../testing/reactive-only';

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
    expect({
      tagName: page.input('Address Line 1').tagName,
      summary: page.texts('.mf-summary'),
      output: page.texts('output'),
    }).toEqual({ tagName: 'INPUT', summary: [], output: ['true'] });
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
    expect({
      text: page.text,
      cityTag: page.input('City').tagName,
      city: page.input('City').value,
    }).toEqual({
      text: 'City(City)',
      cityTag: 'TEXTAREA',
      city: 'Rome',
    });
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

  itOnReactiveForms(
    'lays out piece by piece, beside formControlName, naming only ids that exist',
    async () => {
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
    },
  );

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
    expect({ value: form.value.value, labelledCalls: labelled.calls.count() }).toEqual({
      value: '1000',
      labelledCalls: 0,
    });
    await page.fill('Age', '');
    await page.type('Name', 'Height');
    expect(page.described('Height')).toBe('Height is required.');
    form.controls.kind.setValue('none');
    await page.settle();
    expect({ label: page.texts('label'), valid: form.valid }).toEqual({
      label: ['Name', 'Kind'],
      valid: true,
    });
  });

  it('puts a group’s fields in one fieldset', async () => {
    class Model {
      @Display({ group: 'G' }) a = '';
      b = '';
      @Display({ group: 'G' }) c = '';
    }
    configure();
    const { page } = await edit(new Model());
    expect({
      legend: page.texts('legend'),
      fieldsetLabel: page.texts('fieldset label'),
      label: page.texts('label'),
    }).toEqual({
      legend: ['G'],
      fieldsetLabel: ['A', 'C'],
      label: ['A', 'C', 'B'],
    });
  });

  itOnReactiveForms('does not validate while it renders', async () => {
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
    expect({
      labelLength: page.all('label').length,
      validatorCalls: validator.calls.count(),
    }).toEqual({ labelLength: 2, validatorCalls: 0 });
  });

  it('keeps ids unique across forms', async () => {
    configure();
    const ids: string[] = [];
    for (const model of [new Sender(), new Sender()])
      ids.push(...(await edit(model)).page.all('[id]').map(({ id }) => id));
    expect(new Set(ids).size).toBe(8);
  });

  itOnReactiveForms('lets a destroyed form be collected', async () => {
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
