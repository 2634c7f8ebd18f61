import { createComponent } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { ModelFormFactory } from 'ngx-model-forms';
import { configure, edit, FormHost } from '../../../testing/page';
import { Line, Order } from '../../../testing/records';

describe('an input that is gone', () => {
  it('no longer changes its control', async () => {
    configure();
    const { form, page } = await edit(new Order());
    const box = page.input('Title');
    page.fixture.destroy();
    box.value = 'Late';
    for (const type of ['input', 'blur']) box.dispatchEvent(new Event(type));
    expect([form.value.title, form.touched]).toEqual(['First', false]);
  });

  it('throws nothing if it had the focus when its app was destroyed', async () => {
    const app = await createApplication();
    const hostElement = document.body.appendChild(document.createElement('div'));
    const host = createComponent(FormHost, { environmentInjector: app.injector, hostElement });
    host.setInput('form', app.injector.get(ModelFormFactory).create(new Line()));
    app.attachView(host.hostView);
    app.tick();
    const box = hostElement.querySelector('input') as HTMLInputElement;
    const logged = spyOn(console, 'error');
    box.focus();
    await jasmine.spyOnGlobalErrorsAsync(async (thrown) => {
      app.destroy();
      hostElement.remove();
      box.dispatchEvent(new Event('blur'));
      expect([thrown.calls.allArgs(), logged.calls.allArgs()]).toEqual([[], []]);
    });
  });
});
