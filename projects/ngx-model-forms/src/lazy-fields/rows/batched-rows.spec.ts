import { List, Required, UIHint } from 'ngx-model-forms';
import { describeEditors } from '../../../testing/editor-sets';
import { edit } from '../../../testing/page';
import { make } from '../../../testing/people';

class Row {
  @Required() name = 'a';
}
class Sheet {
  @List(() => Row) @UIHint('table') rows: Row[] = [];
  @Required() footer = 'end';
}

const sheetOf = (length: number) =>
  make(Sheet, { rows: Array.from({ length }, (_, at) => make(Row, { name: `row ${at}` })) });

describeEditors('a long table', () => {
  /** Loads a record, and stops after the first render. */
  const loading = async (sheet: Sheet) => {
    const { form, page } = await edit(new Sheet());
    form.load(sheet);
    page.fixture.detectChanges();
    const names = () => page.all('tbody input').map(({ value }) => value);
    return { form, page, names };
  };

  it('shows its first rows at once, and all by the time that the app is stable', async () => {
    const sheet = sheetOf(130);
    const { form, page, names } = await loading(sheet);
    expect(names().length).toBe(50);
    expect(page.button('Move Rows 50 down').ariaDisabled).toBeNull();
    expect(form.toModel()).toEqual(sheet);
    await page.fixture.whenStable();
    expect(names()).toEqual(sheet.rows.map(({ name }) => name));
    expect(page.button('Move Rows 130 down').ariaDisabled).toBe('true');

    form.controls.rows.add(new Row());
    page.fixture.detectChanges();
    expect(names().length).toBe(131);
  });

  it('shows every row when the page is printed meanwhile, also of tables inside its rows', async () => {
    class Book {
      @List(() => Sheet) @UIHint('table') sheets: Sheet[] = [];
    }
    const { form, page } = await edit(new Book());
    const sheets = Array.from({ length: 52 }, (_, at) => sheetOf(at === 51 ? 60 : 0));
    form.load(make(Book, { sheets }));
    page.fixture.detectChanges();
    window.dispatchEvent(new Event('beforeprint'));
    expect(page.all('tbody').length).toBe(52 + 60);
  });

  it('focuses an invalid row that was still to come, before a later field', async () => {
    const sheet = sheetOf(130);
    sheet.rows[110].name = sheet.rows[120].name = sheet.footer = '';
    const { form, page } = await loading(sheet);
    expect(await form.submit(() => fail('It is invalid.'))).toBeFalse();
    expect(document.activeElement).toBe(page.all('tbody input')[110]);
  });

  it('keeps a server’s error on a row that was still to come', async () => {
    const { form } = await loading(sheetOf(130));
    const rejected = { errors: { 'rows[10].name': ['Taken.'], 'rows[120].name': ['Sold out.'] } };
    form.setServerErrors(rejected);
    expect(await form.submit(() => fail('The errors stand.'))).toBeFalse();
    expect(form.issues().map(({ message }) => message)).toEqual(['Taken.', 'Sold out.']);
  });

  it('focuses a row that the user adds meanwhile', async () => {
    const { page, names } = await loading(sheetOf(130));
    page.button('Add to Rows').click();
    expect(names().length).toBe(131);
    expect(document.activeElement).toBe(page.all('tbody input')[130]);
  });

  it('follows another record that comes meanwhile, and leaves nothing to wait for once gone', async () => {
    const { form, page, names } = await loading(sheetOf(400));
    form.load(sheetOf(2));
    await page.settle();
    expect(names()).toEqual(['row 0', 'row 1']);

    form.load(sheetOf(400));
    page.fixture.detectChanges();
    page.fixture.destroy();
    await expectAsync(page.fixture.whenStable()).toBeResolved();
  });
});
