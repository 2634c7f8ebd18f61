import { HttpErrorResponse } from '@angular/common/http';
import {
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  InjectionToken,
  runInInjectionContext,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { List, MinLength, ModelFormFactory, Remote } from 'ngx-model-forms';
import { Observable, of, Subject, throwError } from 'rxjs';
import { configure, create, edit, pause } from '../../../testing/page';
import { brief, make, Sender } from '../../../testing/people';
import { itOnReactiveForms } from '../../../testing/reactive-only';

let calls: { value: string; signal: AbortSignal; answer: Subject<boolean | string> }[];
const SUFFIX = new InjectionToken('suffix', { factory: () => '' });

function ask(value: string, signal: AbortSignal) {
  const answer = new Subject<boolean | string>();
  calls.push({ value: value + inject(SUFFIX), signal, answer });
  return answer;
}

class Account {
  realm = '';
  note = '';
  @MinLength(2)
  @Remote('taken', (name, model, signal) => ask(model.realm + name, signal), { debounce: 0 })
  name = '';
}
class Slow {
  @Remote('taken', (name, _, signal) => ask(name, signal), { debounce: 300, timeout: 1000 }) name =
    '';
}

async function flush() {
  for (let turn = 0; turn < 10; turn++) await Promise.resolve();
}

describe('@Remote in a form', () => {
  beforeEach(() => {
    calls = [];
    configure();
  });

  itOnReactiveForms('is pending, then takes the newest answer only', async () => {
    const form = create(new Account());
    const statuses: string[] = [];
    form.statusChanges.subscribe((status) => statuses.push(status));
    for (const name of ['x', 'old', 'new']) form.controls.name.setValue(name);
    expect(
      calls.map(({ value, signal, answer }) => [value, signal.aborted, answer.observed]),
    ).toEqual([
      ['old', true, false],
      ['new', false, true],
    ]);
    calls[1].answer.next('Taken');
    calls[0].answer.next(true);
    await flush();
    expect(statuses).toEqual(['INVALID', 'PENDING', 'PENDING', 'INVALID']);
    expect(form.issues()).toEqual([
      { path: 'name', rule: 'taken', message: 'Taken', severity: 'error', source: 'remote' },
    ]);
  });

  it('asks again only when something that it read changes', async () => {
    const { form, page } = await edit(make(Account, { name: 'al' }));
    expect(page.described('Name')).toBe('Checking…');
    calls[0].answer.next(true);
    await page.settle();
    await page.type('Note', 'x');
    form.controls.name.updateValueAndValidity();
    expect({
      callsLength: calls.length,
      description: page.described('Name'),
      output: page.texts('output'),
    }).toEqual({ callsLength: 1, description: '', output: ['true'] });
    // Not `type`: under zone.js the page is not stable until the new check has ended.
    Object.assign(page.input('Realm'), { value: 'r/' }).dispatchEvent(new Event('input'));
    expect({ calls1Value: calls[1].value, pending: form.pending }).toEqual({
      calls1Value: 'r/al',
      pending: true,
    });
  });

  describe('with timers', () => {
    beforeEach(() => jasmine.clock().install());
    afterEach(() => jasmine.clock().uninstall());

    it('debounces, times out, blocks the submit, and tries again on the next', async () => {
      const form = create(new Slow());
      const action = jasmine.createSpy();
      form.controls.name.setValue('a');
      jasmine.clock().tick(299);
      form.controls.name.setValue('ab');
      jasmine.clock().tick(299);
      expect(calls).toEqual([]);
      const first = form.submit(action);
      expect(calls.length).withContext('a submit does not wait for the debounce').toBe(1);
      jasmine.clock().tick(1000);
      expect({
        submitted: await first,
        aborted: calls[0].signal.aborted,
        message: form.issues()[0].message,
      }).toEqual({
        submitted: false,
        aborted: true,
        message: 'Checking Name took too long. Please try again.',
      });
      const second = form.submit(action);
      calls[1].answer.error(new Error('down'));
      expect({ second: await second, message: form.issues()[0].message }).toEqual({
        second: false,
        message: 'Name could not be checked. Please try again.',
      });
      const third = form.submit(action);
      calls[2].answer.next(true);
      expect({ third: await third, actionCalls: action.calls.count() }).toEqual({
        third: true,
        actionCalls: 1,
      });
    });

    it('leaves no timer or request behind a removed row, a disabled field or a load', () => {
      class Team {
        @List(() => Slow) members = ['a', 'b', 'c'].map((name) => make(Slow, { name }));
      }
      const form = create(new Team());
      form.controls.members.removeAt(0);
      jasmine.clock().tick(300);
      form.controls.members.at(0).disable();
      form.load(make(Team, { members: [] }));
      expect(
        calls.map(({ value, signal, answer }) => [value, signal.aborted, answer.observed]),
      ).toEqual([
        ['b', true, false],
        ['c', true, false],
      ]);
      expect(form.valid).toBeTrue();
    });
  });

  it('injects from the creator, and stops when that is destroyed', async () => {
    const owner = createEnvironmentInjector(
      [{ provide: SUFFIX, useValue: '!' }],
      TestBed.inject(EnvironmentInjector),
    );
    const form = runInInjectionContext(owner, () =>
      inject(ModelFormFactory).create(make(Account, { name: 'al' })),
    );
    const action = jasmine.createSpy();
    const submitted = form.submit(action);
    owner.destroy();
    expect({
      calls0Value: calls[0].value,
      aborted: calls[0].signal.aborted,
      submitted: await submitted,
      actionCalls: action.calls.count(),
    }).toEqual({ calls0Value: 'al!', aborted: true, submitted: false, actionCalls: 0 });
  });

  itOnReactiveForms('stops when its last view goes, and goes on at a submit', async () => {
    const { form, page } = await edit(make(Account, { name: 'al' }));
    page.fixture.destroy();
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true]);
    const submitted = form.submit(() => undefined);
    calls[1].answer.next(true);
    expect(await submitted).toBeTrue();
  });
});

describe('submit', () => {
  const valid = () => make(Sender, { fullName: 'Al', address1: 'Here' });
  beforeEach(() => configure());

  it('shows the errors and focuses the first invalid field', async () => {
    const { form, page } = await edit(make(Sender, { fullName: 'Al' }));
    expect(await form.submit(fail)).toBeFalse();
    await page.settle();
    expect(document.activeElement).toBe(page.input('Address Line One'));
    expect(page.described('Address Line One')).toBe('Address Line One is required.');
  });

  it('takes a value, a promise or an observable, and ignores a second click', async () => {
    const form = create(valid());
    for (const result of [1, pause(), of(1), of()]) {
      const action = jasmine.createSpy().and.returnValue(result);
      const [first, second] = [form.submit(action), form.submit(action)];
      expect({
        submittingBefore: form.submitting(),
        secondSubmitted: await second,
        firstSubmitted: await first,
        submittingAfter: form.submitting(),
      }).toEqual({
        submittingBefore: true,
        secondSubmitted: false,
        firstSubmitted: true,
        submittingAfter: false,
      });
      expect(action).toHaveBeenCalledOnceWith(valid());
    }
  });

  it('puts a 400 or 422 on the fields, and rethrows the rest', async () => {
    for (const status of [400, 422]) {
      const form = create(valid());
      const response = new HttpErrorResponse({ status, error: { errors: { FullName: ['No'] } } });
      expect({
        submitted: await form.submit(() => throwError(() => response)),
        issues: brief(form.issues()),
      }).toEqual({
        submitted: false,
        issues: ['fullName:server'],
      });
    }
    const form = create(valid());
    form.controls.fullName.setValue('Typed');
    const outage = new HttpErrorResponse({ status: 500 });
    await expectAsync(form.submit(() => Promise.reject(outage))).toBeRejectedWith(outage);
    expect({
      fullName: form.value.fullName,
      submitting: form.submitting(),
      issues: form.issues(),
    }).toEqual({ fullName: 'Typed', submitting: false, issues: [] });
  });

  it('fails when the action sets server errors itself', async () => {
    const form = create(valid());
    expect(await form.submit(() => form.setServerErrors({ title: 'No' }))).toBeFalse();
  });

  it('unsubscribes when its owner is destroyed', async () => {
    const injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
    const teardown = jasmine.createSpy();
    const submitted = create(valid(), { injector }).submit(() => new Observable(() => teardown));
    injector.destroy();
    expect({ submitted: await submitted, teardownCalls: teardown.calls.count() }).toEqual({
      submitted: false,
      teardownCalls: 1,
    });
  });
});
