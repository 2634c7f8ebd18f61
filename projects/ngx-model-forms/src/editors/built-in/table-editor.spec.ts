import {
  DerivedTypes,
  Display,
  Each,
  Hidden,
  List,
  ModelRule,
  ReadOnly,
  Required,
  UIHint,
  validate,
} from 'ngx-model-forms';
import { describeEditors } from '../../../testing/editor-sets';
import { edit, wholeFrame } from '../../../testing/page';
import { Address, make } from '../../../testing/people';

@DerivedTypes(() => ({ goods: Goods, work: Work }))
@ModelRule('odd', (row: Row) => (row.name === 'odd' ? [{ message: 'This row is odd.' }] : []))
class Row {
  @UIHint('hidden') id = 1;
  @Required() name = 'a';
  @Hidden() secret = '';
}
class Goods extends Row {
  count = 1;
  depot = new Address();
}
class Work extends Row {
  @Display('Task') override name = 'b';
  hours = 2;
}
class Order {
  @List(() => Row) @UIHint('table') @Each(Display('Line')) rows: Row[] = [new Goods(), new Work()];
}

describeEditors('the table editor', () => {
  const open = async <T extends object>(model: T, width = 900) => {
    const opened = await edit(model);
    opened.page.element.style.cssText = `display: block; width: ${width}px`;
    return opened;
  };

  it('has a column for each simple property of any row, and what is left below its row', async () => {
    const { form, page } = await open(new Order());
    expect(page.texts('th[scope=col]')).toEqual(['Name', 'Count', 'Hours']);
    expect(page.texts('th[scope=row]')).toEqual(['Line 1: Goods', 'Line 2: Work']);
    const columnOf = (label: string) => page.input(label).closest('td')?.cellIndex;
    expect(['Name', 'Count', 'Task', 'Hours'].map(columnOf)).toEqual([1, 2, 1, 3]);
    expect(page.texts('.mf-row-details legend')).toEqual(['Depot']);
    await page.fill('Hours', '3');
    expect(form.toModel().rows[1]).toEqual(make(Work, { hours: 3 }));
  });

  it('shows an error by its cell or its row, and only a label that the header lacks', async () => {
    const { form, page } = await open(new Order());
    await page.fill('Task', '');
    await page.fill('Name', 'odd');
    expect(page.input('Task').closest('td')?.textContent).toContain('Task is required.');
    expect(page.texts('.mf-row-details > td > .mf-messages')).toEqual(['This row is odd.', '']);
    expect(form.issues()).toEqual(validate(form.toModel()));
    const isSeen = (text: string) =>
      page.all('label').find((it) => it.textContent?.trim() === text)?.offsetWidth !== 1;
    expect({ nameIsSeen: isSeen('Name'), taskIsSeen: isSeen('Task') }).toEqual({
      nameIsSeen: false,
      taskIsSeen: true,
    });
  });

  it('puts everything in the same place with more than 50 rows as with few', async () => {
    class Picked extends Order {
      @Each(UIHint('select')) override rows: Row[] = [];
    }
    const first = () => [new Goods(), make(Work, { name: 'odd' }), null as never];
    for (const [type, width] of [
      [Order, 900],
      [Picked, 900],
      [Order, 360],
    ] as const) {
      const { form, page } = await open(make(type, { rows: first() }), width);
      const places = () => {
        const origin = page.all('table')[0].getBoundingClientRect();
        return page
          .all(':is(thead, tbody:nth-of-type(-n + 3)) :is(th[scope=col], input, button, fieldset)')
          .map((it) => it.getBoundingClientRect())
          .filter((it) => it.width)
          .map(({ x, y, width }) => [x - origin.x, y - origin.y, width]);
      };
      const few = places();
      // A row of a long table has only an estimated height until a frame has found it in sight.
      page.element.scrollIntoView();
      form.load(
        make(type, { rows: [...first(), ...Array.from({ length: 48 }, () => new Work())] }),
      );
      await page.settle();
      await wholeFrame();
      const many = places().flat();
      const shifts = few.flat().map((value, at) => Math.abs(value - many[at]));
      expect(page.all('.mf-long').length).toBe(1);
      expect(Math.max(...shifts))
        .withContext(`${type.name}, ${width}`)
        .toBeLessThan(2);
    }
  });

  it('adds, moves and removes as the list editor does', async () => {
    const { form, page } = await open(new Order());
    await page.click('Add Work');
    expect(document.activeElement).toBe(page.input('Task', 1));
    await page.click('Move Line 1 down');
    expect({ focused: document.activeElement, status: page.texts('.mf-status') }).toEqual({
      focused: page.button('Move Line 2 down'),
      status: ['Line 1 moved to position 2.'],
    });
    await page.click('Remove Line 2');
    expect({ focused: document.activeElement, thScopeCol: page.texts('th[scope=col]') }).toEqual({
      focused: page.input('Task', 1),
      thScopeCol: ['Task', 'Hours'],
    });
    await page.click('Remove Line 1');
    await page.click('Remove Line 1');
    expect({ focused: document.activeElement, rows: form.value.rows }).toEqual({
      focused: page.button('Add Goods'),
      rows: [],
    });
  });

  it('stacks its rows, with their labels, in a narrow container', async () => {
    const { page } = await open(new Order(), 320);
    const [name, count] = ['Name', 'Count'].map((it) => page.input(it).getBoundingClientRect());
    expect(count.top).toBeGreaterThan(name.bottom);
    expect({
      offsetHeight: page.all('thead')[0].offsetHeight,
      scrollWidth: page.element.scrollWidth,
    }).toEqual({ offsetHeight: 0, scrollWidth: 320 });
  });

  it('stacks them sooner the more room its columns need', async () => {
    class Model {
      @UIHint('table') few = [{ a: '', b: '' }];
      @UIHint('table') many = [{ a: '', b: '', c: '', d: '', e: '', f: '' }];
    }
    const { page } = await open(new Model(), 700);
    expect(page.all('thead').map((it) => it.offsetHeight > 0)).toEqual([true, false]);
    const sizes = page
      .all('table')
      .map((it) => Math.round(parseFloat(getComputedStyle(it).fontSize)));
    expect(sizes).toEqual([16, 16]);
  });

  it('edits single values, and has no buttons while read-only', async () => {
    class Model {
      @UIHint('table') @ReadOnly() notes = ['a'];
    }
    const { page } = await open(new Model());
    expect({
      notes1Value: page.input('Notes 1').value,
      buttonLength: page.all('button').length,
    }).toEqual({ notes1Value: 'a', buttonLength: 0 });
  });
});
