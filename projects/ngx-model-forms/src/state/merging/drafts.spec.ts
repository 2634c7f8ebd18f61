import { effect } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  DataType,
  fromJson,
  Key,
  List,
  Nested,
  restoreDraft,
  reviewConflict,
  toDraft,
  UIHint,
  Value,
} from 'ngx-model-forms';
import { create, edit } from '../../../testing/page';
import { make } from '../../../testing/people';
import {
  heldBy,
  Item,
  patchOf,
  pathsOf,
  Payment,
  Quote,
  quote,
  RICE,
  SALT,
  STORED,
  TEA,
  Transfer,
} from '../../../testing/quotes';
import { itOnReactiveForms } from '../../../testing/reactive-only';

const stored = (form) => JSON.parse(JSON.stringify(toDraft(form)));

function editedQuote() {
  const form = create(quote());
  const { items, payment, limits } = form.controls;
  form.patchValue({ title: 'Mine', due: new Date(2026, 0, 2) });
  form.controls.site.setValue(null);
  items.at(1).patchValue({ price: 9 });
  items.removeAt(0);
  items.add(make(Item, { name: 'Jam' }));
  payment.changeType(Transfer);
  limits.setValue({ day: 2 });
  return form;
}

describe('a draft', () => {
  it('is plain JSON, and gives the same model and changes on the same record', () => {
    const first = editedQuote();
    expect(toDraft(first)).toEqual(stored(first));
    const form = create(quote());
    expect(restoreDraft(form, stored(first))).toEqual([]);
    expect(form.toModel()).toEqual(first.toModel());
    expect(patchOf(form)).toEqual(patchOf(first));
    expect([form.controls.title.dirty, form.controls.note.dirty]).toEqual([true, false]);
    form.reset();
    expect(heldBy(form)).toEqual(STORED);
  });

  it('keeps a day of any year', () => {
    for (const year of [2, 12345]) {
      const [first, form] = [create(quote()), create(quote())];
      const due = new Date(2000, 2, 4);
      due.setFullYear(year);
      first.patchValue({ due });
      restoreDraft(form, stored(first));
      expect(form.value.due).toEqual(due);
    }
  });

  it('merges into a record that has changed since', () => {
    const items = [{ ...RICE, name: 'Basmati' }, TEA];
    const form = create(quote({ title: 'Theirs', note: 'New', items }));
    expect(restoreDraft(form, stored(editedQuote()))).toEqual([
      { path: 'title', mine: 'Mine', theirs: 'Theirs' },
    ]);
    expect(form.value.note).toBe('New');
    expect(heldBy(form)['items']).toEqual([
      { id: 12, name: 'Basmati', price: 9 },
      { id: 0, name: 'Jam', price: 0 },
    ]);
  });

  it('brings back a row that they have removed, with its tag and its unseen id', () => {
    class Wallet {
      @List(() => Payment) payments: Payment[] = [];
    }
    const wallet = (payments: object[]) => fromJson(Wallet, { payments }, { roundTrip: true });
    const transfer = { kind: 'transfer', id: 3, holder: 'Shop', iban: 'NO93' };
    const first = create(wallet([transfer]));
    first.controls.payments.at(0).patchValue({ holder: 'Mine' });

    const form = create(wallet([]));
    expect(pathsOf(restoreDraft(form, stored(first)))).toEqual(['payments[0]']);
    expect(heldBy(form)).toEqual({ payments: [{ ...transfer, holder: 'Mine' }] });
  });

  it('keeps what was typed before it is restored, and adds no row twice', () => {
    const form = create(quote());
    form.patchValue({ note: 'Typed' });
    for (let times = 0; times < 2; times++) restoreDraft(form, stored(editedQuote()));
    expect(patchOf(form)).toEqual({ ...patchOf(editedQuote()), note: 'Typed' });
  });

  it('changes nothing once its edits have been saved', () => {
    const items = [{ ...RICE, price: 9 }, SALT, { id: 14, name: 'Jam', price: 0 }];
    const form = create(quote({ ...heldBy(editedQuote()), items }));
    expect([restoreDraft(form, stored(editedQuote())), form.hasChanges()]).toEqual([[], false]);
  });

  it('has text that is held back, and shows it when restored', async () => {
    const first = await edit(quote(), { updateOn: 'submit' });
    await first.page.type('Title', 'Mine');
    const draft = stored(first.form);
    const { form, page } = await edit(quote(), { updateOn: 'submit' });
    restoreDraft(form, draft);
    await page.settle();
    expect(page.input('Title').value).toBe('Mine');
  });

  it('is taken again by an effect at each edit', async () => {
    const { form, page } = await edit(quote(), { updateOn: 'blur' });
    let text = '';
    TestBed.runInInjectionContext(() => effect(() => (text = JSON.stringify(toDraft(form)))));
    await page.settle();
    for (const typed of ['Typed', 'Typed on']) {
      await page.type('City', typed);
      expect(text).toContain(`"${typed}"`);
    }
  });

  itOnReactiveForms(
    'holds no password and no file, at any depth, and leaves those of the record',
    () => {
      class Login {
        @Key() id = 0;
        name = '';
        @DataType('password') secret = '';
        @UIHint('password') pin = '';
        @List('password') codes: string[] = [];
        @DataType('file') photo: File | string | null = null;
      }
      class Account extends Login {
        @List(() => Login) logins: Login[] = [];
        @Value() @Nested(() => Login) spare = new Login();
      }
      const login = { id: 1, secret: 'old-secret', password_hash: 'old-secret', photo: 'a.png' };
      const json = { ...login, logins: [login], spare: login };
      const account = () => fromJson(Account, json, { roundTrip: true });
      const first = create(account());
      const file = new File([''], 'new-secret.png');
      const edits = { name: 'Mine', secret: 'new-secret', pin: 'new-secret', photo: file };
      first.patchValue({ ...edits, logins: [edits], spare: make(Login, edits) });
      first.controls.codes.add('new-secret');
      expect(JSON.stringify(toDraft(first))).not.toContain('-secret');

      const form = create(account());
      expect(restoreDraft(form, stored(first))).toEqual([]);
      const { logins, spare, ...top } = form.toModel();
      for (const restored of [top, logins[0], spare]) {
        const { name, secret, pin, photo } = restored;
        expect([name, secret, pin, photo]).toEqual(['Mine', 'old-secret', '', 'a.png']);
      }
    },
  );

  itOnReactiveForms('leaves the stored file of a row whose replacement is held back', async () => {
    class Album {
      @List('file') @UIHint('list') photos: (File | string)[] = ['a.png'];
    }
    const { form: first, page } = await edit(new Album(), { updateOn: 'submit' });
    const [box] = page.all('[type=file]');
    const transfer = new DataTransfer();
    transfer.items.add(new File([''], 'b.png'));
    box.files = transfer.files;
    await page.fire(box, 'change');
    expect(first.hasChanges()).toBeTrue();

    const form = create(new Album());
    expect(restoreDraft(form, stored(first))).toEqual([]);
    expect(form.toModel().photos).toEqual(['a.png']);
  });
});

describe('a draft of an older shape of the class', () => {
  class OldItem {
    @Key() id = 0;
    name = '';
    price = '';
    colour = '';
  }
  class OldQuote {
    @Key() id = 7;
    title = 'First';
    fax = '';
    telex = '';
    note = 0;
    site = 'Oslo';
    @List(() => OldItem) items = [make(OldItem, { ...TEA, price: 'one' })];
  }

  itOnReactiveForms('restores what fits, and gives the edits that do not', () => {
    const old = create(new OldQuote());
    const items = [{ name: 'Green tea', price: 'two', colour: 'green' }];
    old.patchValue({ title: 'Mine', fax: '123', note: 5, site: 'Rome', items });
    const form = create(quote());
    const conflicts = restoreDraft(form, stored(old));
    expect(conflicts.map(({ path, mine }) => [path, mine])).toEqual([
      ['fax', '123'],
      ['note', 5],
      ['site', 'Rome'],
      ['items[0].price', 'two'],
      ['items[0].colour', 'green'],
    ]);
    expect(conflicts.map((it) => reviewConflict(it).fits)).not.toContain(true);
    expect(reviewConflict(conflicts[4]).label()).toBe('Items 1, Colour');
    expect(patchOf(form)).toEqual({
      title: 'Mine',
      items: [{ ...TEA, name: 'Green tea' }, RICE, SALT],
    });
  });

  it('gives an object whose class is gone', () => {
    const text = JSON.stringify(toDraft(editedQuote())).replace('"transfer"', '"cheque"');
    const form = create(quote());
    expect(pathsOf(restoreDraft(form, JSON.parse(text)))).toEqual(['payment']);
    expect([form.value.title, heldBy(form)['payment']]).toEqual(['Mine', STORED.payment]);
  });
});

describe('a draft that cannot be restored', () => {
  const good = () => stored(editedQuote());
  const withTitle = (title: unknown) => ({ ...good(), mine: { properties: { title } } });
  const nested = (depth: number) => (depth ? { rows: [nested(depth - 1)] } : {});
  const CASES: Record<string, [() => unknown, RegExp]> = {
    'is null': [() => null, /draft for Quote is broken.*from toDraft\(\)/],
    'is text': [() => JSON.stringify(good()), /broken.*JSON\.parse/],
    'is a record': [() => STORED, /broken/],
    'lacks a half': [() => ({ ...good(), base: undefined }), /broken.*base is not an object/],
    'has a bad date': [
      () => withTitle({ data: { day: '2026-02-30' } }),
      /mine\.properties\.title\.data/,
    ],
    'is too deep': [() => withTitle(nested(2000)), /broken.*limits/],
    'is from a later release': [() => ({ ...good(), version: 2 }), /later release.*Keep it/],
    'is for another record': [() => ({ ...good(), record: '8' }), /another record/],
  };
  for (const [name, [draft, message]] of Object.entries(CASES)) {
    it(`${name}, and the form stays as it was`, () => {
      const given = draft();
      const form = create(quote());
      form.patchValue({ note: 'Typed' });
      expect(() => restoreDraft(form, given)).toThrowError(message);
      expect(patchOf(form)).toEqual({ note: 'Typed' });
    });
  }

  it('changes no prototype', () => {
    const evil = '{"__proto__":{"properties":{"polluted":{"data":1}}},"constructor":{"data":1}}';
    const form = create(new Quote());
    const mine = { ...good().mine, properties: JSON.parse(evil) };
    expect(restoreDraft(form, { ...good(), mine }).length).toBe(2);
    expect([Object({}).polluted, form.toModel()]).toEqual([undefined, new Quote()]);
  });
});
