import {
  DataType,
  Dictionary,
  fromJson,
  Hidden,
  Ignore,
  JsonName,
  Key,
  List,
  Nested,
  Options,
  ReadOnly,
  toJson,
  UIHint,
} from 'ngx-model-forms';
import { describeEditors } from '../../../testing/editor-sets';
import { edit } from '../../../testing/page';

const PRODUCTS = [{ id: 7, name: 'Pen' }];

class Part {
  @Ignore() id = 0;
  size = 1;
}
class Note {
  @Hidden() @JsonName('ID') number = 0;
  text = '';
}
class Line {
  @Key() @Hidden() code = '';
  name = '';
  @Options(PRODUCTS, { key: 'id' }) product = PRODUCTS[0];
  @DataType('date') day = new Date(2026, 2, 4);
  @List(() => Part) parts: Part[] = [];
  @Dictionary(() => Note) notes: Record<string, Note> = {};
  @Nested(() => Note) remark: Note | null = null;
}

const first = {
  code: 'A',
  etag: 'x',
  name: 'First',
  product: PRODUCTS[0],
  day: '2026-03-04',
  parts: [{ id: 11, size: 2, version: 3 }],
  notes: { en: { ID: 21, text: 'Hi' } },
  remark: null,
};

for (const hint of ['list', 'table']) {
  describeEditors(`Duplicate in a ${hint}`, () => {
    class Order {
      @List(() => Line) @UIHint(hint, { duplicate: true }) lines: Line[] = [];
    }
    const order = () =>
      fromJson(
        Order,
        { lines: [first, { ...first, code: 'B', name: 'Last' }] },
        { roundTrip: true },
      );

    it('puts a copy after its row, without a key at any depth, and focuses it', async () => {
      const { form, page } = await edit(order());
      await page.click('Duplicate Lines 1');
      const { lines } = Object(toJson(form.toModel()));
      expect(lines[0]).toEqual(first);
      expect(lines[1]).toEqual({
        code: '',
        name: 'First',
        product: PRODUCTS[0],
        day: '2026-03-04',
        parts: [{ id: 0, size: 2 }],
        notes: { en: { ID: 0, text: 'Hi' } },
        remark: null,
      });
      expect({
        last: lines[2].name,
        dirty: form.dirty,
        focused: document.activeElement,
        status: page.texts('.mf-status').filter(Boolean),
      }).toEqual({
        last: 'Last',
        dirty: true,
        focused: page.input('Name', 1),
        status: ['Lines 1 duplicated.'],
      });
      await page.fill('Size', '5', 1);
      expect(form.toModel().lines.map(({ parts }) => parts[0].size)).toEqual([2, 5, 2]);
    });

    it('copies what updateOn still holds back', async () => {
      const { form, page } = await edit(order(), { updateOn: 'submit' });
      await page.fill('Name', 'Typed');
      await page.click('Duplicate Lines 1');
      await form.submit(() => undefined);
      expect(form.toModel().lines.map(({ name }) => name)).toEqual(['Typed', 'Typed', 'Last']);
    });

    it('gives the copy a key of its own where the class makes them up', async () => {
      class Row {
        @Key() key: string = crypto.randomUUID();
      }
      class Rows {
        @List(() => Row) @UIHint(hint, { duplicate: true }) rows = [new Row()];
      }
      const { form, page } = await edit(new Rows());
      await page.click('Duplicate Rows 1');
      await page.click('Duplicate Rows 1');
      expect(new Set(form.toModel().rows.map(({ key }) => key)).size).toBe(3);
    });

    it('is offered only where it is asked for and the list can be edited', async () => {
      class Lists {
        @UIHint(hint) plain = ['a'];
        @ReadOnly() @UIHint(hint, { duplicate: true }) locked = ['b'];
        @UIHint(hint, { duplicate: true }) open = ['c'];
      }
      const { form, page } = await edit(new Lists());
      expect(page.all('[aria-label^=Duplicate]').map(({ ariaLabel }) => ariaLabel)).toEqual([
        'Duplicate Open 1',
      ]);
      await page.click('Duplicate Open 1');
      expect(form.value.open).toEqual(['c', 'c']);
    });
  });
}
