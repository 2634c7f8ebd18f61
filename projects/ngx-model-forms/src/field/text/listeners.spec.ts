import { createComponent } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { DataType, ModelFormFactory, Options, provideModelForms, UIHint } from 'ngx-model-forms';
import { withMaterialEditors } from 'ngx-model-forms/material';
import { configure, edit, FormHost, pause } from '../../../testing/page';
import { Order } from '../../../testing/records';

describe('an input that is gone', () => {
  it('no longer changes its control', async () => {
    configure();
    const { form, page } = await edit(new Order());
    const box = page.input('Title');
    page.fixture.destroy();
    box.value = 'Late';
    for (const type of ['input', 'blur']) box.dispatchEvent(new Event(type));
    expect({ title: form.value.title, touched: form.touched }).toEqual({
      title: 'First',
      touched: false,
    });
  });

  class Focusable {
    text = '';
    @DataType('currency') money = 1200.5;
    @DataType('date') day = '';
    @Options(['a']) select = '';
    @Options(['a']) @UIHint('radio') radio = '';
    checkbox = false;
    @Options(['a']) @UIHint('search') search = '';
    @UIHint('tags') tags: string[] = [];
  }

  for (const [set, features] of Object.entries({ native: [], Material: [withMaterialEditors()] })) {
    for (const name of Object.keys(new Focusable())) {
      it(`throws nothing if it had the focus when its app was destroyed: ${set} ${name}`, async () => {
        const app = await createApplication({ providers: [provideModelForms(...features)] });
        const hostElement = document.body.appendChild(document.createElement('div'));
        const host = createComponent(FormHost, { environmentInjector: app.injector, hostElement });
        const form = app.injector.get(ModelFormFactory).create(new Focusable());
        host.setInput('form', form);
        app.attachView(host.hostView);
        await app.whenStable();
        const boxes = hostElement.querySelectorAll<HTMLInputElement>(
          'input:not([hidden]), select, mat-select',
        );
        const box = boxes[Object.keys(form.controls).indexOf(name)];
        const logged = spyOn(console, 'error');
        box.focus();
        if (box.type === 'text') {
          box.value = '1';
          box.dispatchEvent(new Event('input', { bubbles: true }));
        }
        await app.whenStable();
        await jasmine.spyOnGlobalErrorsAsync(async (thrown) => {
          app.destroy();
          hostElement.remove();
          box.dispatchEvent(new Event('blur'));
          await pause(10);
          expect(thrown.calls.allArgs()).withContext('thrown').toEqual([]);
          expect(logged.calls.allArgs()).withContext('logged').toEqual([]);
          expect(form.touched).withContext('touched').toBeFalse();
        });
      });
    }
  }
});
