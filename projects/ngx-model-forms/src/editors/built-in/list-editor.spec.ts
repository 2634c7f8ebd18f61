import { List, MinLength, Nested, Options, ReadOnly, Required, UIHint } from 'ngx-model-forms';
import { configure, edit } from '../../../testing/page';
import { Address, Customer, email, make, phone } from '../../../testing/people';

describe('the list editor', () => {
  beforeEach(() => configure());

  it('offers the derived types, and focuses the new row', async () => {
    const { form, page } = await edit(new Customer());
    for (const name of ['Add Phone', 'Add Email', 'Add to Tags']) await page.click(name);
    expect(form.toModel()).toEqual(
      make(Customer, { contacts: [phone(''), email('')], tags: [''] }),
    );
    expect([document.activeElement, form.dirty]).toEqual([page.input('Tags 1'), true]);
    expect(page.texts('.mf-row legend')).toEqual(['Contacts 1: Phone', 'Contacts 2: Email']);
  });

  it('keeps other rows’ elements, text, errors and touched state', async () => {
    const { form, page } = await edit(
      make(Customer, { contacts: [email(''), email('b@b'), phone('')] }),
    );
    await page.fill('Value', 'bad', 2);
    const [first, , third] = [0, 1, 2].map((nth) => page.input('Value', nth));
    await page.click('Remove Contacts 2');
    expect(document.activeElement).toBe(third);
    await page.click('Move Contacts 2 up');
    expect(document.activeElement).toBe(page.button('Move Contacts 1 up'));
    expect(page.texts('.mf-status')[0]).toBe('Contacts 2 moved to position 1.');
    await page.click('Move Contacts 1 up');
    expect([
      page.input('Value', 0) === third,
      page.input('Value', 1) === first,
      third.value,
    ]).toEqual([true, true, 'bad']);
    expect([page.described('Value', 0), page.described('Value', 1)]).toEqual([
      'Value must be a phone number.',
      '',
    ]);
    expect(page.texts('.mf-summary li')).toEqual(['Contacts 1: Value must be a phone number.']);
    form.reset();
    await page.settle();
    expect(page.all('[name=value]').map(({ type, value }) => `${type} ${value}`)).toEqual([
      'email ',
      'email b@b',
      'tel ',
    ]);
  });

  it('keeps ids and radio names unique after a removal', async () => {
    class Row {
      @Options(['a', 'b']) @UIHint('radio') pick = 'a';
    }
    class Model {
      @List(() => Row) rows = [new Row(), new Row()];
    }
    const { page } = await edit(new Model());
    await page.click('Remove Rows 1');
    await page.click('Add to Rows');
    const ids = page.all('[id]').map(({ id }) => id);
    expect([
      new Set(ids).size,
      new Set(page.all('[type=radio]').map(({ name }) => name)).size,
      page.all(':checked').length,
    ]).toEqual([ids.length, 2, 2]);
  });

  it('shows its own errors, and focuses Add when it is empty', async () => {
    class Model {
      @MinLength(1) scores = [1];
      @ReadOnly() fixed = ['a'];
    }
    const { form, page } = await edit(new Model());
    await page.click('Remove Scores 1');
    expect([page.described('Scores'), document.activeElement]).toEqual([
      'Scores must have at least 1 item.',
      page.button('Add to Scores'),
    ]);
    await page.click('Add to Scores');
    await page.type('Scores 1', '7');
    expect([
      form.value.scores,
      page.input('Fixed').querySelector('button'),
      page.input('Fixed 1').readOnly,
    ]).toEqual([[7], null, true]);
  });

  it('adds and removes a null object, in a recursive model', async () => {
    class Tree {
      @Required() @Nested(() => Address) address: Address | null = null;
      @List(() => Tree) children: Tree[] = [];
    }
    const { form, page } = await edit(new Tree());
    await page.click('Add Address');
    expect(document.activeElement).toBe(page.input('City'));
    await page.click('Add to Children');
    await page.click('Add to Children');
    await page.click('Remove Address');
    expect(document.activeElement).toBe(page.button('Add Address'));
    expect(page.described('Address')).toBe('Address is required.');
    expect(form.toModel()).toEqual(
      make(Tree, { children: [make(Tree, { children: [new Tree()] })] }),
    );
  });
});
