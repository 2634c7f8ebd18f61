import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import {
  AnyOf,
  DataType,
  DerivedTypes,
  Display,
  Each,
  Email,
  fromJson,
  List,
  ModelDisplay,
  Nested,
  Options,
  Range,
  ReadOnly,
  rebase,
  Remote,
  Required,
  restoreDraft,
  Single,
  toDraft,
  toJson,
  UIHint,
  Uuid,
} from 'ngx-model-forms';
import { describeEditors } from '../../../testing/editor-sets';
import { create, edit, pause, show } from '../../../testing/page';

@Display('New site')
class Site {
  @Required() name = '';
  @DataType('password') code = '';
  @DataType('date') opened: Date | null = null;
}

class Job {
  locked = false;

  @Display({ description: 'How many at once' })
  @AnyOf(Options(['auto'], { strict: true }), [DataType('integer'), Range(1, null)])
  @ReadOnly((job: Job) => job.locked)
  batch: 'auto' | number | null = null;

  @Required()
  @AnyOf([Display('Id'), DataType('integer')], Nested(() => Site))
  site: number | Single<Site> | null = 7;

  @AnyOf([Display('Key'), Uuid()], Email(), [List('text'), UIHint('tags')])
  owner: string | Single<string[]> | null = null;
}

@Component({
  selector: 'model-test-any-of-display',
  imports: [ModelDisplay],
  template: '<ng-container *modelDisplay="model()" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class DisplayHost {
  readonly model = input.required<object>();
}

const job = (json: object = {}) => fromJson(Job, json);
const saved = async (form: { submit(action: (model: object) => unknown): Promise<boolean> }) => {
  let json: Record<string, unknown> | undefined;
  await form.submit((model) => (json = toJson(model)));
  return json;
};

describeEditors('The editor of @AnyOf', () => {
  it('offers the branches, and shows a loaded value in the one that it fits', async () => {
    const { form, page } = await edit(
      job({ batch: 'auto', site: { name: 'Quay' }, owner: 'a@b.c' }),
    );
    const pickers = ['Batch: type', 'Site: type', 'Owner: type'];
    expect(pickers.map((it) => page.chosen(it))).toEqual(['auto', 'New site', 'Email address']);
    expect([page.input('Name').value, page.input('Owner').value]).toEqual(['Quay', 'a@b.c']);
    expect([form.dirty, form.hasChanges()]).toEqual([false, false]);
    expect(page.described('Batch: type')).toBe('How many at once');
    expect(await page.options('Owner: type')).toEqual(['Key', 'Email address', 'List: Text']);
  });

  it('sends typed digits as a number, under the rules of the branch', async () => {
    const { form, page } = await edit(job());
    await page.fill('Batch', '0');
    expect(page.texts('.mf-messages .mf-error, mat-error')).toEqual(['Batch must be at least 1.']);
    expect(form.controls.batch.hasError('range')).toBeTrue();
    await page.type('Batch', '4');
    expect((await saved(form))?.['batch']).toBe(4);
    await page.choose('Batch: type', 'auto');
    expect((await saved(form))?.['batch']).toBe('auto');
  });

  it('blocks the submit for text that it cannot read, and keeps that in a branch that is left', async () => {
    const { form, page } = await edit(job());
    await page.type('Batch', '4x');
    expect(await saved(form)).toBeUndefined();
    await page.settle();
    expect(document.activeElement).toBe(page.input('Batch'));
    expect(page.texts('.mf-summary li')).toEqual(['Batch must be a whole number.']);
    await page.choose('Batch: type', 'auto');
    expect(form.valid).toBeTrue();
    await page.choose('Batch: type', 'Whole number');
    expect([page.input('Batch').value, form.valid]).toEqual(['4x', false]);
    form.reset();
    await page.settle();
    expect([page.input('Batch').value, form.valid]).toEqual(['', true]);
  });

  it('holds a value to the chosen branch, although another would take it', async () => {
    const { form, page } = await edit(job());
    await page.fill('Owner', 'a@b.c');
    expect(form.issues().map(({ message }) => message)).toEqual(['Owner must be a UUID.']);
  });

  it('edits an object with its own fields, and leads a submit to the first error there', async () => {
    const { form, page } = await edit(job());
    await page.choose('Site: type', 'New site');
    expect(await saved(form)).toBeUndefined();
    await page.settle();
    expect(document.activeElement).toBe(page.input('Name'));
    expect(page.described('Name')).toBe('Name is required.');
    expect(page.texts('.mf-summary li')).toEqual(['Site: Name is required.']);
    await page.type('Name', 'Quay');
    expect(form.toModel().site).toBeInstanceOf(Site);
    expect(toJson(form.changes())).toEqual({ site: { name: 'Quay', code: '', opened: null } });
  });

  it('says once that it is required, and shows a server’s error by the picker', async () => {
    const { form, page } = await edit(job());
    await page.fill('Site', '');
    expect(page.texts('.mf-messages .mf-error, mat-error')).toEqual(['Site is required.']);
    await page.fill('Site', '8');
    await form.setServerErrors({ errors: { site: ['No such site.'] } });
    await page.settle();
    expect(page.described('Site: type')).toBe('No such site.');
    expect(page.input('Site: type').ariaInvalid).toBe('true');
    await page.type('Site', '9');
    expect(form.valid).toBeTrue();
  });

  it('takes text that waits in a tags box at a submit', async () => {
    const { form, page } = await edit(job({ owner: ['a'] }));
    await page.type('Owner', 'b');
    expect((await saved(form))?.['owner']).toEqual(['a', 'b']);
  });

  it('follows code, and being disabled or read-only', async () => {
    const { form, page } = await edit(job());
    form.patchValue({ site: Object.assign(new Site(), { name: 'Quay' }), batch: 3 });
    await page.settle();
    expect([page.input('Name').value, page.input('Batch').value]).toEqual(['Quay', '3']);
    form.controls.site.disable();
    form.patchValue({ locked: true });
    await page.settle();
    expect([page.input('Name').disabled, page.input('Batch').readOnly]).toEqual([true, true]);
    form.controls.site.enable();
    await page.settle();
    expect([page.input('Name').disabled, form.dirty]).toEqual([false, false]);
  });

  it('keeps the box, and the focus in it, when the saved record is loaded', async () => {
    const { form, page } = await edit(job({ site: { name: 'Quay' } }));
    const box = page.input('Name');
    box.focus();
    form.load(job({ site: { name: 'Pier' } }));
    await page.settle();
    expect([document.activeElement === box, box.value]).toEqual([true, 'Pier']);
  });

  it('shows a value of no branch, and keeps it until the user picks one', async () => {
    const { form, page } = await edit(job({ site: true }));
    expect([page.chosen('Site: type'), form.toModel().site as unknown]).toEqual(['true', true]);
    await page.choose('Site: type', 'Id');
    await page.type('Site', '3');
    expect((await saved(form))?.['site']).toBe(3);
  });

  it('waits for `updateOn`', async () => {
    const { form, page } = await edit(job(), { updateOn: 'blur' });
    await page.type('Batch', '4');
    expect([form.value.batch, form.hasChanges()]).toEqual([null, true]);
    await page.fire(page.input('Batch'), 'blur', 'focusout');
    expect(form.value.batch).toBe(4);
  });

  it('has a submit wait for a check inside the branch', async () => {
    class Account {
      @AnyOf(DataType('integer'), [
        DataType('text'),
        Remote('free', async (name) => pause(5).then(() => name !== 'root'), { debounce: 0 }),
      ])
      user: number | string = 'admin';
    }
    const { form, page } = await edit(new Account());
    await page.type('User', 'root');
    expect(await saved(form)).toBeUndefined();
    await page.type('User', 'guest');
    expect(await saved(form)).toEqual({ user: 'guest' });
  });

  it('edits each row of a list in its own branch, also after a move', async () => {
    class Mixed {
      @Each(AnyOf(DataType('text'), DataType('integer'))) @List('json') items: (string | number)[] =
        [];
    }
    const { form, page } = await edit(fromJson(Mixed, { items: ['1'] }));
    await page.click('Add to Items');
    await page.choose('Items 2: type', 'Whole number');
    await page.fill('Items 2', '1');
    await page.click('Move Items 2 up');
    expect(await saved(form)).toEqual({ items: [1, '1'] });
    expect(page.chosen('Items 1: type')).toBe('Whole number');
  });

  it('takes another class with the same values for a change', async () => {
    @DerivedTypes(() => ({ cat: Cat, dog: Dog }))
    class Pet {
      @Required() name = 'Rex';
    }
    class Cat extends Pet {}
    class Dog extends Pet {}
    class Home {
      @AnyOf(DataType('integer'), [Nested(() => Pet), UIHint('select')]) pet: unknown = new Cat();
    }
    const { form, page } = await edit(new Home());
    await page.choose('Type', 'Dog');
    expect(toJson(form.changes())).toEqual({ pet: { $type: 'dog', name: 'Rex' } });
  });

  it('is one value to a rebase, and comes back from a draft without its password', async () => {
    const { form, page } = await edit(job());
    await page.choose('Site: type', 'New site');
    await page.fill('Name', 'Quay');
    await page.fill('Code', 'hunter2');
    expect(rebase(form, job({ batch: 5 }))).toEqual([]);
    await page.settle();
    expect([page.input('Batch').value, page.input('Code').value]).toEqual(['5', 'hunter2']);

    const draft = JSON.stringify(toDraft(form));
    expect(draft).not.toContain('hunter2');
    const later = create(job());
    expect(restoreDraft(later, JSON.parse(draft))).toEqual([]);
    expect(later.toModel().site).toEqual(Object.assign(new Site(), { name: 'Quay' }));
  });

  it('is displayed as its branch', async () => {
    const model = job({ batch: 1200, site: { name: 'Quay', code: 'hunter2' }, owner: ['a', 'b'] });
    const page = await show(DisplayHost, { model });
    expect(page.text).toMatch(/Batch ?1,200.*Site.*Name ?Quay.*Owner.*a.*b/);
    expect(page.text).not.toContain('hunter2');
  });
});
