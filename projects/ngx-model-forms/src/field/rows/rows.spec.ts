import { Component, effect, Injector, input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import {
  injectNestedObject,
  injectRows,
  ModelField,
  ModelFormOptions,
  ModelFormsModule,
  Nested,
  ReadOnly,
  UIHint,
  withEditors,
} from 'ngx-model-forms';
import { configure, edit, show } from '../../../testing/page';
import { Address, make } from '../../../testing/people';

@Component({
  selector: 'model-test-handles',
  imports: [ModelFormsModule],
  template: `
    @for (child of field().children(); track child) {
      <div><ng-container *modelOutlet="child" /></div>
    }
  `,
})
class Handles {
  readonly field = input.required<ModelField>();
  readonly rows = injectRows(this.field);
  readonly object = injectNestedObject(this.field);
}

async function editWithHandles<T extends object>(model: T, options?: ModelFormOptions) {
  configure(withEditors({ handles: Handles }));
  const { form, page } = await edit(model, options);
  const handles: Handles = page.fixture.debugElement.query(By.directive(Handles)).componentInstance;
  return { form, page, rows: handles.rows, object: handles.object };
}

class Playlist {
  sealed = false;
  @UIHint('handles') @ReadOnly((list: Playlist) => list.sealed) songs = ['a', 'b', 'c'];
}

describe('injectRows', () => {
  it('moves a row any distance, and leaves the focus in its input', async () => {
    const { form, page, rows } = await editWithHandles(new Playlist());
    const box = page.input('Songs 3');
    box.focus();
    rows.move(2, 0);
    expect({ songs: form.value.songs, status: rows.status() }).toEqual({
      songs: ['c', 'a', 'b'],
      status: 'Songs 3 moved to position 1.',
    });
    expect({ songs1: page.input('Songs 1'), focused: document.activeElement }).toEqual({
      songs1: box,
      focused: box,
    });
  });

  it('adds one row from an effect, which does not come to follow the list', async () => {
    const { form, page, rows } = await editWithHandles(new Playlist());
    effect(() => rows.add('d'), { injector: TestBed.inject(Injector) });
    await page.settle();
    form.controls.songs.removeAt(0);
    await page.settle();
    expect(form.value.songs).toEqual(['b', 'c', 'd']);
  });

  it('edits at once, whatever updateOn says', async () => {
    const { form, rows } = await editWithHandles(new Playlist(), { updateOn: 'submit' });
    rows.add('d');
    rows.remove(0);
    expect({ songs: form.value.songs, dirty: form.dirty }).toEqual({
      songs: ['b', 'c', 'd'],
      dirty: true,
    });
  });

  it('changes nothing while the list is read-only or disabled', async () => {
    const { form, rows } = await editWithHandles(make(Playlist, { sealed: true }));
    const tryAll = () => {
      rows.add('d');
      rows.move(0, 1);
      rows.remove(2);
    };
    tryAll();
    expect(rows.additions()).toEqual([]);
    form.controls.sealed.setValue(false);
    form.controls.songs.disable();
    tryAll();
    expect({ songs: form.toModel().songs, dirty: form.dirty, locked: rows.locked() }).toEqual({
      songs: ['a', 'b', 'c'],
      dirty: false,
      locked: true,
    });
  });

  it('refuses a row that is not there, and leaves the list pristine', async () => {
    const { form, rows } = await editWithHandles(new Playlist());
    expect(() => rows.remove(3)).toThrowError(/Playlist.songs has no position 3/);
    expect(() => rows.move(-1, 0)).toThrowError(/has no position -1/);
    expect(() => rows.move(0, 0.5)).toThrowError(/has no position 0.5/);
    expect({ songs: form.value.songs, dirty: form.dirty }).toEqual({
      songs: ['a', 'b', 'c'],
      dirty: false,
    });
  });

  it('refuses a field that is not a list, or not the library’s', async () => {
    class Note {
      @UIHint('handles') text = '';
    }
    const { rows } = await editWithHandles(new Note());
    expect(() => rows.add('a')).toThrowError(/Note.text must be an array/);
    const page = await show(Handles, { field: { children: () => [] } });
    expect(() => page.fixture.componentInstance.rows.additions()).toThrowError(
      /injectRows\(\) needs a field made by the library/,
    );
  });
});

describe('injectNestedObject', () => {
  class Parcel {
    @UIHint('handles') @Nested(() => Address) address: Address | null = null;
  }

  it('adds and removes at once, whatever updateOn says', async () => {
    const { form, page, object } = await editWithHandles(new Parcel(), { updateOn: 'submit' });
    expect({
      additions: object.additions().map(({ text }) => text),
      removable: object.removable(),
    }).toEqual({
      additions: ['Add Address'],
      removable: false,
    });
    object.set(object.additions()[0].create());
    expect({ address: form.toModel().address, dirty: form.dirty }).toEqual({
      address: new Address(),
      dirty: true,
    });
    expect(document.activeElement).toBe(page.input('City'));
    expect({ additions: object.additions(), removable: object.removable() }).toEqual({
      additions: [],
      removable: true,
    });
    object.set(null);
    expect(form.toModel().address).toBeNull();
  });

  it('changes nothing while the object is disabled', async () => {
    const { form, object } = await editWithHandles(new Parcel());
    form.disable();
    object.set(new Address());
    expect({ address: form.toModel().address, dirty: form.dirty, locked: object.locked() }).toEqual(
      { address: null, dirty: false, locked: true },
    );
  });
});
