import { ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  DataType,
  Display,
  Each,
  List,
  ModelFormOptions,
  Options,
  ReadOnly,
  Required,
  UIHint,
  Unique,
} from 'ngx-model-forms';
import { describeEditors } from '../../../testing/editor-sets';
import { edit } from '../../../testing/page';
import { make } from '../../../testing/people';

@Display('Line')
class Line {
  @Required() name = 'new';
  @DataType('integer') count = 1;
}
class Sheet {
  @List(() => Line) @UIHint('table', { pageSize: 3, duplicate: true }) lines: Line[] = [];
  @DataType('integer') get total(): number {
    return this.lines.reduce((sum, { count }) => sum + count, 0);
  }
}

const linesOf = (length: number) =>
  Array.from({ length }, (_, at) => make(Line, { name: `n${at + 1}` }));
const sheetOf = (length: number) => make(Sheet, { lines: linesOf(length) });

describeEditors('a table with pages', () => {
  const open = async <T extends object>(model: T, options?: ModelFormOptions) => {
    const { form, page } = await edit(model, options);
    const select = () => page.all<HTMLSelectElement>('.mf-pager select')[0];
    return {
      form,
      page,
      select,
      names: () => page.all('tbody input[name=name]').map(({ value }) => value),
      said: () => page.texts('.mf-pager [role=status]')[0],
      marked: () => page.texts('.mf-page-errors button'),
      turnTo(number: number) {
        select().selectedIndex = number - 1;
        return page.fire(select(), 'change');
      },
    };
  };

  it('renders one page, and says which after each turn', async () => {
    const { page, names, said, select, turnTo } = await open(sheetOf(8));
    expect([names(), said()]).toEqual([['n1', 'n2', 'n3'], 'Page 1 of 3 Rows 1 to 3 of 8']);
    expect(page.all('.mf-pager')[0].ariaLabel).toBe('Pages of Lines');
    await page.click('Previous page');
    expect(page.button('Previous page').ariaDisabled).toBe('true');

    await page.click('Next page');
    expect([names(), said()]).toEqual([['n4', 'n5', 'n6'], 'Page 2 of 3 Rows 4 to 6 of 8']);
    expect(page.button('Move Line 4 up').ariaDisabled).toBeNull();
    expect(page.button('Move Line 6 down').ariaDisabled).toBeNull();

    await turnTo(3);
    await page.click('Next page');
    expect([names(), document.activeElement]).toEqual([['n7', 'n8'], page.button('Next page')]);
    expect(page.button('Move Line 8 down').ariaDisabled).toBe('true');
    await page.click('Previous page');
    expect(select().value).toBe('Page 2 of 3');
  });

  it('has no pager while the rows fit one page', async () => {
    const { page } = await open(sheetOf(3));
    expect(page.all('.mf-pager')).toEqual([]);
    await page.click('Add Line');
    expect(page.all('.mf-pager').length).toBe(1);
    await page.click('Remove Line 4');
    expect([page.all('.mf-pager'), document.activeElement]).toEqual([[], page.input('Name', 2)]);
  });

  it('turns to the row that is added, copied, moved or next to a removed one', async () => {
    const { page, names, turnTo } = await open(sheetOf(6));
    await page.click('Add Line');
    expect([names(), document.activeElement]).toEqual([['new'], page.input('Name')]);

    await page.click('Move Line 7 up');
    expect(names()).toEqual(['n4', 'n5', 'new']);
    expect(document.activeElement).toBe(page.button('Move Line 6 up'));
    await page.click('Move Line 6 down');
    expect([names(), document.activeElement]).toEqual([['new'], page.button('Move Line 7 down')]);

    await page.click('Remove Line 7');
    expect([names(), document.activeElement]).toEqual([['n4', 'n5', 'n6'], page.input('Name', 2)]);

    await turnTo(1);
    await page.click('Duplicate Line 3');
    expect([names(), document.activeElement]).toEqual([['n3', 'n4', 'n5'], page.input('Name')]);
  });

  it('counts every row in totals, rules and changes', async () => {
    class UniqueSheet extends Sheet {
      @Unique('name') override lines: Line[] = [];
    }
    const { form, page, turnTo } = await open(make(UniqueSheet, { lines: linesOf(8) }));
    await page.fill('Count', '10');
    await turnTo(3);
    await page.fill('Name', 'n2');
    expect(page.input('Total').value).toBe('17');
    expect(form.issues().map(({ path }) => path)).toEqual(['lines[6].name']);
    expect(form.changes().lines?.map(({ count }) => count)).toEqual([10, 1, 1, 1, 1, 1, 1, 1]);
  });

  it('turns to the first error at a submit, and to any from the summary or its page’s mark', async () => {
    const sheet = sheetOf(12);
    sheet.lines[4].name = sheet.lines[11].name = '';
    const { form, page, names, marked, select } = await open(sheet);
    expect(marked()).toEqual([]);

    expect(await form.submit(() => fail('It is invalid.'))).toBeFalse();
    await page.settle();
    expect([names(), document.activeElement]).toEqual([['n4', '', 'n6'], page.input('Name', 1)]);
    expect(marked()).toEqual(['2', '4']);
    expect(Array.from(select().options, ({ text }) => text)).toEqual([
      'Page 1 of 4',
      'Page 2 of 4, with errors',
      'Page 3 of 4',
      'Page 4 of 4, with errors',
    ]);

    await page.click(page.all('.mf-summary button')[1]);
    expect([names(), document.activeElement]).toEqual([['n10', 'n11', ''], page.input('Name', 2)]);
    await page.fill('Name', 'mended', 2);
    expect(marked()).toEqual(['2']);
    await page.click('Page 2 of 4, with errors');
    expect([names(), document.activeElement]).toEqual([['n4', '', 'n6'], page.input('Name', 1)]);
  });

  it('keeps a server’s error on another page until its field is edited', async () => {
    const { form, page, marked, names, turnTo } = await open(sheetOf(8));
    form.setServerErrors({ errors: { 'lines[7].name': ['Sold out.'] } });
    await turnTo(1);
    expect(marked()).toEqual(['3']);
    expect(await form.submit(() => fail('The error stands.'))).toBeFalse();
    expect([names(), document.activeElement]).toEqual([['n7', 'n8'], page.input('Name', 1)]);
  });

  for (const updateOn of ['change', 'blur', 'submit'] as const) {
    it(`keeps what was typed on a page that is left, with updateOn ${updateOn}`, async () => {
      class Placed extends Line {
        @Options(['Loft', 'Yard']) @UIHint('search') place = 'Loft';
      }
      const lines = Array.from({ length: 4 }, () => new Placed());
      const { form, page, turnTo } = await open(make(Sheet, { lines }), { updateOn });
      const type = async (label: string, text: string) => {
        page.input(label).focus();
        await page.type(label, text);
      };
      await type('Name', 'typed');
      await type('Count', '2x');
      await type('Place', 'nowhere');
      await turnTo(2);
      expect(await form.submit(() => fail('Two texts cannot be read.'))).toBeFalse();
      await page.settle();
      const shown = ['Name', 'Count', 'Place'].map((label) => page.input(label).value);
      expect(shown).toEqual(['typed', '2x', 'nowhere']);
      expect(form.issues().map(({ path }) => path)).toEqual(['lines[0].count', 'lines[0].place']);
    });
  }

  it('follows the row that the user is in when code moves that, and stays within the list', async () => {
    const { form, page, names, turnTo } = await open(sheetOf(8));
    const box = page.input('Name', 2);
    box.focus();
    form.controls.lines.add(new Line(), 0);
    await page.settle();
    expect([names(), document.activeElement]).toEqual([['n3', 'n4', 'n5'], box]);

    await turnTo(3);
    form.load(sheetOf(4));
    await page.settle();
    expect(names()).toEqual(['n4']);
    form.load(sheetOf(9));
    await page.settle();
    expect(names()).toEqual(['n4', 'n5', 'n6']);
  });

  it('shows the error of a row that is a single value only on that row’s page', async () => {
    class Notes {
      @List('text') @Each(Required()) @UIHint('table', { pageSize: 2 }) notes = [
        'a',
        'b',
        'c',
        '',
        '',
      ];
    }
    const { form, page, marked } = await open(new Notes());
    await form.submit(() => fail('It is invalid.'));
    await page.settle();
    expect(document.activeElement).toBe(page.input('Notes 4'));
    expect(page.texts('.mf-messages .mf-error, mat-error')).toEqual(['Notes 4 is required.']);
    expect(marked()).toEqual(['2', '3']);
  });

  it('turns the pages of a table inside a row, and of a long page', async () => {
    class Book {
      @List(() => Sheet) @UIHint('table', { pageSize: 60 }) sheets = Array.from(
        { length: 120 },
        () => new Sheet(),
      );
    }
    const book = new Book();
    book.sheets[118].lines = [...linesOf(4), make(Line, { name: '' })];
    const { form, page, names } = await open(book);
    await form.submit(() => fail('It is invalid.'));
    expect([names(), document.activeElement]).toEqual([['n4', ''], page.input('Name', 1)]);
  });

  it('can be read page by page while it is read-only or disabled', async () => {
    class Locked extends Sheet {
      @ReadOnly() override lines: Line[] = [];
    }
    const { form, page, names } = await open(make(Locked, { lines: linesOf(8) }));
    await page.click('Next page');
    form.disable();
    await page.click('Next page');
    expect(names()).toEqual(['n7', 'n8']);
    expect(form.dirty).toBeFalse();
  });

  it('keeps the first row in sight when the size changes, and refuses a size that is no count', async () => {
    const pageSize = signal<unknown>(2);
    class Sized {
      @List(() => Line) @UIHint('table', () => ({ pageSize: pageSize() })) lines = linesOf(9);
    }
    const { page, names, turnTo } = await open(new Sized());
    await turnTo(3);
    pageSize.set(3);
    await page.settle();
    expect(names()).toEqual(['n4', 'n5', 'n6']);

    spyOn(TestBed.inject(ErrorHandler), 'handleError');
    for (const [size, written] of [
      [0, '0'],
      [2.5, '2.5'],
      ['5', '"5"'],
    ]) {
      pageSize.set(size);
      expect(() => page.fixture.detectChanges()).toThrowError(
        new RegExp(`Sized.lines cannot have pages of ${written} rows. Give a whole number`),
      );
    }
    pageSize.set(null);
    page.fixture.detectChanges();
    expect(names().length).toBe(9);
  });
});
