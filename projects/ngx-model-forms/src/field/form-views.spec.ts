import { ChangeDetectionStrategy, Component, input, ViewEncapsulation } from '@angular/core';
import { FormGroup } from '@angular/forms';
import { Dictionary, ModelEditor } from 'ngx-model-forms';
import { FORM_DIRECTIVES } from '../../testing/back-end';
import { describeEditors } from '../../testing/editor-sets';
import { create, show } from '../../testing/page';

@Component({
  selector: 'model-test-fields',
  imports: [ModelEditor],
  template: '<ng-container *modelEditor="form()" />',
  encapsulation: ViewEncapsulation.ShadowDom,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Fields {
  readonly form = input.required<FormGroup>();
}

@Component({
  selector: 'model-test-shadow',
  imports: [Fields, FORM_DIRECTIVES],
  template: `
    <form [formGroup]="form()" (ngSubmit)="submitted = form().value">
      <model-test-fields [form]="form()" />
    </form>
  `,
  encapsulation: ViewEncapsulation.ShadowDom,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Shadowed {
  readonly form = input.required<FormGroup>();
  submitted: unknown;
}

class Note {
  title = 'old';
  @Dictionary('text') links = { home: '' };
}

describeEditors('a form in shadow roots', () => {
  async function open() {
    const form = create(new Note(), { updateOn: 'submit' });
    const page = await show(Shadowed, { form });
    const element = page.element.shadowRoot?.querySelector('form') as HTMLFormElement;
    const root = element.querySelector('model-test-fields')?.shadowRoot as ShadowRoot;
    const type = (box: HTMLInputElement, text: string) => {
      box.value = text;
      return page.fire(box, 'input');
    };
    return { form, page, element, root, type, boxes: Array.from(root.querySelectorAll('input')) };
  }

  it('takes what updateOn holds back before the app hears of a submit', async () => {
    const { page, element, type, boxes } = await open();
    await type(boxes[0], 'new');
    element.requestSubmit();
    expect(page.fixture.componentInstance.submitted).toEqual({ title: 'new', links: { home: '' } });
  });

  it('focuses the box of an invalid key', async () => {
    const { form, page, root, type, boxes } = await open();
    await type(boxes[1], '');
    form.markAllAsTouched();
    await page.settle();
    expect(await form.submit(fail)).toBeFalse();
    expect(root.activeElement).toBe(boxes[1]);
  });
});
