import { HttpErrorResponse } from '@angular/common/http';
import { Component, createEnvironmentInjector, EnvironmentInjector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { form as plainForm, submit } from '@angular/forms/signals';
import { MatStepperModule } from '@angular/material/stepper';
import { ModelEditor, rebase, Remote, Required } from 'ngx-model-forms';
import { modelForm, serverErrors, submitModel } from 'ngx-model-forms/signals';
import { configureMaterial, describeEditors } from '../testing/editor-sets';
import { pause, show } from '../testing/page';
import { Customer, customer, make, Sender } from '../testing/people';
import { errorsIn, open, openPage } from '../testing/signal-forms/page';

let answer: (verdict: true | string) => void;

class Account {
  @Required()
  @Remote('taken', () => new Promise<true | string>((resolve) => (answer = resolve)), {
    debounce: 5000,
  })
  name = '';
  age = 1;
}

const sender = () => make(Sender, { fullName: 'Al', address1: 'Here' });

const refusal = (errors: object) => new HttpErrorResponse({ status: 422, error: { errors } });

describeEditors('[formRoot] with a submission', () => {
  it('waits for an open check, and gives a function the model', async () => {
    const submission = jasmine.createSpy();
    const { form, page } = await openPage(new Account(), { submission });
    await page.type('Name', 'al');
    await page.click('Save');
    expect([form().submitting(), submission.calls.count()]).toEqual([true, 0]);
    answer(true);
    await page.settle();
    expect(submission).toHaveBeenCalledOnceWith(make(Account, { name: 'al' }));
    expect(form().submitting()).toBeFalse();
  });

  it('is blocked by unreadable text, which gets the focus', async () => {
    const onInvalid = jasmine.createSpy();
    const { form, page } = await openPage(new Account(), {
      submission: { action: fail as never, onInvalid },
    });
    await page.type('Name', 'al');
    await page.type('Age', '1x');
    const submitted = submit(form);
    answer(true);
    expect(await submitted).toBeFalse();
    expect(document.activeElement).toBe(page.input('Age'));
    expect(onInvalid).toHaveBeenCalledTimes(1);
    await page.type('Age', '2');
    expect(errorsIn(form)).toEqual([]);
  });

  it('shows the errors that Angular’s kind of action gives', async () => {
    const { form, page } = await openPage(sender(), {
      submission: {
        action: async (field) => ({ kind: 'taken', message: 'Taken.', fieldTree: field.fullName }),
      },
    });
    expect(await submit(form)).toBeFalse();
    await page.settle();
    expect(page.described('Full name')).toBe('Taken.');
    await page.type('Full name', 'Bo');
    expect(page.described('Full name')).toBe('');
  });

  it('puts a refusal on its fields, and lets a general error block nothing', async () => {
    const answers = [refusal({ FullName: ['Taken.'] }), refusal({ '': ['Try again.'] })];
    const submission = () => (answers.length ? Promise.reject(answers.shift()) : undefined);
    const { form, page } = await openPage(sender(), { submission });
    expect(await submit(form)).toBeFalse();
    expect(errorsIn(form.fullName)).toEqual(['server: Taken.']);
    await page.fill('Full name', 'Bo');
    await page.click('Save');
    expect([page.texts('.mf-summary li'), form().valid()]).toEqual([['Try again.'], true]);
    expect(await submit(form)).toBeTrue();
  });
});

describe('submitModel', () => {
  beforeEach(() => configureMaterial());

  it('runs one submit at a time, and rethrows a failure that is no refusal', async () => {
    const { form } = open(sender());
    const first = submitModel(form, () => pause(5).then(() => Promise.reject(new Error('Down'))));
    expect([form().submitting(), await submitModel(form, fail)]).toEqual([true, false]);
    await expectAsync(first).toBeRejectedWithError('Down');
    expect(form().submitting()).toBeFalse();
  });

  it('finishes a save whose page has gone meanwhile', async () => {
    const injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
    const { model, form } = open(make(Customer, { name: 'Al' }), { injector });
    const submitted = submitModel(form, async (sent) => {
      injector.destroy();
      await pause();
      rebase(form, customer(), { from: sent });
    });
    expect([await submitted, model()]).toEqual([true, customer()]);
  });

  it('and its companions name the mend for a form that is not a model’s', async () => {
    const form = TestBed.runInInjectionContext(() => plainForm(signal({ name: '' })));
    const mend = /needs a field of a form that modelForm\(\) made/;
    await expectAsync(submitModel(form, fail)).toBeRejectedWithError(mend);
    expect(() => serverErrors(form, [])).toThrowError(mend);
  });

  it('is not needed for a Material step to show its errors', async () => {
    @Component({
      selector: 'model-test-steps',
      imports: [MatStepperModule, ModelEditor],
      template: `
        <mat-stepper linear>
          <mat-step [stepControl]="form.fullName">
            <ng-container *modelEditor="form.fullName" />
            <button matStepperNext>Next</button>
          </mat-step>
          <mat-step />
        </mat-stepper>
      `,
    })
    class Steps {
      readonly form = modelForm(signal(new Sender()));
    }
    const page = await show(Steps);
    await page.click('Next');
    expect(page.texts('mat-error')).toEqual(['Full name is required.']);
  });
});
