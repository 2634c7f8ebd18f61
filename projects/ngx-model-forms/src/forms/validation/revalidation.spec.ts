import { Component, input, signal } from '@angular/core';
import {
  AbstractControl,
  FormControlStatus,
  FormGroup,
  ReactiveFormsModule,
  StatusChangeEvent,
} from '@angular/forms';
import {
  Compare,
  ModelFormGroup,
  ModelFormsModule,
  ModelRule,
  Remote,
  Required,
} from 'ngx-model-forms';
import { NEVER } from 'rxjs';
import { configure, create, edit, pause, show } from '../../../testing/page';
import { brief, make } from '../../../testing/people';
import { Order, record } from '../../../testing/records';

class Login {
  password = 'a';
  @Compare('password') again = 'a';
  @Required({ on: 'strict' }) note = '';
}

class User {
  @Remote('taken', (name: string) => pause(5).then(() => name !== 'root'), { debounce: 0 })
  name = '';
  other = '';
}

const passes = () => pause(10).then(() => null);

async function settled(control: AbstractControl) {
  for (let turn = 0; turn < 200 && control.pending; turn++) await pause(5);
}

/** Follows a control's streams. The result gives what each said last, and then the truth. */
function follow(control: AbstractControl) {
  const [statuses, events] = [record(control.statusChanges), record(control.events)];
  return () => [
    statuses.at(-1),
    events.filter((it) => it instanceof StatusChangeEvent).at(-1)?.status,
    control.status,
  ];
}

const thrice = (status: FormControlStatus) => [status, status, status];

describe('the streams of a control that the library validates', () => {
  beforeEach(() => configure());

  it('get its new status, and no value', () => {
    const form = create(new Login());
    const { password, again } = form.controls;
    const [events, values] = [record(again.events), record(again.valueChanges)];
    password.setValue('z');
    expect({ events, values }).toEqual({
      events: [new StatusChangeEvent('INVALID', again)],
      values: [],
    });
    password.setValue('a', { emitEvent: false });
    expect({ eventsLength: events.length, valid: again.valid }).toEqual({
      eventsLength: 1,
      valid: true,
    });
  });

  it('end on its status inside a hand-made group, and so do that group’s', async () => {
    const inner = create(new Login());
    const outer = new FormGroup({ inner });
    const last = [follow(inner), follow(outer)];
    outer.patchValue({ inner: { password: 'z' } });
    expect(last.map((it) => it())).toEqual([thrice('INVALID'), thrice('INVALID')]);
    inner.controls.password.setValue('a');
    inner.setScenario('strict');
    expect(last[1]()).toEqual(thrice('INVALID'));
    outer.addAsyncValidators(passes);
    inner.setScenario(null);
    expect(last[1]()).toEqual(thrice('PENDING'));
    await settled(outer);
    expect(last[1]()).toEqual(thrice('VALID'));
  });

  it('end on its status with an asynchronous validator, which a submit does not run again', async () => {
    const form = create(new Login(), { scenario: 'strict' });
    const validator = jasmine.createSpy().and.callFake(passes);
    const last = follow(form);
    form.addAsyncValidators(validator);
    form.setScenario(null);
    expect(last()).toEqual(thrice('PENDING'));
    await settled(form);
    expect({ submitted: await form.submit(() => undefined), last: last() }).toEqual({
      submitted: true,
      last: thrice('VALID'),
    });
    expect(validator).toHaveBeenCalledTimes(1);
  });

  it('end on its status with @Remote beside an asynchronous validator, which keeps its error', async () => {
    const form = create(new User());
    const { name } = form.controls;
    const validator = jasmine.createSpy().and.callFake(passes);
    const last = follow(form);
    name.addAsyncValidators(validator);
    name.setValue('al');
    await settled(form);
    expect({ last: last(), validatorCalls: validator.calls.count() }).toEqual({
      last: thrice('VALID'),
      validatorCalls: 1,
    });
    validator.and.resolveTo({ own: true });
    name.setValue('root', { emitEvent: false });
    await settled(form);
    expect({ last: last(), errors: name.errors }).toEqual({
      last: thrice('INVALID'),
      errors: { taken: true, own: true },
    });
  });

  it('show a distant ancestor’s validator starting when a field with an idle @Remote turns valid', () => {
    class Account {
      @Required({ on: 'strict' }) @Remote('taken', () => NEVER) name = '';
    }
    class Page {
      account = new Account();
    }
    const form = create(new Page(), { scenario: 'strict' });
    const last = follow(form);
    form.addAsyncValidators(() => NEVER);
    form.setScenario(null);
    expect(last()).toEqual(thrice('PENDING'));
  });

  it('emit once for each parent when updateOn is submit, and fields that were left are touched', async () => {
    const { form, page } = await edit(new Login(), { updateOn: 'submit' });
    const values = record(form.valueChanges);
    await page.fill('Password', 'z');
    await page.fill('Again', 'z');
    expect(form.touched).toBeFalse();
    await page.fire(page.all('form')[0], 'submit');
    expect(values).toEqual([{ password: 'z', again: 'z', note: '' }]);
    expect(Object.values(form.controls).map(({ touched }) => touched)).toEqual([true, true, false]);
  });
});

describe('an error from setErrors', () => {
  it('lasts until Angular validates its control, whatever the library does', async () => {
    const form = create(new Login());
    const { password, again } = form.controls;
    again.setErrors({ mine: true });
    password.setValue('z');
    expect(Object.keys(again.errors ?? {})).toEqual(['compare', 'mine']);
    password.setValue('a');
    form.setScenario('other');
    form.setServerErrors([]);
    expect({ submitted: await form.submit(fail), errors: again.errors }).toEqual({
      submitted: false,
      errors: { mine: true },
    });
    again.setValue('a');
    expect(form.valid).toBeTrue();
  });

  it('blocks a submit from the root, and stays on a row that is taken out and put back', async () => {
    const form = create(new Order());
    form.setErrors({ locked: true });
    expect({ submitted: await form.submit(fail), issues: brief(form.issues()) }).toEqual({
      submitted: false,
      issues: [':locked'],
    });
    const { lines } = form.controls;
    const row = lines.at(0);
    row.controls.name.setErrors({ taken: true });
    lines.removeAt(0);
    lines.insert(1, row);
    expect(brief(form.issues())).toEqual(['lines[1].name:taken']);
  });

  it('stays on a field that a model rule also has an issue for', () => {
    @ModelRule('odd', (it: Pair) => (it.a ? [{ path: 'b', message: 'Odd.' }] : []))
    class Pair {
      a = '';
      b = '';
    }
    const form = create(new Pair());
    form.controls.b.setErrors({ mine: true });
    for (const a of ['x', '']) form.controls.a.setValue(a);
    expect(brief(form.issues())).toEqual(['b:mine']);
  });
});

describe('an open check', () => {
  @Component({
    selector: 'model-test-leaving',
    imports: [ReactiveFormsModule, ModelFormsModule],
    template: `
      <form [formGroup]="form()">
        <input formControlName="name" />
        @if (shown()) {
          <ng-container *modelEditor="'other'" />
        }
      </form>
    `,
  })
  class Leaving {
    readonly form = input.required<ModelFormGroup<User>>();
    readonly shown = signal(true);
  }

  beforeEach(() => configure());

  it('goes on when the last editor goes and the page stays', async () => {
    const form = create(new User());
    const { fixture } = await show(Leaving, { form });
    form.controls.name.setValue('al');
    fixture.componentInstance.shown.set(false);
    fixture.detectChanges();
    await settled(form);
    expect(form.status).toBe('VALID');
  });

  it('ends unanswered when the page goes, and is asked again when it is back', async () => {
    const form = create(new User());
    const { fixture } = await show(Leaving, { form });
    form.controls.name.setValue('al');
    fixture.destroy();
    await settled(form);
    expect(form.issues()[0].message).toBe('Name could not be checked. Please try again.');
    await show(Leaving, { form });
    await settled(form);
    expect(form.status).toBe('VALID');
  });

  it('does not leave a removed row pending, and is asked again when the row is back', async () => {
    class Team {
      users = [make(User, { name: 'root' })];
    }
    const { users } = create(new Team()).controls;
    const row = users.at(0);
    users.removeAt(0);
    expect(row.pending).toBeFalse();
    users.push(row);
    expect(users.status).toBe('PENDING');
    await settled(users);
    expect(users.status).toBe('INVALID');
  });
});
