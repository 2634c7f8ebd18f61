import { DataType, fromJson, List, ReadOnly, rebase, toJson } from 'ngx-model-forms';
import { create } from '../../../testing/page';
import { make } from '../../../testing/people';
import {
  heldBy,
  Item,
  itemsOf,
  OIL,
  patchOf,
  Quote,
  quote,
  RICE,
  SALT,
  STORED,
  TEA,
} from '../../../testing/quotes';

/** Submits, lets the user go on, and then rebases on the server's answer. */
async function save(form, meanwhile: () => void, answer: (sent) => object) {
  let conflicts: unknown;
  const succeeded = await form.submit(async (sent) => {
    await Promise.resolve();
    meanwhile();
    conflicts = rebase(form, answer(sent), { from: sent });
  });
  return { succeeded, conflicts };
}
const SAVED = { succeeded: true, conflicts: [] };

describe('rebase after a save', () => {
  it('keeps what was typed meanwhile as a change, and takes what the server corrected', async () => {
    const form = create(quote());
    form.patchValue({ title: 'sent', note: 'Sent' });
    form.markAllAsDirty();
    const typeOn = () => form.patchValue({ note: 'Sent, and more' });
    expect(await save(form, typeOn, () => quote({ title: 'SENT', note: 'Sent' }))).toEqual(SAVED);
    expect([form.value.title, patchOf(form)]).toEqual(['SENT', { note: 'Sent, and more' }]);
    expect([form.controls.title.dirty, form.controls.note.dirty]).toEqual([false, true]);
  });

  it('keeps an edit that was undone meanwhile', async () => {
    const form = create(quote());
    form.patchValue({ title: 'Sent' });
    const undo = () => form.patchValue({ title: 'First' });
    await save(form, undo, () => quote({ title: 'Sent' }));
    expect(patchOf(form)).toEqual({ title: 'First' });
  });

  it('leaves a pristine form where nothing was typed', async () => {
    const form = create(quote());
    form.controls.items.add(new Item());
    form.markAllAsDirty();
    await save(
      form,
      () => undefined,
      () => quote({ items: [...STORED.items, { id: 14 }] }),
    );
    expect([form.hasChanges(), form.dirty, form.value.items?.length]).toEqual([false, false, 4]);
  });

  it('gives new rows their keys, though they were edited, moved or removed meanwhile', async () => {
    const form = create(quote({ items: [] }));
    const { items } = form.controls;
    for (const name of ['Tea', 'Rice', 'Salt']) items.add(make(Item, { name }));
    const goOn = () => {
      items.at(0).patchValue({ name: 'Green tea', price: 5 });
      items.removeAt(1);
      items.move(0, 1);
      items.add(make(Item, { name: 'Jam' }));
    };
    const stored = [SALT, RICE, TEA].map((item) => ({ ...item, price: 0 }));
    const answer = () => quote({ items: stored.slice().reverse() });
    expect(await save(form, goOn, answer)).toEqual(SAVED);
    expect(itemsOf(form)).toEqual([
      stored[0],
      { id: 11, name: 'Green tea', price: 5 },
      { id: 0, name: 'Jam', price: 0 },
    ]);
  });

  it('finds a new row that the server has corrected and filled in', async () => {
    class Row {
      id: number | null = null;
      name = '';
      price = 0;
      @ReadOnly() total = 0;
    }
    class Sheet {
      @List(() => Row) items = [make(Row, { name: ' tea' })];
    }
    const form = create(new Sheet());
    const stored = { id: 1, name: 'Tea', price: 0, total: 3 };
    const typeOn = () => form.controls.items.at(0).patchValue({ price: 2 });
    expect(await save(form, typeOn, () => fromJson(Sheet, { items: [stored] }))).toEqual(SAVED);
    expect(itemsOf(form)).toEqual([{ ...stored, price: 2 }]);
  });

  it('tells a new row that the server has corrected from one that the server has added', async () => {
    const form = create(quote({ items: [] }));
    form.controls.items.add(make(Item, { name: 'green  tea ' }));
    const typeOn = () => form.controls.items.at(0).patchValue({ price: 2 });
    const postage = { id: 20, name: 'Postage', price: 0 };
    const tea = { id: 21, name: 'Green tea', price: 0 };
    expect(await save(form, typeOn, () => quote({ items: [postage, tea] }))).toEqual(SAVED);
    expect(itemsOf(form)).toEqual([postage, { ...tea, price: 2 }]);
  });

  it('gives a new record its key', async () => {
    const form = create(new Quote());
    const typeOn = () => form.patchValue({ title: 'Mine' });
    await save(form, typeOn, (sent) => fromJson(Quote, { ...toJson(sent), id: 9 }));
    expect([form.toModel().id, patchOf(form)]).toEqual([9, { title: 'Mine' }]);
  });

  it('takes what was sent for the answer of a server that gives none', async () => {
    const form = create(quote());
    const { items } = form.controls;
    items.add(make(Item, { name: 'Jam' }));
    const goOn = () => form.patchValue({ note: 'More' });
    expect(await save(form, goOn, (sent) => sent)).toEqual(SAVED);
    expect([items.length, patchOf(form)]).toEqual([4, { note: 'More' }]);
  });

  it('puts the stored name in place of a file that was sent, but not of a later one', async () => {
    class Upload {
      @DataType('file') first: File | string | null = new File([''], 'a.txt');
      @DataType('file') second: File | string | null = new File([''], 'b.txt');
    }
    const form = create(new Upload());
    const later = new File([''], 'c.txt');
    const answer = () => make(Upload, { first: 'a.txt', second: 'b.txt' });
    const { conflicts } = await save(form, () => form.patchValue({ second: later }), answer);
    expect([form.value, form.changes()]).toEqual([
      { first: 'a.txt', second: later },
      { second: later },
    ]);
    expect(conflicts).toEqual([{ path: 'second', mine: later, theirs: 'b.txt' }]);
  });

  it('ignores an answer that comes after another record was loaded', async () => {
    const form = create(quote());
    const other = { id: 8, title: 'Other' };
    const open = () => form.load(quote(other));
    await save(form, open, () => quote({ title: 'Saved' }));
    expect(heldBy(form)).toEqual({ ...STORED, ...other });
  });

  it('ignores that answer too where `from` is a copy of what was sent', () => {
    const other = { id: 8, title: 'Other' };
    const form = create(quote(other));
    rebase(form, quote({ note: 'Saved' }), { from: quote() });
    expect(heldBy(form)).toEqual({ ...STORED, ...other });
    expect(form.hasChanges()).toBeFalse();
  });

  it('takes the answer for a copy whose key the user has edited', () => {
    const form = create(quote());
    form.patchValue({ id: 8 });
    rebase(form, quote({ id: 8, note: 'Saved' }), { from: quote({ id: 8 }) });
    expect(heldBy(form)).toEqual({ ...STORED, id: 8, note: 'Saved' });
    expect(form.hasChanges()).toBeFalse();
  });

  it('does not double a row whose save was never answered', () => {
    const form = create(quote());
    form.controls.items.add(make(Item, { ...OIL, id: 0 }));
    expect(rebase(form, quote({ items: [...STORED.items, OIL] }))).toEqual([]);
    expect([itemsOf(form), form.hasChanges()]).toEqual([[...STORED.items, OIL], false]);
  });
});

describe('a refetch during a save', () => {
  const withOil = { title: 'Sent', items: [...STORED.items, OIL] };

  function formWithNewRow() {
    const form = create(quote());
    form.patchValue({ title: 'Sent' });
    form.controls.items.add(make(Item, { ...OIL, id: 0 }));
    return form;
  }

  it('brings values that the answer does not take for my edits', async () => {
    const form = formWithNewRow();
    const refetch = () => rebase(form, quote({ note: 'Second', items: [RICE, SALT] }));
    const stored = { title: 'Sent', note: 'Third', items: [TEA, RICE, SALT, OIL] };
    expect(await save(form, refetch, () => quote(stored))).toEqual(SAVED);
    expect(heldBy(form)).toEqual({ ...STORED, ...stored });
    expect(form.hasChanges()).toBeFalse();
  });

  it('brings values that stay where the answer has no body', async () => {
    const form = formWithNewRow();
    const refetch = () => rebase(form, quote({ note: 'Second' }));
    expect(await save(form, refetch, (sent) => sent)).toEqual(SAVED);
    expect(form.value.note).toBe('Second');
    expect(form.hasChanges()).toBeFalse();
  });

  it('that has the save itself clashes with nothing typed since, and doubles no row', async () => {
    const form = formWithNewRow();
    const row = form.controls.items.at(3);
    const typeAroundPush = () => {
      form.patchValue({ title: 'First' });
      row.patchValue({ name: 'Olive oil' });
      expect(rebase(form, quote(withOil))).toEqual([]);
      row.patchValue({ price: 5 });
    };
    expect(await save(form, typeAroundPush, () => quote(withOil))).toEqual(SAVED);
    const items = [...STORED.items, { id: OIL.id, name: 'Olive oil', price: 5 }];
    expect(patchOf(form)).toEqual({ title: 'First', items });
    expect(form.controls.items.at(3)).toBe(row);
  });

  it('leaves my edits unsaved if the save then fails', async () => {
    const form = formWithNewRow();
    const submitted = form.submit(async () => {
      rebase(form, quote({ note: 'Second' }));
      throw new Error('Offline');
    });
    await expectAsync(submitted).toBeRejectedWithError('Offline');
    expect(patchOf(form)).toEqual({ title: 'Sent', items: [...STORED.items, { ...OIL, id: 0 }] });
  });

  it('that follows the answer goes by the answer', async () => {
    const form = formWithNewRow();
    await form.submit((sent) => {
      rebase(form, quote({ ...withOil, title: 'Corrected' }), { from: sent });
      rebase(form, quote(withOil));
    });
    expect(form.value.title).toBe('Sent');
    expect(form.hasChanges()).toBeFalse();
  });
});
