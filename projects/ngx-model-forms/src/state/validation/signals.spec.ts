import { ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Custom, Display, Hidden, ModelRule, Required } from 'ngx-model-forms';
import { configure, create, edit } from '../../../testing/page';

describe('rules that read an app’s signals', () => {
  const strict = signal(false);
  let runs = 0;

  @ModelRule('closed', () => (strict() ? [{ message: 'Closed.' }] : []))
  class Entry {
    @Required({ when: () => !!++runs && strict() }) code = '';
    @Hidden(() => strict()) @Required() note = '';
    @Display('Mode') get mode() {
      return strict() ? 'strict' : 'lax';
    }
    other = '';
  }

  beforeEach(() => {
    strict.set(false);
    configure();
  });

  it('follow them while the form is shown, and run for nothing else', async () => {
    const { form, page } = await edit(new Entry());
    expect(form.issues().map(({ path }) => path)).toEqual(['note']);
    strict.set(true);
    await page.settle();
    expect(form.issues().map(({ path }) => path)).toEqual(['code', '']);
    expect({ label: page.texts('label'), modeValue: page.input('Mode').value }).toEqual({
      label: ['Code', 'Mode', 'Other'],
      modeValue: 'strict',
    });
    const before = runs;
    await page.type('Other', 'x');
    expect(runs).toBe(before);
    strict.set(false);
    await page.type('Other', 'y');
    await page.type('Note', 'x');
    expect(page.texts('output')).toEqual(['true']);
  });

  it('follow them at a submit, and after a field is enabled again', async () => {
    const form = create(new Entry());
    form.controls.note.setValue('x');
    form.controls.code.disable();
    strict.set(true);
    expect(await form.submit(() => fail('submitted'))).toBe(false);
    form.controls.code.enable();
    expect(form.issues().map(({ rule }) => rule)).toEqual(['required', 'closed']);
  });
});

describe('a rule that throws', () => {
  class Entry {
    @Custom('odd', (text: string) => text !== 'bad' || JSON.parse(text)) code = '';
  }

  it('is reported, and is never a pass', async () => {
    const handleError = jasmine.createSpy();
    TestBed.configureTestingModule({
      providers: [{ provide: ErrorHandler, useValue: { handleError } }],
    });
    configure();
    const { form, page } = await edit(new Entry());
    await page.type('Code', 'bad');
    expect(handleError).toHaveBeenCalledOnceWith(jasmine.any(SyntaxError));
    await expectAsync(form.submit(() => fail('submitted'))).toBeRejectedWithError(SyntaxError);
    await page.type('Code', 'good');
    expect(await form.submit(() => undefined)).toBe(true);
  });
});
