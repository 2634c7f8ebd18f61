import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AbstractControl, FormControl } from '@angular/forms';
import {
  Display,
  Hidden,
  injectField,
  ModelFormsModule,
  ModelRule,
  Remote,
  Required,
} from 'ngx-model-forms';
import { NEVER } from 'rxjs';
import { configure, create, edit, show } from '../../testing/page';
import { make } from '../../testing/people';
import { line, Order } from '../../testing/records';

const fieldOf = (control: AbstractControl) =>
  TestBed.runInInjectionContext(() => injectField(() => control))();

@Component({
  selector: 'model-test-summary',
  template: `
    @for (issue of whole().allIssues(); track $index) {
      <button type="button" (click)="issue.fields.at(-1)?.focus()">{{ issue.path }}</button>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Summary {
  readonly control = input.required<AbstractControl>();
  readonly whole = injectField(this.control);
}

describe('the field of a control', () => {
  beforeEach(() => configure());

  it('has children that last as long as their controls, in the controls’ order', () => {
    const form = create(new Order());
    const { children } = fieldOf(form.controls.lines);
    const [a, b, c] = children();
    const before = children();
    form.controls.lines.at(0).controls.name.setValue('edited');
    expect(children()).toBe(before);
    form.controls.lines.move(0, 2);
    form.controls.lines.removeAt(0);
    expect(children().map((row) => [a, b, c].indexOf(row))).toEqual([2, 0]);
    expect(children().map((row) => row.label())).toEqual(['Lines 1', 'Lines 2']);
    expect(a.children()[0].value()).toBe('edited');
    expect({
      children0Children: a.children()[0].children(),
      fieldOfChildren: fieldOf(form.controls.gift).children(),
    }).toEqual({ children0Children: [], fieldOfChildren: [] });
  });

  it('has hidden children too, and says which they are and how they are grouped', () => {
    class Parcel {
      @Display({ group: 'Cover' }) insured = false;
      @Hidden((parcel: Parcel) => !parcel.insured) worth = 0;
    }
    const form = create(new Parcel());
    const [insured, worth] = fieldOf(form).children();
    expect({
      insuredGroup: insured.group(),
      worthGroup: worth.group(),
      hidden: worth.hidden(),
    }).toEqual({ insuredGroup: 'Cover', worthGroup: '', hidden: true });
    insured.setValue(true);
    expect({ hidden: worth.hidden(), dirty: form.dirty }).toEqual({ hidden: false, dirty: true });
  });

  it('has the issues that show below it, in the order of issues(), with the way to each', () => {
    @ModelRule('taken', () => [{ path: 'title', message: 'Taken.' }])
    class Taken extends Order {}
    const form = create(make(Taken, { lines: [line('a'), line('')] }));
    const whole = fieldOf(form);
    expect(whole.allIssues()).toEqual([]);
    form.markAllAsTouched();
    const issues = whole.allIssues();
    expect(issues.map(({ path }) => path)).toEqual(form.issues().map(({ path }) => path));
    expect(issues.map(({ fields }) => fields.map((field) => field.label()))).toEqual([
      ['Lines', 'Lines 2', 'Name'],
      ['Title'],
    ]);
    expect(issues[1].fields[0]).toBe(whole.children()[0]);
    expect(whole.children()[1].allIssues()[0].path).toBe('[1].name');
  });

  it('notes a check on the field that has it, and not on the object around it', () => {
    class Account {
      @Remote('free', () => NEVER) name = 'al';
      @Required({ severity: 'warning' }) phone = '';
    }
    const form = create(new Account());
    form.markAllAsTouched();
    const whole = fieldOf(form);
    expect([whole, ...whole.children()].map((field) => field.notes())).toEqual([
      [],
      [{ text: 'Checking…', kind: 'pending' }],
      [{ text: 'Phone is required.', kind: 'warning' }],
    ]);
    expect(whole.pending()).toBeTrue();
  });

  it('serves an app’s own summary, which focuses an editor elsewhere on the page', async () => {
    const { form, page } = await edit(make(Order, { lines: [line('a'), line('')] }));
    const summary = await show(Summary, { control: form });
    // A second fixture takes the first off the page.
    document.body.append(page.element);
    form.markAllAsTouched();
    await summary.settle();
    await summary.click('lines[1].name');
    expect(document.activeElement).toBe(page.input('Name', 1));
    page.element.remove();
  });

  it('serves an input of the app’s, which a submit then focuses', async () => {
    @Component({
      selector: 'model-test-input',
      imports: [ModelFormsModule],
      template: '<input modelInput [field]="title()" />',
    })
    class Input {
      readonly form = create(make(Order, { title: '' }));
      readonly title = injectField(() => this.form.controls.title);
    }
    const page = await show(Input);
    await page.fixture.componentInstance.form.submit(() => fail('sent'));
    expect(document.activeElement).toBe(page.all('input')[0]);
  });

  it('names the component that was given a foreign control', () => {
    const fixture = TestBed.createComponent(Summary);
    fixture.componentRef.setInput('control', new FormControl());
    expect(() => fixture.detectChanges()).toThrowError(/> needs a control made by/);
    expect(() => fieldOf(new FormControl())).toThrowError(/injectField\(\) needs a control/);
  });
});
