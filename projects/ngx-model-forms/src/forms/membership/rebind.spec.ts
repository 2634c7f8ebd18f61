import { Component, input } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { ModelFormGroup } from 'ngx-model-forms';
import { configure, create, show } from '../../../testing/page';
import { brief, make } from '../../../testing/people';
import { line, namesIn, Order } from '../../../testing/records';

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
    expect({ issues: brief(form.issues()), errors: outer.controls.own.errors }).toEqual({
      issues: ['gift.name:maxlength'],
      errors: { mine: true },
    });
    for (const box of page.all('#far, #near')) {
      expect(box.value).not.toBe('x');
      box.value = box.id[0];
      await page.fire(box, 'input');
      expect({ giftName: form.value.gift?.name, valid: form.valid }).toEqual({
        giftName: box.id[0],
        valid: true,
      });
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
