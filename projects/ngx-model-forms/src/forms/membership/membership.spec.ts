import { moveItemInArray, transferArrayItem } from '@angular/cdk/drag-drop';
import { FormArray, FormControl, FormGroup, Validators } from '@angular/forms';
import { Compare, Custom, List, Options, Required } from 'ngx-model-forms';
import { configure, create, edit, pause } from '../../../testing/page';
import { Address, brief, make, UsAddress } from '../../../testing/people';
import { Line, line, namesIn, Order, untyped } from '../../../testing/records';

describe('changes made to controls directly', () => {
  beforeEach(() => configure());

  it('reorder the screen, the issues and changes()', async () => {
    const { form, page } = await edit(new Order());
    const { lines } = form.controls;
    lines.at(0).controls.name.setValue('');
    for (const [updated, expected, path] of [
      [lines, ['b', 'c', ''], 'lines[2].name'],
      [form, ['c', '', 'b'], 'lines[1].name'],
    ] as const) {
      moveItemInArray(lines.controls, 0, 2);
      updated.updateValueAndValidity();
      await page.settle();
      expect(page.all('[name=name]').map(({ value }) => value)).toEqual(expected);
      expect([namesIn(form), form.value.lines?.map(({ name }) => name)] as unknown[]).toEqual([
        expected,
        expected,
      ]);
      expect({ issues: brief(form.issues()), keys: Object.keys(form.changes()) }).toEqual({
        issues: [`${path}:required`],
        keys: ['lines'],
      });
    }
  });

  it('move a row to another list, whichever is updated first', () => {
    class Board {
      @List(() => Line) open = [line('a', 1), line('b', 2)];
      @List(() => Line) done: Line[] = [];
    }
    const form = create(new Board());
    const { open, done } = form.controls;
    for (const lists of [
      [open, done],
      [done, open],
    ]) {
      transferArrayItem(open.controls, done.controls, 0, 0);
      lists.forEach((list) => list.updateValueAndValidity());
    }
    done.at(0).controls.name.setValue('');
    expect({
      done: form.toModel().done,
      doneValid: done.valid,
      openValid: open.valid,
      issues: brief(form.issues()),
    }).toEqual({
      done: [line('', 2), line('a', 1)],
      doneValid: false,
      openValid: true,
      issues: ['done[0].name:required'],
    });
  });
});

describe('a hand-made control', () => {
  beforeEach(() => configure());

  it('that is set is seen by changes() and by rules, and has its property’s rules', () => {
    class Login {
      @Required() password = 'a';
      @Compare('password') again = 'a';
    }
    const form = create(new Login());
    const own = new FormControl('b', { nonNullable: true });
    form.setControl('password', own);
    expect({ changes: form.changes(), issues: brief(form.issues()) }).toEqual({
      changes: { password: 'b' },
      issues: ['again:compare'],
    });
    own.setValue('');
    expect(brief(form.issues())).toEqual(['password:required', 'again:compare']);
    form.reset();
    expect({ password: form.controls.password, ownValue: own.value, valid: form.valid }).toEqual({
      password: own,
      ownValue: 'a',
      valid: true,
    });
    untyped(form).removeControl('password');
    own.setValue('');
    expect(own.valid).toBeTrue();
  });

  it('that is added is shown, validated, focused and saved', async () => {
    const { form, page } = await edit(new Order());
    untyped(form).addControl('giftCode', new FormControl('', Validators.required));
    await page.settle();
    expect({ submitted: await form.submit(fail), focused: document.activeElement }).toEqual({
      submitted: false,
      focused: page.input('Gift code'),
    });
    expect(form.issues().map(({ message }) => message)).toEqual(['Gift code is required.']);
    await page.type('Gift code', 'x');
    expect([form.changes(), form.model()['giftCode']] as unknown[]).toEqual([
      { giftCode: 'x' },
      'x',
    ]);
  });

  it('that is added is seen by rules, and starts each record as it was added', () => {
    class Parcel {
      @Custom('agreed', (_, model: object) => model['terms'] !== 'no') name = '';
    }
    const form = create(new Parcel());
    const terms = new FormControl('open');
    untyped(form).addControl('terms', terms);
    terms.setValue('no');
    expect(brief(form.issues())).toEqual(['name:agreed']);
    form.load(new Parcel());
    expect({ termsValue: terms.value, valid: form.valid, hasChanges: form.hasChanges() }).toEqual({
      termsValue: 'open',
      valid: true,
      hasChanges: false,
    });
    form.reset();
    expect({
      termsValue: terms.value,
      termsContains: form.contains('terms'),
      hasChanges: form.hasChanges(),
    }).toEqual({ termsValue: null, termsContains: true, hasChanges: false });
  });

  it('that is added has the rules of a class that comes with its name, while that lasts', () => {
    const form = create(make(Address, { city: 'a' }));
    untyped(form).addControl('state', new FormControl(''));
    form.changeType(UsAddress);
    expect(brief(form.issues())).toEqual(['state:required']);
    form.changeType(Address);
    expect({ valid: form.valid, stateContains: form.contains('state') }).toEqual({
      valid: true,
      stateContains: true,
    });
  });

  it('that is pushed is a row of the list’s class, with editors', async () => {
    const { form, page } = await edit(make(Order, { lines: [] }));
    (form.controls.lines as FormArray).push(new FormGroup({ name: new FormControl('') }));
    await page.settle();
    expect(brief(form.issues())).toEqual(['lines[0].name:required']);
    await page.type('Name', 'x');
    expect({ changes: form.changes(), valid: form.valid }).toEqual({
      changes: { lines: [line('x')] },
      valid: true,
    });
  });

  it('may be an array that the list editor adds to, or one control for many choices', async () => {
    class Survey {
      @List('text') tags = ['a'];
      @Options(['p', 'q']) picks = ['p'];
    }
    const { form, page } = await edit(new Survey());
    const picks = new FormControl(['p']);
    untyped(form).setControl('tags', new FormArray([new FormControl('b')]));
    untyped(form).setControl('picks', picks);
    await page.settle();
    await page.click('Add to Tags');
    await page.click('Move Tags 2 up');
    await page.choose('Picks', 'q');
    expect(form.changes()).toEqual({ tags: ['', 'b'], picks: ['p', 'q'] });
    form.load(make(Survey, { picks: ['q'] }));
    expect([form.get('picks'), form.value] as unknown[]).toEqual([
      picks,
      { tags: ['a'], picks: ['q'] },
    ]);
  });

  it('makes a submit wait for its asynchronous validator', async () => {
    const form = create(new Order());
    untyped(form).addControl('code', new FormControl('x', null, () => pause().then(() => null)));
    expect({
      submitted: await form.submit(() => undefined),
      submitting: form.submitting(),
    }).toEqual({ submitted: true, submitting: false });
  });
});

describe('a removed control', () => {
  it('stays away through a reset and comes back with a load, while its value is carried', () => {
    const form = create(new Order());
    untyped(form).removeControl('title');
    form.reset();
    expect({ titleContains: form.contains('title'), title: form.toModel().title }).toEqual({
      titleContains: false,
      title: 'First',
    });
    form.load(new Order());
    expect(form.value.title).toBe('First');
  });
});
