import { Component, viewChild } from '@angular/core';
import { MatStepper, MatStepperModule } from '@angular/material/stepper';
import { List, MinLength, ModelFormsModule, Required, RequiredTrue } from 'ngx-model-forms';
import { withMaterialEditors } from 'ngx-model-forms/material';
import { configure, create, show } from '../testing/page';

class Details {
  @Required() name = '';
  @RequiredTrue() agreed = false;
  @List('text') @MinLength(1) tags: string[] = [];
  note = '';
}

@Component({
  selector: 'model-test-steps',
  imports: [MatStepperModule, ModelFormsModule],
  template: `
    <mat-stepper linear>
      <mat-step [stepControl]="form">
        <ng-container *modelEditor="form" />
        <button matStepperNext>Next</button>
      </mat-step>
      <mat-step>Done</mat-step>
    </mat-stepper>
  `,
})
class Steps {
  readonly form = create(new Details());
  readonly stepper = viewChild.required(MatStepper);
}

describe('a linear mat-stepper', () => {
  it('shows why it will not go on, until it is reset', async () => {
    configure(withMaterialEditors());
    const page = await show(Steps);
    const { form, stepper } = page.fixture.componentInstance;
    const messages = () => page.texts('mat-error, .mf-error');
    const all = ['Name is required.', 'Agreed must be checked.', 'Tags must have at least 1 item.'];
    expect(messages()).toEqual([]);
    await page.click('Next');
    expect({
      selectedIndex: stepper().selectedIndex,
      messages: messages(),
      touched: form.controls.note.touched,
    }).toEqual({
      selectedIndex: 0,
      messages: all,
      touched: false,
    });
    form.load(new Details());
    await page.click('Next');
    expect(messages()).toEqual(all);
    stepper().reset();
    await page.settle();
    expect({ messages: messages(), touched: form.touched }).toEqual({
      messages: [],
      touched: false,
    });
  });
});
