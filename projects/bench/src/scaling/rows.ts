import { Dictionary, List, Unique, validate } from 'ngx-model-forms';
import { Line, Order } from '../table/model';
import { formOf, Operation, show, shown, texts } from './operation';

class Blanks {
  @List('number') values: (number | null)[] = [];
}

class Codes {
  @Unique() codes: string[] = [];
}

class Prices {
  @Dictionary('number') byName: Record<string, number> = {};
}

function pricesOf(size: number): Prices {
  const byName = Object.fromEntries(texts(size).map((name) => [name, 1]));
  return Object.assign(new Prices(), { byName });
}

export const ROW_OPERATIONS: Record<string, Operation> = {
  'Rows: render a table': {
    size: 100,
    async prepare(stage, size) {
      const form = await shown(stage, new Order(1));
      return {
        async run() {
          form.load(new Order(size));
          await stage.settle();
        },
        isDone: () => stage.count('tbody') === size,
      };
    },
  },
  'Rows: add, move and remove the first': {
    size: 100,
    async prepare(stage, size) {
      const { lines } = (await shown(stage, new Order(size))).controls;
      return {
        run() {
          for (const step of [
            () => lines.add(new Line(), 0),
            () => lines.move(0, 1),
            () => lines.removeAt(0),
          ]) {
            step();
            stage.tick();
          }
        },
        isDone: () => stage.count('tbody') === size,
      };
    },
  },
  'Rows: render a list of nulls': {
    size: 300,
    prepare(stage, size) {
      const model = Object.assign(new Blanks(), { values: Array(size).fill(null) });
      return { run: () => show(stage, model), isDone: () => stage.boxes.length === size };
    },
  },
  'Rows: find duplicates': {
    size: 1000,
    prepare(stage, size) {
      const half = texts(size / 2);
      const model = Object.assign(new Codes(), { codes: [...half, ...half] });
      let found = 0;
      return {
        run: () => (found = formOf(stage, model).issues().length + validate(model).length),
        isDone: () => found === size,
      };
    },
  },
  'Rows: remove the first entry of a dictionary': {
    size: 200,
    async prepare(stage, size) {
      await shown(stage, pricesOf(size));
      const remove = stage.element.querySelector('button');
      return { run: () => remove?.click(), isDone: () => stage.boxes.length === 2 * (size - 1) };
    },
  },
  'Rows: render a dictionary, rename a key': {
    size: 200,
    async prepare(stage, size) {
      const form = await shown(stage, new Prices());
      const prices = pricesOf(size);
      return {
        run() {
          form.load(prices);
          stage.tick();
          stage.type(stage.boxes[0], 'renamed');
        },
        isDone: () => 'renamed' in form.toModel().byName && stage.boxes.length === 2 * size,
      };
    },
  },
};
