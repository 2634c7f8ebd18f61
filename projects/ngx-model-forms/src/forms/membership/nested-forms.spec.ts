import { ChangeDetectorRef, Component, input } from '@angular/core';
import { FormGroup, ReactiveFormsModule } from '@angular/forms';
import { Compare, ModelFormsModule, Required } from 'ngx-model-forms';
import { configure, create, show } from '../../../testing/page';
import { brief, make } from '../../../testing/people';
import { namesIn, Order, untyped } from '../../../testing/records';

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
    expect({ hostIssues: brief(host.issues()), guestIssues: brief(guest.issues()) }).toEqual({
      hostIssues: ['guest.again:compare'],
      guestIssues: ['again:compare'],
    });
    untyped(host).removeControl('guest');
    guest.controls.name.setValue('');
    expect({ model: host.toModel(), submitted: await guest.submit(() => undefined) }).toEqual({
      model: new Order(),
      submitted: true,
    });
    guest.setScenario(null);
    expect({ guestValid: guest.valid, hostValid: host.valid }).toEqual({
      guestValid: false,
      hostValid: true,
    });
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
    expect({ title: form.value.title, names: namesIn(form), pristine: outer.pristine }).toEqual({
      title: 'Typed',
      names: ['b', 'c'],
      pristine: true,
    });
    outer.setControl('order', create(make(Order, { title: 'Other' })));
    page.fixture.componentRef.injector.get(ChangeDetectorRef).markForCheck();
    await page.settle();
    expect(page.input('Title').value).toBe('Other');
  });
});
