import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ConflictReview, ModelDisplay, rebase, reviewConflict } from 'ngx-model-forms';
import { create, show } from '../../../testing/page';
import { heldBy, quote, RICE, SALT, STORED, TEA, Transfer } from '../../../testing/quotes';

@Component({
  selector: 'model-test-conflict',
  imports: [ModelDisplay],
  template: `
    @for (side of [review().mine, review().theirs]; track $index) {
      <output><ng-container *modelDisplay="side?.model; property: side?.property" /></output>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class ConflictHost {
  readonly review = input.required<ConflictReview>();
}

describe('reviewConflict', () => {
  const THEIRS = {
    title: 'Theirs',
    due: '2026-05-06',
    items: [
      { ...TEA, price: 8 },
      { ...RICE, price: 1234.5 },
    ],
    site: null,
    payment: { ...STORED.payment, digits: '9' },
    limits: { week: 6 },
    tags: ['c'],
  };

  /** A form with a conflict of each kind. */
  function clash() {
    const form = create(quote());
    const { items, payment, limits, tags } = form.controls;
    form.patchValue({ title: 'Mine', due: new Date(2026, 0, 2), site: { city: 'Rome' } });
    items.at(1).patchValue({ price: 9 });
    items.at(2).patchValue({ price: 9 });
    items.removeAt(0);
    payment.changeType(Transfer);
    limits.setValue({ day: 2 });
    tags.setValue(['d']);
    return { form, reviews: rebase(form, quote(THEIRS)).map(reviewConflict) };
  }

  it('labels each conflict, and follows a row that moves', () => {
    const { form, reviews } = clash();
    expect(reviews.map(({ label }) => label())).toEqual([
      'Title',
      'Due',
      'Items',
      'Items 1, Unit price',
      'Items 2',
      'Site',
      'Payment',
      'Limits, day',
      'Limits, week',
      'Tags',
    ]);
    form.controls.items.move(0, 1);
    expect(reviews[3].label()).toBe('Items 2, Unit price');
  });

  it('gives both values to a display', async () => {
    const { reviews } = clash();
    const shown = async (review) => (await show(ConflictHost, { review })).texts('output');
    expect(await shown(reviews[1])).toEqual(['Jan 2, 2026', 'May 6, 2026']);
    expect(await shown(reviews[3])).toEqual(['9', '1,234.5']);
    expect([reviews[2].mine, reviews[4].theirs]).toEqual([undefined, undefined]);
  });

  for (const order of ['slice', 'reverse'] as const) {
    it(`gives their record when theirs is taken for each, in the order of ${order}`, () => {
      const { form, reviews } = clash();
      for (const review of [...reviews[order](), ...reviews]) review.takeTheirs();
      expect([heldBy(form), form.hasChanges()]).toEqual([{ ...STORED, ...THEIRS }, false]);
    });
  }

  it('takes their order of rows, and keeps my edits in those rows', () => {
    const form = create(quote());
    form.controls.items.move(0, 2);
    form.controls.items.at(0).patchValue({ price: 9 });
    const [conflict] = rebase(form, quote({ items: [SALT, TEA, RICE] }));
    reviewConflict(conflict).takeTheirs();
    expect(heldBy(form)['items']).toEqual([SALT, TEA, { ...RICE, price: 9 }]);
  });

  it('changes nothing once another record is loaded', () => {
    const { form, reviews } = clash();
    form.load(quote({ id: 8 }));
    for (const review of reviews) review.takeTheirs();
    expect(form.hasChanges()).toBeFalse();
  });

  it('refuses a copy of a conflict', () => {
    expect(() => reviewConflict({ path: 'title', mine: 1, theirs: 2 })).toThrowError(/not a copy/);
  });
});
