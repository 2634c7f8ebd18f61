import { Component, input } from '@angular/core';
import {
  DerivedTypes,
  Display,
  Each,
  fromJson,
  Hidden,
  List,
  ModelField,
  Nested,
  OneOf,
  ReadOnly,
  Required,
  toJson,
  UIHint,
  withEditors,
  withTypeEditor,
} from 'ngx-model-forms';
import { configureMaterial, describeEditors } from '../../../testing/editor-sets';
import { configure, edit, Page } from '../../../testing/page';

class Hourly {
  note = '';
  rate = 20;
}
@Display('Fixed pay')
class Salaried {
  note = '';
  @Hidden() salary = 0;
}
const Kinds = OneOf(() => ({ hourly: Hourly, salaried: Salaried }), { key: 'kind' });

@DerivedTypes(() => ({ cat: Cat, dog: Dog }))
class Pet {
  name = '';
}
class Cat extends Pet {
  lives = 9;
}
class Dog extends Pet {}

for (const hint of ['radio', 'select']) {
  const pick = (page: Page, name: string) =>
    hint === 'radio' ? page.click(page.input(name)) : page.choose('Type', name);
  const picked = (page: Page) =>
    hint === 'radio'
      ? page
          .all('[type=radio]:checked')
          .map(({ labels }) => labels?.[0].textContent?.trim())
          .join()
      : page.chosen('Type');

  describeEditors(`the class picker as a ${hint}`, () => {
    class Job {
      @Kinds @UIHint(hint) contract: Hourly | Salaried = new Hourly();
    }

    it('stands above the fields, in place of the buttons, and changes the class', async () => {
      const { form, page } = await edit(new Job());
      expect({
        picked: picked(page),
        buttons: page.texts('button'),
        legend: page.texts('legend')[0],
      }).toEqual({ picked: 'Hourly', buttons: [], legend: 'Contract' });
      expect(page.input('Type').getBoundingClientRect().bottom).toBeLessThan(
        page.input('Note').getBoundingClientRect().top,
      );
      await page.fill('Note', 'kept');
      await pick(page, 'Fixed pay');
      expect(toJson(form.toModel())).toEqual({
        contract: { kind: 'salaried', note: 'kept', salary: 0 },
      });
      expect({
        picked: picked(page),
        dirty: form.dirty,
        hasRate: page.text.includes('Rate'),
      }).toEqual({ picked: 'Fixed pay', dirty: true, hasRate: false });
    });

    it('keeps a hidden value through a change and back, and follows a load and a reset', async () => {
      const { form, page } = await edit(
        fromJson(Job, { contract: { kind: 'salaried', salary: 64000 } }),
      );
      await pick(page, 'Hourly');
      await pick(page, 'Fixed pay');
      expect(form.changes()).toEqual({});
      await pick(page, 'Hourly');
      form.reset();
      await page.settle();
      expect(picked(page)).toBe('Fixed pay');
      form.load(new Job());
      await page.settle();
      expect(picked(page)).toBe('Hourly');
    });

    it('makes a null object of a derived type, which can be removed again', async () => {
      class Owner {
        @Required() @Nested(() => Pet) @UIHint(hint) pet: Pet | null = null;
      }
      const { form, page } = await edit(new Owner());
      await form.submit(() => undefined);
      await page.settle();
      expect({
        picked: picked(page),
        described: page.described('Type'),
        isFocused: !!document.activeElement?.closest('.mf-class-picker'),
      }).toEqual({ picked: '', described: 'Pet is required.', isFocused: true });
      await pick(page, 'Cat');
      expect(form.toModel().pet).toEqual(new Cat());
      await page.click('Remove Pet');
      expect({ pet: form.toModel().pet, picked: picked(page) }).toEqual({ pet: null, picked: '' });
    });

    for (const layout of ['list', 'table']) {
      it(`changes a row of a ${layout}, whose fields show once`, async () => {
        class Owner {
          @List(() => Pet) @UIHint(layout) @Each(UIHint(hint)) pets: Pet[] = [new Dog()];
        }
        const { form, page } = await edit(new Owner());
        await page.fill('Name', 'Rex');
        await pick(page, 'Cat');
        expect(form.toModel().pets).toEqual([Object.assign(new Cat(), { name: 'Rex' })]);
        expect(page.all('input:not([type=radio])').map(({ value }) => value)).toEqual(['Rex', '9']);
      });
    }

    it('is locked while the object is read-only, and shows a change that was refused as undone', async () => {
      class Locked extends Job {
        @ReadOnly() override contract = new Hourly();
      }
      const locked = await edit(new Locked());
      expect(
        locked.page
          .all('.mf-class-picker :is(input, select, mat-select)')
          .every((it) => it.disabled || it.ariaDisabled === 'true'),
      ).toBeTrue();
      const { form, page } = await edit(new Job());
      form.valueChanges.subscribe(() =>
        queueMicrotask(() => form.load(new Job(), { emitEvent: false })),
      );
      await pick(page, 'Fixed pay');
      expect(picked(page)).toBe('Hourly');
    });
  });
}

describe('the class picker beside an app’s editors', () => {
  @Component({ selector: 'model-test-own', template: 'own {{ field().label() }}' })
  class Own {
    readonly field = input.required<ModelField>();
  }
  class Job {
    @Kinds @UIHint('radio') contract: Hourly | Salaried = new Hourly();
  }
  class Named extends Job {
    @UIHint('classRadio') override contract = new Hourly();
  }

  it('is above the editor of the class', async () => {
    configureMaterial(withTypeEditor(Hourly, Own));
    const { page } = await edit(new Named());
    expect({ radios: page.all('[type=radio]').length, own: page.texts('model-test-own') }).toEqual({
      radios: 2,
      own: ['own Contract'],
    });
  });

  it('gives way to an editor of the hint’s name, unless it is asked for by its own', async () => {
    configure(withEditors({ radio: Own }));
    expect((await edit(new Job())).page.texts('model-test-own, .mf-choice')).toEqual([
      'own Contract',
    ]);
    expect((await edit(new Named())).page.texts('model-test-own, .mf-choice')).toEqual([
      'Hourly',
      'Fixed pay',
    ]);
  });
});
