import { Component, ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  DataType,
  lazy,
  ModelFormsModule,
  Options,
  provideModelForms,
  UIHint,
  withEditors,
  withTypeEditor,
} from 'ngx-model-forms';
import { configure, create, edit, FormHost, show } from '../../../testing/page';
import { Person, Receiver, Sender } from '../../../testing/people';
import { Editor, Target } from '../../../testing/editor-hosts';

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
    expect({
      namedEditors: page.texts('model-test-named'),
      inputLength: page.all('input').length,
    }).toEqual({
      namedEditors: ['[hinted]', '[select]', '[money]'],
      inputLength: 1,
    });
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
    expect({
      namedEditors: page.texts('model-test-named'),
      loadCalls: load.calls.count(),
      cValue: page.input('C').value,
    }).toEqual({
      namedEditors: ['[good]', '[good]'],
      loadCalls: 1,
      cValue: 'kept',
    });
    expect(reported).toHaveBeenCalledOnceWith(
      jasmine.objectContaining({ message: jasmine.stringMatching(/failed to load.*offline/) }),
    );
  });
});
