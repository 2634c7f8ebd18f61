import {
  Custom,
  Dictionary,
  Display,
  Hidden,
  List,
  Nested,
  parentOf,
  ReadOnly,
  Remote,
  rootOf,
  toJson,
  validate,
  validateAsync,
} from 'ngx-model-forms';
import { DisplayHost } from '../../testing/editor-hosts';
import { configure, create, edit, show } from '../../testing/page';
import { brief, make } from '../../testing/people';

class Item {
  @Custom('over', (count: number, item: Item) => count <= (parentOf<Box>(item)?.room ?? Infinity))
  count = 2;
  @Hidden((item: Item) => rootOf<Store>(item).isSecret) code = 'c';
  @Display('Cost') get cost() {
    return this.count * rootOf<Store>(this).rate;
  }
}

class Box {
  room = 5;
  @List(() => Item) items = [new Item()];
  @Dictionary(() => Item) spares: Record<string, Item> = {};
}

class Store {
  @Custom('dear', (total: number) => total < 100) get total() {
    return this.box.items.reduce((sum, it) => sum + it.cost, 0);
  }
  rate = 10;
  isSecret = false;
  @Nested(() => Box) box = new Box();
}

describe('parentOf and rootOf', () => {
  beforeEach(() => configure());

  it('lead past lists and dictionaries, and a form follows what is read through them', async () => {
    const store = new Store();
    store.box.spares = { a: make(Item, { count: 4 }) };
    const { form, page } = await edit(store);
    expect({ valid: form.valid, totalValue: form.controls.total.value }).toEqual({
      valid: true,
      totalValue: 20,
    });
    await page.fill('Room', '1');
    await page.fill('Rate', '50');
    expect(brief(form.issues())).toEqual([
      'total:dear',
      'box.items[0].count:over',
      'box.spares.a.count:over',
    ]);
    expect(validate(form.toModel())).toEqual(form.issues());
    expect(form.toModel().total).toBe(100);
    await page.click(page.input('Is secret'));
    expect(page.texts('label')).not.toContain('Code');
  });

  it('know an object that validate has yet to reach, a literal, and one that stands twice', () => {
    expect(brief(validate(make(Store, { rate: 50 })))).toEqual(['total:dear']);
    class Two {
      rate = 1;
      @List(() => Box) boxes: Box[] = [];
    }
    const shared = new Item();
    const boxes = [{ room: 1, items: [shared] }, make(Box, { items: [shared] })] as Box[];
    expect(brief(validate(make(Two, { boxes })))).toEqual(['boxes[0].items[0].count:over']);
  });

  it('start at what validate or the form was given', () => {
    const store = make(Store, { box: make(Box, { room: 1 }) });
    const [item] = store.box.items;
    expect(brief(validate(store))).toEqual(['box.items[0].count:over']);
    expect({ issues: validate(item), createIssues: create(item).issues() }).toEqual({
      issues: [],
      createIssues: [],
    });
  });

  it('need no guard in a getter or a class’s label, also beside #private fields', async () => {
    const above = (model: object) => parentOf<Whole>(model) as Whole;
    @Display((part: Part) => above(part).word)
    class Part {
      readonly #count = 3;
      @Display('Sum') get sum() {
        return this.#count * above(this).price;
      }
    }
    class Whole {
      word = 'Part';
      price = 1;
      @List(() => Part) parts = [new Part()];
    }
    const { form, page } = await edit(new Whole());
    await page.fill('Price', '19.9');
    await page.click('Add Part');
    expect({
      sumValue: page.input('Sum', 1).value,
      rowLegend: page.texts('.mf-row legend'),
    }).toEqual({
      sumValue: '59.7',
      rowLegend: ['Part 1', 'Part 2'],
    });
    expect(validate(form.toModel())).toEqual([]);
  });

  it('follow a row into another list', () => {
    class Two {
      rate = 1;
      small = make(Box, { room: 1, items: [] });
      large = new Box();
    }
    const { small, large } = create(new Two()).controls;
    const row = large.controls.items.at(0);
    large.controls.items.removeAt(0);
    small.controls.items.push(row);
    expect(row.controls.count.errors).toEqual({ over: true });
  });

  it('work in displays, in omit, also of changes, and after an await', async () => {
    const secret = make(Store, { isSecret: true });
    const page = await show(DisplayHost, { model: secret });
    expect({ codeIncludes: page.texts('dt').includes('Code'), dd0: page.texts('dd')[0] }).toEqual({
      codeIncludes: false,
      dd0: '20',
    });
    expect(toJson(secret, { omit: ['hidden'] })['box']).toEqual({
      room: 5,
      items: [{ count: 2 }],
      spares: {},
    });

    class Part {
      @ReadOnly((part: Part) => parentOf<Whole>(part)?.isLocked)
      @Remote('late', async (_, part: Part) => (await null) ?? !parentOf<Whole>(part)?.isLocked)
      name = 'a';
    }
    class Whole {
      isLocked = false;
      part = new Part();
    }
    const form = create(new Whole());
    form.patchValue({ isLocked: true, part: { name: 'b' } });
    expect(toJson(form.changes(), { omit: ['readOnly'] })).toEqual({ isLocked: true, part: {} });
    expect(brief(await validateAsync(make(Whole, { isLocked: true })))).toEqual(['part.name:late']);
  });
});
