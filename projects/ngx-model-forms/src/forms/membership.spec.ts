import { moveItemInArray, transferArrayItem } from '@angular/cdk/drag-drop';
import { ChangeDetectorRef, Component, effect, input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormArray, FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import {
  Compare,
  Custom,
  List,
  ModelFormGroup,
  ModelFormsModule,
  Options,
  Required,
} from 'ngx-model-forms';
import { configure, create, edit, pause, show } from '../../testing/page';
import { Address, brief, make, UsAddress } from '../../testing/people';
import { Line, line, namesIn, Order } from '../../testing/records';

const untyped = (form: unknown) => form as FormGroup;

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
      expect([brief(form.issues()), Object.keys(form.changes())]).toEqual([
        [`${path}:required`],
        ['lines'],
      ]);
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
    expect([form.toModel().done, done.valid, open.valid, brief(form.issues())]).toEqual([
      [line('', 2), line('a', 1)],
      false,
      true,
      ['done[0].name:required'],
    ]);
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
    expect([form.changes(), brief(form.issues())]).toEqual([{ password: 'b' }, ['again:compare']]);
    own.setValue('');
    expect(brief(form.issues())).toEqual(['password:required', 'again:compare']);
    form.reset();
    expect([form.controls.password, own.value, form.valid]).toEqual([own, 'a', true]);
    untyped(form).removeControl('password');
    own.setValue('');
    expect(own.valid).toBeTrue();
  });

  it('that is added is shown, validated, focused and saved', async () => {
    const { form, page } = await edit(new Order());
    untyped(form).addControl('giftCode', new FormControl('', Validators.required));
    await page.settle();
    expect([await form.submit(fail), document.activeElement]).toEqual([
      false,
      page.input('Gift code'),
    ]);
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
    expect([terms.value, form.valid, form.hasChanges()]).toEqual(['open', true, false]);
    form.reset();
    expect([terms.value, form.contains('terms'), form.hasChanges()]).toEqual([null, true, false]);
  });

  it('that is added has the rules of a class that comes with its name, while that lasts', () => {
    const form = create(make(Address, { city: 'a' }));
    untyped(form).addControl('state', new FormControl(''));
    form.changeType(UsAddress);
    expect(brief(form.issues())).toEqual(['state:required']);
    form.changeType(Address);
    expect([form.valid, form.contains('state')]).toEqual([true, true]);
  });

  it('that is pushed is a row of the list’s class, with editors', async () => {
    const { form, page } = await edit(make(Order, { lines: [] }));
    (form.controls.lines as FormArray).push(new FormGroup({ name: new FormControl('') }));
    await page.settle();
    expect(brief(form.issues())).toEqual(['lines[0].name:required']);
    await page.type('Name', 'x');
    expect([form.changes(), form.valid]).toEqual([{ lines: [line('x')] }, true]);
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
    expect([await form.submit(() => undefined), form.submitting()]).toEqual([true, false]);
  });
});

describe('a removed control', () => {
  it('stays away through a reset and comes back with a load, while its value is carried', () => {
    const form = create(new Order());
    untyped(form).removeControl('title');
    form.reset();
    expect([form.contains('title'), form.toModel().title]).toEqual([false, 'First']);
    form.load(new Order());
    expect(form.value.title).toBe('First');
  });
});

describe('a model form inside another form', () => {
  class Draft {
    @Required({ except: 'draft' }) name = '';
    @Compare('name') again = '';
  }

  it('keeps its scenario and rules, and is on its own again when removed', async () => {
    const [host, guest] = [create(new Order()), create(new Draft(), { scenario: 'draft' })];
    untyped(host).addControl('guest', guest);
    expect(host.valid).toBeTrue();
    guest.controls.name.setValue('a');
    expect([brief(host.issues()), brief(guest.issues())]).toEqual([
      ['guest.again:compare'],
      ['again:compare'],
    ]);
    untyped(host).removeControl('guest');
    guest.controls.name.setValue('');
    expect([host.toModel(), await guest.submit(() => undefined)]).toEqual([new Order(), true]);
    guest.setScenario(null);
    expect([guest.valid, host.valid]).toEqual([false, true]);
  });
});

describe('a model form inside a hand-made group', () => {
  @Component({
    selector: 'model-test-outer',
    imports: [ReactiveFormsModule, ModelFormsModule],
    template: `<form [formGroup]="outer()"><ng-container *modelEditor="'order.title'" /></form>`,
  })
  class Outer {
    readonly outer = input.required<FormGroup>();
  }

  it('is reached by a path, and follows that group’s reset and updateOn', async () => {
    configure();
    const form = create(new Order());
    const outer = new FormGroup({ order: form }, { updateOn: 'blur' });
    const page = await show(Outer, { outer });
    form.controls.lines.removeAt(0);
    await page.fill('Title', 'Typed');
    outer.reset(outer.getRawValue());
    await page.type('Title', 'Held back');
    expect([form.value.title, namesIn(form), outer.pristine]).toEqual(['Typed', ['b', 'c'], true]);
    outer.setControl('order', create(make(Order, { title: 'Other' })));
    page.fixture.componentRef.injector.get(ChangeDetectorRef).markForCheck();
    await page.settle();
    expect(page.input('Title').value).toBe('Other');
  });
});

describe('disabled controls', () => {
  beforeEach(() => configure());

  it('leave a null object null', () => {
    const form = create(new Order());
    form.disable();
    expect(form.value.gift as unknown).toBeNull();
    form.enable();
    form.controls.gift.clearValidators();
    form.controls.gift.updateValueAndValidity();
    expect(form.value.gift as unknown).toBeNull();
  });

  it('let a row be added to locked rows, but not to a disabled list', async () => {
    const { form, page } = await edit(new Order());
    const { lines } = form.controls;
    lines.controls.forEach((row) => row.disable());
    await page.settle();
    await page.click('Add to Lines');
    await page.type('Name', 'd', 3);
    expect([namesIn(form), lines.at(3).enabled]).toEqual([['a', 'b', 'c', 'd'], true]);
    lines.disable();
    lines.add(new Line());
    await page.settle();
    expect([page.button('Add to Lines').disabled, lines.at(4).disabled]).toEqual([true, true]);
  });
});

describe('controls that are made anew', () => {
  @Component({
    selector: 'model-test-names',
    imports: [ReactiveFormsModule],
    template: `
      <div [formGroup]="outer()">
        <div formGroupName="order">
          <div formGroupName="gift"><input id="far" formControlName="name" maxlength="1" /></div>
        </div>
        <input formControlName="own" />
      </div>
      <div [formGroup]="form().controls.gift"><input id="near" formControlName="name" /></div>
    `,
  })
  class Names {
    readonly outer = input.required<FormGroup>();
    readonly form = input.required<ModelFormGroup<Order>>();
  }

  @Component({
    selector: 'model-test-rows',
    imports: [ReactiveFormsModule],
    template: `
      <div [formGroup]="form()">
        <div formArrayName="lines">
          @for (row of form().controls.lines.rows(); track byIndex() ? $index : row) {
            <div [formGroupName]="$index"><input formControlName="name" /></div>
          }
        </div>
      </div>
    `,
  })
  class Rows {
    readonly form = input.required<ModelFormGroup<Order>>();
    readonly byIndex = input.required<boolean>();
  }

  beforeEach(() => configure());

  it('stay bound to formControlName, under any [formGroup], with template validators', async () => {
    const form = create(make(Order, { gift: line('x') }));
    const outer = new FormGroup({ order: form, own: new FormControl('') });
    const page = await show(Names, { outer, form });
    outer.controls.own.setErrors({ mine: true });
    form.controls.gift.setValue(null);
    form.load(make(Order, { gift: line('long') }));
    expect([brief(form.issues()), outer.controls.own.errors]).toEqual([
      ['gift.name:maxlength'],
      { mine: true },
    ]);
    for (const box of page.all('#far, #near')) {
      expect(box.value).not.toBe('x');
      box.value = box.id[0];
      await page.fire(box, 'input');
      expect([form.value.gift?.name, form.valid]).toEqual([box.id[0], true]);
    }
  });

  for (const byIndex of [false, true]) {
    it(`stay bound in rows that are tracked by ${byIndex ? 'index' : 'control'}`, async () => {
      const form = create(new Order());
      const page = await show(Rows, { form, byIndex });
      form.controls.lines.removeAt(0);
      form.reset();
      await page.settle();
      for (const box of page.all('input')) {
        box.value += '!';
        await page.fire(box, 'input');
      }
      expect(namesIn(form)).toEqual(['a!', 'b!', 'c!']);
    });
  }
});

describe('a form’s methods, in an effect', () => {
  it('track nothing', () => {
    class Grid {
      @List('text') rows = [['a'], ['b']];
    }
    const form = create(new Grid());
    const [first] = form.controls.rows.controls;
    const runs = signal(0);
    TestBed.runInInjectionContext(() =>
      effect(() => {
        first.add('x');
        first.move(0, 1);
        first.setValue(['c']);
        void form.submit(() => undefined);
        runs.update((count) => count + 1);
      }),
    );
    TestBed.tick();
    form.controls.rows.move(0, 1);
    TestBed.tick();
    expect([runs(), form.value.rows]).toEqual([1, [['b'], ['c']]]);
  });
});
