import {
  Custom,
  Dictionary,
  Display,
  Each,
  fromJson,
  Ignore,
  List,
  Options,
  parentOf,
  Required,
  toJson,
  Unique,
  validate,
} from 'ngx-model-forms';
import { create } from '../../../testing/page';
import { brief, make } from '../../../testing/people';
import { itOnReactiveForms } from '../../../testing/reactive-only';

describe('the model that a callback gets', () => {
  class Line {
    readonly #unit = 'kg';
    amount = 1;
    static unitOf(line: Line) {
      return line.#unit;
    }
    @Display('Position') get position(): string {
      return `${parentOf<Order>(this)?.lines.indexOf(this)} ${this.#unit}`;
    }
  }

  /** Each is tried on a form's model, and on the instance that the form gives. */
  const USES: Record<string, (order: Order) => unknown> = {
    'Object.entries': (order) => Object.entries(order).map(([key]) => key),
    'for…in': (order) => {
      const keys: string[] = [];
      for (const key in order) keys.push(key);
      return keys;
    },
    'JSON.stringify': (order) => JSON.stringify(order),
    structuredClone: (order) => structuredClone(order),
    toJson: (order) => toJson(order),
    'hasOwn and in': (order) => [
      Object.hasOwn(order, 'code'),
      'code' in order,
      order instanceof Order,
    ],
    'the #private field of a row': (order) => order.lines.map(Line.unitOf),
    'a row’s identity': (order) => order.lines.map(({ position }) => position),
    'a setter that changes its value': (order) => order.code,
    'a method over a setter’s field': (order) => order.codeLength(),
    'a getter that caches': (order) => order.total,
    'a list of lists': (order) => order.grid.flat().join(),
    'a dictionary of lists': (order) => order.byShop['a'].join(),
  };

  let use: (order: Order) => unknown = () => undefined;
  const seen: Record<string, string> = {};
  const Noting = (name: string) =>
    Custom(name, (_, order: Order) => !!(seen[name] = JSON.stringify(use(order) ?? null)));

  class Order {
    #code = '';
    #total?: number;
    @Noting('first') first = '';
    @Noting('second') second = '';
    @List(() => Line) lines = [new Line(), new Line()];
    grid = [[1], [2]];
    @Dictionary('number') @Each(List('number')) byShop: Record<string, number[]> = { a: [1] };
    @Display('Code') get code() {
      return this.#code;
    }
    set code(code) {
      this.#code = code.trim();
    }
    get total() {
      return (this.#total ??= this.lines.reduce((sum, { amount }) => sum + amount, 0));
    }
    codeLength() {
      return this.#code.length;
    }
  }

  for (const [name, tried] of Object.entries(USES)) {
    it(`is as a real instance, after every edit, to ${name}`, () => {
      use = tried;
      const form = create(fromJson(Order, { id: 7 }, { roundTrip: true }));
      const edits = {
        'lines.0.amount': 5,
        code: ' ab ',
        'grid.1.0': 7,
        'byShop.a.0': 3,
        'lines.1.amount': 2,
      };
      for (const [path, value] of Object.entries(edits)) {
        form.get(path)?.setValue(value as never);
        const real = JSON.stringify(tried(form.toModel()));
        expect(seen).withContext(`after ${path}`).toEqual({ first: real, second: real });
      }
    });
  }

  it('gives a rule on a list of lists the edit of an inner item', () => {
    class Grid {
      @Custom('positive', (rows: number[][][]) => rows.flat(2).every((it) => it > 0)) rows = [
        [[1]],
      ];
    }
    const form = create(new Grid());
    form.get('rows.0.0.0')?.setValue(-1 as never);
    expect(brief(form.issues())).toEqual(['rows:positive']);
  });

  it('lets a getter read Object.values(this), or give a new value each time, and runs it once', () => {
    let runs = 0;
    class Filter {
      readonly #prefix = 'filled';
      a = 'x';
      b = '';
      @Display('Filled') get filled() {
        return `${this.#prefix} ${Object.values(this).filter(Boolean).length} at ${++runs}`;
      }
    }
    const form = create(new Filter());
    runs = 0;
    form.controls.b.setValue('y');
    expect(form.value.filled).toBe('filled 2 at 1');
  });

  it('keeps what one callback does to it from the next, and from the form', () => {
    class Scores {
      @Ignore() calls = 0;
      @Unique() points = [1, 9, 1];
      @Display('Best') get best() {
        this.calls++;
        return this.points.sort((a, b) => b - a)[0] + this.calls;
      }
    }
    const form = create(new Scores());
    form.controls.points.at(1).setValue(8);
    form.controls.points.add(7, 0);
    expect(form.value).toEqual({ points: [7, 1, 8, 1], best: 9 });
    expect(brief(form.issues())).toEqual(['points[3]:unique']);
  });

  itOnReactiveForms('is not copied by each row that reads a #private getter of its parent', () => {
    let copies = 0;
    class Row {
      @Display('Gross') get gross(): number {
        return parentOf<Sheet>(this)?.gross ?? 0;
      }
    }
    class Sheet {
      #rate = 2;
      note = '';
      @List(() => Row) rows: Row[] = [];
      constructor() {
        copies++;
      }
      @Display('Rate') get rate() {
        return this.#rate;
      }
      set rate(rate) {
        this.#rate = rate;
      }
      get gross() {
        return this.#rate * 10;
      }
    }
    const form = create(make(Sheet, { rows: Array.from({ length: 50 }, () => new Row()) }));
    copies = 0;
    form.controls.note.setValue('x');
    expect(copies).withContext('for another field').toBe(0);
    form.controls.rate.setValue(3);
    expect(copies).withContext('for the rate').toBe(1);
    expect(form.value.rows?.at(-1)).toEqual({ gross: 30 });
  });

  it('has a reader of one accessor follow no other', () => {
    const source = jasmine.createSpy().and.returnValue([]);
    class Place {
      private _country = '';
      private _note = '';
      @Options((place: Place) => source(place.country), { strict: true }) region = '';
      @Display('Country') get country() {
        return this._country;
      }
      set country(country) {
        this._country = country;
      }
      @Required() get note() {
        return this._note;
      }
      set note(note) {
        this._note = note;
      }
    }
    const form = create(new Place());
    form.controls.note.setValue('x');
    form.controls.country.setValue('IE');
    expect(source.calls.allArgs()).toEqual([[''], ['IE']]);
    expect(form.issues()).toEqual(validate(form.toModel()));
  });

  itOnReactiveForms('names a getter that never settles, and blocks the form', () => {
    class Circle {
      isClosed = false;
      @Display('Net') get net(): number {
        return this.isClosed ? this.gross - 1 : 0;
      }
      get gross() {
        return this.net + 1;
      }
    }
    const form = create(new Circle());
    expect(() => form.controls.isClosed.setValue(true)).toThrowError(
      /The getter Circle\d*\.net never settles/,
    );
    expect(brief(form.issues())).toEqual(['net:ruleFailed']);
  });
});

describe('a getter that reads other fields from one run to the next', () => {
  it('follows exactly those that its last run read', () => {
    let runs = 0;
    class Sum {
      names = 'ab';
      a = 1;
      b = 1;
      c = 1;
      @Display('Total') get total(): number {
        runs++;
        return Array.from(this.names).reduce((sum, name) => sum + this[name as 'a'], 0);
      }
    }
    const form = create(new Sum());
    for (const names of ['abc', 'ab', 'ba', 'aab', 'cb', '', 'bcb', 'a']) {
      form.controls.names.setValue(names);
      for (const name of ['a', 'b', 'c'] as const) {
        const before = runs;
        form.controls[name].setValue(form.controls[name].value + 1);
        expect(runs > before)
          .withContext(`${name} in "${names}"`)
          .toBe(names.includes(name));
        expect(form.get('total')?.value).toBe(form.toModel().total);
      }
    }
  });
});
