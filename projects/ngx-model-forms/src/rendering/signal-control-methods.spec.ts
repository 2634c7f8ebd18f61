import { Component, ElementRef, model, output, viewChild } from '@angular/core';
import { Required, UIHint, withEditors } from 'ngx-model-forms';
import { configure, edit } from '../../testing/page';

const resets: string[] = [];

@Component({
  selector: 'model-test-rich',
  template: '<button type="button">Bold</button><div #area contenteditable="true"></div>',
})
class RichText {
  readonly value = model('');
  readonly area = viewChild.required<ElementRef<HTMLElement>>('area');

  focus() {
    this.area().nativeElement.focus();
  }

  reset() {
    resets.push(this.value());
  }
}

@Component({ selector: 'model-test-outputs', template: '<input [value]="value()" />' })
class WithOutputs {
  readonly value = model('');
  // eslint-disable-next-line @angular-eslint/no-output-native -- some controls have these
  readonly focus = output();
  // eslint-disable-next-line @angular-eslint/no-output-native
  readonly reset = output();
}

describe('the methods of a Signal Forms control', () => {
  class Note {
    title = '';
    @Required() @UIHint('rich') text = '';
    @Required() @UIHint('outputs') other = '';
  }
  beforeEach(() => {
    resets.length = 0;
    configure(withEditors({ rich: RichText, outputs: WithOutputs }));
  });

  it('take the focus of a submit, of the summary and of the label', async () => {
    const { form, page } = await edit(new Note());
    const [area] = page.all('[contenteditable]');
    await form.submit(() => undefined);
    await page.settle();
    expect(document.activeElement).withContext('submit').toBe(area);
    await page.click('Other is required.');
    expect(document.activeElement?.localName).withContext('an output named focus').toBe('input');
    await page.click('Text is required.');
    expect(document.activeElement).withContext('summary').toBe(area);
    page.input('Title').focus();
    await page.click(page.all('label')[1]);
    expect(document.activeElement).withContext('label').toBe(area);
  });

  it('hear of a reset and of a load, once the value is in, and of nothing else', async () => {
    const { form, page } = await edit(new Note());
    const steps = [
      () => form.patchValue({ text: 'set' }),
      () => form.controls.title.reset(),
      () => form.reset(undefined, { emitEvent: false }),
      () => form.controls.text.reset('own'),
      () => form.load(Object.assign(new Note(), { text: 'loaded' })),
    ];
    for (const step of steps) {
      step();
      await page.settle();
    }
    expect(resets).toEqual(['', 'own', 'loaded']);
  });
});
