import { DerivedTypes, Dictionary, fromJson, OneOf, toJson, validate } from 'ngx-model-forms';
import { DisplayHost } from '../../../testing/editor-hosts';
import { configure, create, edit, show } from '../../../testing/page';
import { Address, brief, make } from '../../../testing/people';
import { itOnReactiveForms } from '../../../testing/reactive-only';
import { Card, Cash, PAYMENTS, Shop, Transfer } from '../../../testing/shop';

describe('@OneOf', () => {
  beforeEach(() => configure());
  const card = { holder: 'h', cardNumber: '1' };

  it('reads and writes a class by the tag of the union that it stands in', () => {
    const json = { payment: { kind: 'card', ...card }, refunds: [{ $type: 'cash', change: 2 }] };
    for (const roundTrip of [false, true]) {
      const shop = fromJson(Shop, json, { roundTrip });
      expect({ payment: shop.payment, refunds: shop.refunds }).toEqual({
        payment: make(Card, card),
        refunds: [make(Cash, { change: 2 })],
      });
      expect(toJson(shop)).toEqual(jasmine.objectContaining(json));
      shop.refunds = [shop.payment as Card];
      expect(toJson(shop)['refunds']).toEqual([{ $type: 'card', ...card }]);
    }
    expect(fromJson(Shop, { payment: { card } }).payment).toEqual(make(Card, card));
  });

  it('refuses a missing or unknown tag, and a class that is not listed', () => {
    expect(() => fromJson(Shop, { payment: card })).toThrowError(
      /payment.kind: The type is missing. Use one of: card, transfer, cash/,
    );
    expect(() => fromJson(Shop, { refunds: [{ $type: 'x' }] })).toThrowError(
      /refunds\[0\].\$type: "x" is not a known type/,
    );
    expect(() => toJson(make(Shop, { payment: new Address() as never }))).toThrowError(
      /Shop.payment holds a Address\d*, which its @OneOf does not list/,
    );
  });

  it('holds a member’s own subclasses, also in a dictionary', () => {
    @DerivedTypes(() => ({ gold: Gold }), { key: 'tier' })
    class Member {}
    class Gold extends Member {}
    class Model {
      @Dictionary(() => Object) @OneOf(() => ({ member: Member, ...PAYMENTS() })) by: Record<
        string,
        object
      > = {};
    }
    const json = { by: { a: { tier: 'gold', $type: 'member' }, b: { $type: 'cash', change: 1 } } };
    const model = fromJson(Model, json);
    expect({ class: model.by['a'].constructor, json: toJson(create(model).toModel()) }).toEqual({
      class: Gold,
      json,
    });
  });

  itOnReactiveForms(
    'takes a literal for the class of its tag, in validate, setValue and reset',
    () => {
      const literal = { kind: 'transfer', holder: 'h', iban: '' } as never;
      const transfer = make(Transfer, { holder: 'h' });
      expect(brief(validate(make(Shop, { payment: literal })))).toEqual(['payment.iban:required']);
      for (const payment of [null, make(Card, card), new Transfer()]) {
        for (const method of ['setValue', 'patchValue', 'reset']) {
          const form = create(make(Shop, { payment }));
          form.controls.payment[method](literal);
          expect(form.toModel().payment).withContext(method).toEqual(transfer);
        }
      }
    },
  );

  it('has its tag in changes, and in the path of a server’s error', () => {
    const form = create(make(Shop, { payment: make(Card, card) }));
    form.patchValue({ payment: { holder: 'i' } });
    expect(toJson(form.changes())).toEqual({ payment: { kind: 'card', holder: 'i' } });
    form.setServerErrors({
      detail: [{ loc: ['body', 'payment', 'card', 'card_number'], msg: 'No.' }],
    });
    expect(brief(form.issues())).toEqual(['payment.cardNumber:server']);
  });

  it('is added, changed with what its classes share, and displayed', async () => {
    class Model {
      @OneOf(PAYMENTS) payment: Card | Transfer | Cash = new Card();
      @OneOf(PAYMENTS) refunds: (Card | Transfer | Cash)[] = [];
    }
    const { form, page } = await edit(new Model());
    await page.fill('Holder', 'h');
    await page.click('Change to Transfer');
    await page.click('Add Cash');
    expect(page.texts('legend')).toEqual(['Payment: Transfer', 'Refunds', 'Refunds 1: Cash']);
    expect(form.toModel()).toEqual(
      make(Model, { payment: make(Transfer, { holder: 'h' }), refunds: [new Cash()] }),
    );
    expect((await show(DisplayHost, { model: form.toModel() })).texts('dd dt')).toEqual([
      'Holder',
      'Iban',
      'Change',
    ]);
  });
});
