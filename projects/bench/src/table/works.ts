import { ApplicationRef } from '@angular/core';
import { FormBuilder } from '@angular/forms';
import { ModelFormFactory } from 'ngx-model-forms';
import { check, Stage, time, timeToPaint } from '../stage';
import { ModelFormsPage } from '../text/contenders/model-forms';
import { each, Work } from '../work';
import { handWrittenOrder, HandWrittenTable } from './hand-written';
import { Order } from './model';

const ROWS = 1000;
const CELLS = 6;
const CELL = 'td input, td select';
const SCREENFUL = 50;

type Show = (stage: Stage, order: Order) => void;

const CONTENDERS: Record<string, Show> = {
  'ngx-model-forms': (stage, order) =>
    stage.render(ModelFormsPage, { form: stage.injector.get(ModelFormFactory).create(order) }),
  'hand-written': (stage, order) =>
    stage.render(HandWrittenTable, {
      form: handWrittenOrder(stage.injector.get(FormBuilder), order),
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

function firstPaint(): Work {
  return each(CONTENDERS, async (show, _, app) => {
    await loadEditor(app, show);
    const order = new Order(ROWS);
    return async () => {
      const stage = new Stage(app);
      const ms = await timeToPaint(() => {
        show(stage, order);
        check(stage.count(CELL) >= SCREENFUL * CELLS, 'the first screen is full');
      });
      await stage.settle();
      check(stage.count(CELL) === ROWS * CELLS, 'an input for each cell');
      check(totalOn(stage) === order.total, 'the total shows');
      stage.clear();
      return ms;
    };
  });
}

/** The table editor paints its first rows early, and so the last ones later. */
function lastPaint(): Work {
  return each(CONTENDERS, async (show, _, app) => {
    await loadEditor(app, show);
    const order = new Order(ROWS);
    return async () => {
      const stage = new Stage(app);
      const start = performance.now();
      show(stage, order);
      await stage.settle();
      await timeToPaint(() => undefined);
      const ms = performance.now() - start;
      check(stage.count(CELL) === ROWS * CELLS, 'an input for each cell');
      stage.clear();
      return ms;
    };
  });
}

function keystroke(): Work {
  return each(CONTENDERS, async (show, stage) => {
    const order = new Order(ROWS);
    show(stage, order);
    await stage.settle();
    const { quantity, price } = order.lines[0];
    const boxes = stage.boxes.filter(({ value }) => value === String(quantity));
    let typed = quantity;
    return () => {
      const ms = time(() => stage.type(boxes[ROWS / 2], String(++typed)));
      check(totalOn(stage) === order.total + (typed - quantity) * price, 'the total follows');
      return ms;
    };
  });
}

export const TABLE_WORKS: Record<string, () => Work> = {
  'Table of 1,000 rows, first paint': firstPaint,
  'Table of 1,000 rows, every row painted': lastPaint,
  'Table of 1,000 rows, keystroke': keystroke,
};
