import { ApplicationRef } from '@angular/core';
import { FormBuilder } from '@angular/forms';
import { ModelFormFactory } from 'ngx-model-forms';
import { check, Stage, timeToPaint } from '../stage';
import { ModelFormsPage } from '../text/contenders/model-forms';
import { each, Work } from '../work';
import { handWrittenOrder, HandWrittenTable } from './hand-written';
import { Order, PAGE_SIZE, PagedOrder } from './model';

const CELLS = 6;
const CELL = 'td input, td select';
const SCREENFUL = 50;

interface Table {
  readonly create: () => Order;
  /** How many rows are on the page in the end. */
  readonly shownRows: number;
}

const WHOLE: Table = { create: () => new Order(1000), shownRows: 1000 };
const PAGED: Table = { create: () => new PagedOrder(10_000), shownRows: PAGE_SIZE };

type Show = (stage: Stage, order: Order) => void;

const CONTENDERS: Record<string, Show> = {
  'ngx-model-forms': (stage, order) =>
    stage.render(ModelFormsPage, { form: stage.injector.get(ModelFormFactory).create(order) }),
  'hand-written': (stage, order) =>
    stage.render(HandWrittenTable, {
      form: handWrittenOrder(stage.injector.get(FormBuilder), order),
      pageSize: order instanceof PagedOrder ? PAGE_SIZE : undefined,
    }),
};

/** The table editor's script is fetched once, which is not what is timed. */
async function loadEditor(app: ApplicationRef, show: Show): Promise<void> {
  const stage = new Stage(app);
  show(stage, new Order(1));
  await stage.settle();
  stage.clear();
}

function totalOn(stage: Stage): number {
  return Number(stage.boxes.at(-1)?.value.replaceAll(',', ''));
}

function checkShown(stage: Stage, order: Order, { shownRows }: Table): void {
  check(stage.count(CELL) === shownRows * CELLS, 'an input for each cell');
  check(totalOn(stage) === order.total, 'the total shows');
}

/** The table editor paints its first rows early, and so the last ones later. */
function opening(table: Table, until: 'first paint' | 'last row'): Work {
  return each(CONTENDERS, async (show, _, app) => {
    await loadEditor(app, show);
    const order = table.create();
    return async () => {
      const stage = new Stage(app);
      const ms = await timeToPaint(() => {
        show(stage, order);
        check(stage.count(CELL) >= SCREENFUL * CELLS, 'the first screen is full');
        return until === 'last row' ? stage.settle() : undefined;
      });
      await stage.settle();
      checkShown(stage, order, table);
      stage.clear();
      return ms;
    };
  });
}

function keystroke(table: Table): Work {
  return each(CONTENDERS, async (show, stage) => {
    const order = table.create();
    show(stage, order);
    await stage.settle();
    const { quantity, price } = order.lines[0];
    const boxes = stage.boxes.filter(({ value }) => value === String(quantity));
    let typed = quantity;
    return async () => {
      const ms = await stage.timeKeystroke(boxes[table.shownRows / 2], String(++typed));
      check(totalOn(stage) === order.total + (typed - quantity) * price, 'the total follows');
      return ms;
    };
  });
}

/** Its one sample opens the table and leaves it on the page, for the heap to be measured. */
function held(table: Table): Work {
  return each(CONTENDERS, async (show, stage, app) => {
    await loadEditor(app, show);
    return async () => {
      const order = table.create();
      const ms = await timeToPaint(() => show(stage, order));
      checkShown(stage, order, table);
      return ms;
    };
  });
}

export const TABLE_WORKS: Record<string, () => Work> = {
  'Table of 1,000 rows, first paint': () => opening(WHOLE, 'first paint'),
  'Table of 1,000 rows, every row painted': () => opening(WHOLE, 'last row'),
  'Table of 1,000 rows, keystroke': () => keystroke(WHOLE),
  'Pages of 10,000 rows, opening': () => opening(PAGED, 'first paint'),
  'Pages of 10,000 rows, keystroke': () => keystroke(PAGED),
  'Megabytes. Pages of 10,000 rows': () => held(PAGED),
};
