import {
  Hidden,
  List,
  MinLength,
  Nested,
  Options,
  ReadOnly,
  Required,
  UIHint,
} from 'ngx-model-forms';
import { edit } from './page';
import { Address, Customer, email, make, phone } from './people';
import { namesIn, Order, refusal } from './records';

/** What any list and object editors must do for rows, focus and errors. `tags` are their elements. */
export function itEditsListsAndObjects(tags: { list: string; object: string }) {
  it('renders with these editors', async () => {
    const { page } = await edit(new Order());
    expect({
      listLength: page.all(tags.list).length,
      length: page.all(`${tags.list} ${tags.object}`).length,
    }).toEqual({
      listLength: 1,
      length: 3,
    });
  });

  it('offers the derived types, and focuses the new row', async () => {
    const { form, page } = await edit(new Customer());
    for (const name of ['Add Phone', 'Add Email', 'Add to Tags']) await page.click(name);
    expect(form.toModel()).toEqual(
      make(Customer, { contacts: [phone(''), email('')], tags: [''] }),
    );
    expect({ focused: document.activeElement, dirty: form.dirty }).toEqual({
      focused: page.input('Tags 1'),
      dirty: true,
    });
    expect(page.texts('legend')).toEqual([
      'Address',
      'Contacts',
      'Contacts 1: Phone',
      'Contacts 2: Email',
      'Tags',
    ]);
  });

  it('focuses the first input that can be edited, in a new row or object', async () => {
    class Part {
      @ReadOnly() number = 'new';
      name = '';
      @UIHint('radio') @Options(['S', 'L']) size = 'L';
    }
    class Kit {
      @List(() => Part) parts: Part[] = [];
      @Nested(() => Part) spare: Part | null = null;
    }
    const { page } = await edit(new Kit());
    await page.click('Add to Parts');
    expect(document.activeElement).toBe(page.input('Name'));
    await page.click('Add Spare');
    expect(document.activeElement).toBe(page.input('Name', 1));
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
    expect(page.texts('[role=status]')[0]).toBe('Contacts 2 moved to position 1.');
    await page.click('Move Contacts 1 up');
    expect({
      isThird: page.input('Value', 0) === third,
      isFirst: page.input('Value', 1) === first,
      thirdValue: third.value,
    }).toEqual({ isThird: true, isFirst: true, thirdValue: 'bad' });
    expect({
      firstDescription: page.described('Value', 0),
      secondDescription: page.described('Value', 1),
    }).toEqual({
      firstDescription: 'Value must be a phone number.',
      secondDescription: '',
    });
    expect(page.texts('model-validation-summary li')).toEqual([
      'Contacts 1: Value must be a phone number.',
    ]);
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
    expect({
      uniqueIds: new Set(ids).size,
      radioGroups: new Set(page.all('[type=radio]').map(({ name }) => name)).size,
      checked: page.all(':checked').length,
    }).toEqual({ uniqueIds: ids.length, radioGroups: 2, checked: 2 });
  });

  it('shows its own errors, and focuses Add when it is empty', async () => {
    class Model {
      @MinLength(1) scores = [1];
      @ReadOnly() fixed = ['a'];
    }
    const { form, page } = await edit(new Model());
    await page.click('Remove Scores 1');
    expect({ description: page.described('Scores'), focused: document.activeElement }).toEqual({
      description: 'Scores must have at least 1 item.',
      focused: page.button('Add to Scores'),
    });
    await page.click('Add to Scores');
    await page.type('Scores 1', '7');
    expect({
      scores: form.value.scores,
      button: page.input('Fixed').querySelector('button'),
      readOnly: page.input('Fixed 1').readOnly,
    }).toEqual({ scores: [7], button: null, readOnly: true });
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

  it('focuses the row before, when the last is removed', async () => {
    const { form, page } = await edit(new Order());
    await page.click('Move Lines 3 down');
    expect({ names: namesIn(form), dirty: form.dirty }).toEqual({
      names: ['a', 'b', 'c'],
      dirty: false,
    });
    await page.click('Remove Lines 3');
    expect({ names: namesIn(form), touched: form.touched }).toEqual({
      names: ['a', 'b'],
      touched: true,
    });
    expect(document.activeElement).toBe(page.input('Name', 1));
    expect(page.texts('[role=status]')).toEqual(['Lines 3 removed.']);
  });

  it('still adds when every row is disabled, but not when the list is', async () => {
    const { form, page } = await edit(new Order());
    const { lines } = form.controls;
    lines.controls.forEach((row) => row.disable());
    await page.settle();
    await page.click('Add to Lines');
    expect({ linesLength: lines.length, enabled: lines.enabled }).toEqual({
      linesLength: 4,
      enabled: true,
    });
    lines.disable();
    await page.settle();
    const names = ['Add to Lines', 'Remove Lines 1', 'Move Lines 2 up'];
    expect(names.map((name) => page.button(name).disabled)).toEqual([true, true, true]);
  });

  it('shows a row’s errors in that row, and is where a submit and the summary focus', async () => {
    const { form, page } = await edit(new Order());
    await form.submit(() => Promise.reject(refusal('lines[1].name')));
    await page.settle();
    expect([0, 1].map((nth) => page.described('Name', nth))).toEqual(['', 'Refused']);
    expect(document.activeElement).toBe(page.input('Name', 1));
    await page.click('Move Lines 2 down');
    await page.click('Lines 3, Name: Refused');
    expect(document.activeElement).toBe(page.input('Name', 2));
  });

  it('follows a load of other rows and classes, and a field that hides', async () => {
    class Parcel {
      insured = false;
      @Hidden((parcel: Parcel) => !parcel.insured) @Required() worth = '';
      @List(() => Address) stops = [new Address()];
    }
    class Express extends Parcel {
      deadline = '';
    }
    const { form, page } = await edit(new Parcel());
    expect(page.texts('label')).toEqual(['Insured', 'City', 'Zip']);
    form.load(make(Express, { insured: true, stops: [] }));
    await page.settle();
    expect(page.texts('label')).toEqual(['Insured', 'Worth', 'Deadline']);
  });
}
