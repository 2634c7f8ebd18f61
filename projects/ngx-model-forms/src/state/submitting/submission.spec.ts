import { Component, ErrorHandler, input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  Compare,
  Custom,
  Display,
  Hidden,
  ModelFormGroup,
  ModelFormsModule,
  ModelRule,
  Remote,
  Required,
} from 'ngx-model-forms';
import { NEVER, Subject, tap, timer } from 'rxjs';
import { configure, create, pause, show } from '../../../testing/page';
import { Address, brief, make } from '../../../testing/people';
import { Order, refusal } from '../../../testing/records';
import { describeOnReactiveForms, itOnReactiveForms } from '../../../testing/reactive-only';

class User {
  @Remote('taken', () => pause().then(() => true), { debounce: 0 }) name = '';
}

describe('a submit and its record', () => {
  beforeEach(() => configure());

  itOnReactiveForms(
    'saves nothing if a load or a reset comes while it waits for a check',
    async () => {
      for (const interrupt of [
        (form) => form.load(make(User, { name: 'b' })),
        (form) => form.reset(),
      ]) {
        const form = create(new User());
        form.controls.name.setValue('a');
        const submitted = form.submit(fail);
        interrupt(form);
        expect({ submitting: form.submitting(), submitted: await submitted }).toEqual({
          submitting: false,
          submitted: false,
        });
      }
    },
  );

  it('ends at a load, lets its request finish, and puts no late error on the next record', async () => {
    const form = create(new Order());
    const reported = spyOn(TestBed.inject(ErrorHandler), 'handleError');
    const outage = new Error('down');
    for (const error of [refusal('title'), outage]) {
      const response = new Subject();
      const submitted = form.submit(() => response);
      form.load(make(Order, { title: 'Next' }));
      expect({
        formSubmitted: await form.submit(() => 1),
        submitted: await submitted,
        observed: response.observed,
      }).toEqual({
        formSubmitted: true,
        submitted: false,
        observed: true,
      });
      response.error(error);
      await pause();
      expect({ valid: form.valid, issues: form.issues() }).toEqual({ valid: true, issues: [] });
    }
    expect(reported).toHaveBeenCalledOnceWith(outage);
  });

  it('succeeds when its own action loads or resets to what was saved', async () => {
    const form = create(new Order());
    const actions = [
      (saved: Order) => form.load(saved),
      (saved: Order) => pause().then(() => form.load(saved)),
      (saved: Order) => timer(0).pipe(tap(() => form.load(saved))),
      () => pause().then(() => (form.reset(form.getRawValue()), pause(5))),
    ];
    for (const action of actions) expect(await form.submit(action)).toBeTrue();
  });

  it('puts a late error on the row that was sent, and on no other row or value', async () => {
    const cases: [(form: ModelFormGroup<Order>) => void, string, boolean][] = [
      [({ controls }) => controls.lines.move(1, 0), 'lines[0].name', false],
      [({ controls }) => controls.lines.removeAt(0), 'lines[0].name', false],
      [({ controls }) => controls.lines.removeAt(1), '', true],
      [(form) => form.get('lines.1.name')?.setValue('new'), 'lines[1].name', true],
    ];
    for (const [meanwhile, path, valid] of cases) {
      const form = create(new Order());
      const submitted = form.submit(() =>
        pause().then(() => Promise.reject(refusal('lines[1].name'))),
      );
      meanwhile(form);
      expect({
        submitted: await submitted,
        issues: brief(form.issues()),
        valid: form.valid,
      }).toEqual({
        submitted: false,
        issues: [`${path}:server`],
        valid,
      });
    }
  });

  it('gives up on a control that stays pending', async () => {
    jasmine.clock().install();
    try {
      const form = create(new Order());
      form.controls.title.addAsyncValidators(() => NEVER);
      form.controls.title.updateValueAndValidity();
      const submitted = form.submit(fail);
      jasmine.clock().tick(10_000);
      expect({ submitted: await submitted, submitting: form.submitting() }).toEqual({
        submitted: false,
        submitting: false,
      });
    } finally {
      jasmine.clock().uninstall();
    }
  });

  it('goes by every control, where onlySelf has left the parents behind', async () => {
    const form = create(new Order());
    const { name } = form.controls.lines.at(0).controls;
    name.setValue('', { onlySelf: true });
    expect(await form.submit(fail)).toBeFalse();
    name.setValue('a', { onlySelf: true });
    expect(await form.submit(() => undefined)).toBeTrue();
  });

  it('can be started by a subscriber, in the middle of a change', async () => {
    const form = create(make(Order, { title: '' }));
    const results: Promise<boolean>[] = [];
    form.controls.title.valueChanges.subscribe(() => results.push(form.submit(() => undefined)));
    form.controls.title.setValue('Typed');
    expect(await Promise.all(results)).toEqual([true]);
  });

  it('focuses the first invalid field that can be seen', async () => {
    @Component({
      selector: 'model-test-tabs',
      imports: [ModelFormsModule],
      template: `
        <div hidden><ng-container *modelEditor="form().get('home')" /></div>
        <ng-container *modelEditor="form().get('work')" />
      `,
    })
    class Tabs {
      readonly form = input.required<ModelFormGroup<object>>();
    }
    class Places {
      home = new Address();
      work = new Address();
    }
    const form = create(new Places());
    const page = await show(Tabs, { form });
    await form.submit(fail);
    expect(document.activeElement).toBe(page.input('City', 1));
  });
});

describeOnReactiveForms('a callback that throws', () => {
  const long = ({ text }: { text: string | null }) => (text as string).length > 3;
  class Base {
    text: string | null = 'x';
    @Compare('text') before = 'x';
  }
  @ModelRule('short', (it: InModelRule) => (long(it) ? [{ message: 'Long.' }] : []))
  class InModelRule extends Base {}
  class InRule extends Base {
    @Custom('short', (_, it: InRule) => !long(it)) other = '';
  }
  class InCondition extends Base {
    @Required({ when: long }) other = '';
  }
  class InHidden extends Base {
    @Hidden(long) other = '';
  }
  class InGetter extends Base {
    @Display('Long') get isLong() {
      return long(this);
    }
  }

  for (const type of [InModelRule, InRule, InCondition, InHidden, InGetter]) {
    it(`${type.name}: reaches the app, blocks, and leaves the rest validated`, async () => {
      class Model extends (type as typeof Base) {
        @Compare('text') after = 'x';
      }
      const form = create(new Model());
      const { text, before, after } = form.controls;
      expect(() => text.setValue(null)).toThrowError(TypeError);
      expect({
        beforeValid: before.valid,
        afterValid: after.valid,
        formValue: form.value.text,
      }).toEqual({ beforeValid: false, afterValid: false, formValue: null });
      for (const control of [before, after]) control.setErrors(null);
      expect({ valid: form.valid, rules: form.issues().map(({ rule }) => rule) }).toEqual({
        valid: false,
        rules: ['ruleFailed'],
      });
      await expectAsync(form.submit(fail)).toBeRejectedWithError(TypeError);
      text.setValue('x');
      expect(await form.submit(() => undefined)).toBeTrue();
      expect(() => form.load(make(Model, { text: null }))).toThrowError(TypeError);
      expect({
        formValid: form.valid,
        afterValid: after.valid,
        formValue: form.value.text,
      }).toEqual({ formValid: false, afterValid: false, formValue: null });
    });
  }

  it('blocks in a validator of the app’s too, which Angular would take for a pass', async () => {
    const form = create(new Order());
    const { title } = form.controls;
    title.addValidators(({ value }) => JSON.parse(value));
    expect(() => title.setValue('{')).toThrowError(SyntaxError);
    await expectAsync(form.submit(fail)).toBeRejectedWithError(SyntaxError);
  });
});
