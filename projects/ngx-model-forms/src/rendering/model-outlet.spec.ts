import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  injectField,
  ModelFormsModule,
  withEditors,
  withFieldWrapper,
  withTypeEditor,
} from 'ngx-model-forms';
import { Editor } from '../../testing/editor-hosts';
import { configure, create, edit } from '../../testing/page';
import { Address } from '../../testing/people';

@Component({
  selector: 'model-test-frame',
  imports: [ModelFormsModule],
  template: '[<ng-container *modelOutlet="field()" />]',
})
class Frame extends Editor {}

class Visit {
  address = new Address();
}

describe('*modelOutlet', () => {
  it('gives an editor the next one in the order for its own field, and not itself', async () => {
    configure(withTypeEditor(Address, Frame), withEditors({ text: Frame }));
    const { form, page } = await edit(new Visit());
    expect(page.texts('model-group')).toEqual(['Address[City[]Zip[]]']);
    await page.type('City', 'Rome');
    expect(form.value.address?.city).toBe('Rome');
  });

  it('gives a wrapper the editor of its field', async () => {
    configure(withFieldWrapper(Frame));
    const { page } = await edit(new Address());
    expect(page.all('model-test-frame > input').map(({ name }) => name)).toEqual(['city', 'zip']);
  });

  it('says what to do with a field that has no editor', () => {
    configure();
    const form = create(new Address());
    const fixture = TestBed.createComponent(Frame);
    fixture.componentRef.setInput(
      'field',
      TestBed.runInInjectionContext(() => injectField(() => form))(),
    );
    expect(() => fixture.detectChanges()).toThrowError(/needs the field of an editor.*modelEditor/);
  });
});
