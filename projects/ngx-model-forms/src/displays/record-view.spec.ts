import { Component, input } from '@angular/core';
import {
  bootstrapClasses,
  DataType,
  DerivedTypes,
  Dictionary,
  Display,
  DisplayFormat,
  Each,
  Hidden,
  List,
  ModelFormsModule,
  OneOf,
  Options,
  Phone,
  UIHint,
  withClasses,
  withTypeDisplay,
} from 'ngx-model-forms';
import { configureMaterial } from '../../testing/editor-sets';
import { configure, Page, show, textOf } from '../../testing/page';

@Component({
  selector: 'model-test-record',
  imports: [ModelFormsModule],
  template: '<ng-container *modelDisplay="model(); property: property(); headingLevel: level()" />',
})
class View {
  readonly model = input<unknown>();
  readonly property = input<string>();
  readonly level = input<number>();
}

@Component({ selector: 'model-test-own-row', template: 'own' })
class Own {}

class Address {
  @Display({ group: 'Place' }) city = 'Oslo';
}
class Hourly {
  rate = 20;
}
@Display('Fixed pay')
class Salaried {
  @DataType('currency') @DisplayFormat({ format: { currency: 'EUR' } }) salary = 64000;
}
const Kinds = OneOf(() => ({ hourly: Hourly, salaried: Salaried }), { key: 'kind' });

class Shift {
  day = 'Wednesday';
  @DataType('time') start = '09:00';
  @DataType('integer') @Display({ name: 'Break', suffix: 'min' }) pause = 30;
  @DataType('currency') @DisplayFormat({ format: { currency: 'EUR' } }) pay = 64000;
  @Hidden() secret = 'hidden';
  hours = 13 / 3;
}
class Employee {
  @Display({ group: 'Person', span: 8 }) name = 'Sample';
  @Display({ span: 6 }) title = 'Designer';
  @Display({ group: 'Person', span: 4 }) age = 40;
  @Display({ group: 'Person' }) home = new Address();
  @Display({ group: 'Pay' }) @Hidden() bonus = 1;
  @Kinds contract: Hourly | Salaried = new Salaried();
  @List(() => Shift) @UIHint('table') shifts = [new Shift(), new Shift()];
}

const resize = (page: Page, width: number) =>
  (page.element.style.cssText = `display: block; width: ${width}px; font-family: sans-serif`);
const headingsOf = (page: Page) =>
  page.all('[role=heading]').map((it) => `${it.ariaLevel} ${textOf(it)}`);

/** The words that take more than one line. */
function brokenWordsOf(page: Page): string[] {
  const broken: string[] = [];
  const texts = document.createTreeWalker(page.element, NodeFilter.SHOW_TEXT);
  for (let text = texts.nextNode(); text; text = texts.nextNode()) {
    for (const { 0: word, index } of text.textContent?.matchAll(/\S+/g) ?? []) {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + word.length);
      if (new Set(Array.from(range.getClientRects(), ({ top }) => top)).size > 1) broken.push(word);
    }
  }
  return broken;
}

describe('the view of a record', () => {
  it('puts groups and nested objects under headings, each a level below its holder', async () => {
    configure();
    const page = await show(View, { model: new Employee() });
    expect(headingsOf(page)).toEqual(['2 Person', '3 Home', '4 Place', '2 Contract', '2 Shifts']);
    expect(page.texts('dt').slice(0, 5)).toEqual(['Name', 'Age', 'Home', 'City', 'Title']);
    expect(
      headingsOf(await show(View, { model: new Employee(), property: 'home', level: 5 })),
    ).toEqual(['5 Place']);
  });

  it('lays values out by their spans, and folds where it is narrow', async () => {
    configure();
    const page = await show(View, { model: new Employee() });
    const boxes = () =>
      page
        .all('dt, dd')
        .slice(0, 4)
        .map((it) => it.getBoundingClientRect());
    resize(page, 900);
    const [nameLabel, name, , age] = boxes();
    expect({
      isOneLine: name.top === age.top,
      ratio: Math.round(name.width / age.width),
      isLabelAbove: nameLabel.bottom <= name.top,
    }).toEqual({ isOneLine: true, ratio: 2, isLabelAbove: true });
    resize(page, 320);
    expect(boxes().map(({ width }) => width)).toEqual([320, 320, 320, 320]);
  });

  it('has the values of a record without spans in one column, at any depth', async () => {
    configure();
    class Plain {
      a = 'x';
      @Display({ name: 'A much longer label', group: 'Group' }) b = 'x';
      home = new Address();
      @List(() => Hourly) rates = [new Hourly()];
    }
    const page = await show(View, { model: new Plain() });
    resize(page, 900);
    expect(
      new Set(page.all('.mf-value').map((it) => Math.round(it.getBoundingClientRect().left))).size,
    ).toBe(1);
  });

  it('breaks no word, and is never wider than its place', async () => {
    configure();
    const page = await show(View, { model: new Employee() });
    for (let width = 200; width < 900; width += 20) {
      resize(page, width);
      expect({ broken: brokenWordsOf(page), width: page.element.scrollWidth }).toEqual({
        broken: [],
        width,
      });
    }
  });

  it('shows a table as one, which folds into labelled lines', async () => {
    configure();
    const page = await show(View, { model: new Employee() });
    expect({
      name: page.all('table')[0].ariaLabel,
      headers: page.texts('th'),
      cells: page.texts('td').slice(0, 5),
    }).toEqual({
      name: 'Shifts',
      headers: ['Day', 'Start', 'Break', 'Pay', 'Hours'],
      cells: ['Wednesday', '9:00 AM', '30 min', '€64,000.00', '4.33'],
    });
    const [first, second] = page.all('td');
    resize(page, 800);
    expect(second.offsetTop).toBe(first.offsetTop);
    resize(page, 320);
    expect(second.offsetTop).toBeGreaterThan(first.offsetTop);
    expect(getComputedStyle(second, '::before').content).toContain('Start');
  });

  it('has a column for the class of a table’s rows, and what fits no cell below its row', async () => {
    configure();
    class Away extends Hourly {
      at = new Address();
    }
    class Model {
      @OneOf(() => ({ away: Away, salaried: Salaried })) @UIHint('table') rows = [
        new Away(),
        new Salaried(),
        null,
      ];
    }
    const page = await show(View, { model: new Model() });
    expect({
      headers: page.texts('th'),
      below: page.texts('.mf-row-details dt'),
      rows: page.all('tbody tr').length,
    }).toEqual({
      headers: ['Type', 'Rate', 'Salary', 'Away', 'Fixed pay'],
      below: ['At', 'City'],
      rows: 4,
    });
  });

  it('leaves the rows of a table to the app’s own display for them', async () => {
    class Model {
      @UIHint('table') rows = [new Hourly()];
    }
    configure(withTypeDisplay(Hourly, Own));
    expect((await show(View, { model: new Model() })).texts('li')).toEqual(['own']);
  });

  it('takes an object with a display of its own for one value, beside its label or in a cell', async () => {
    class Row {
      @Display('Home') at = new Address();
    }
    class Model extends Row {
      @List(() => Row) @UIHint('table') rows = [new Row()];
    }
    configure(withTypeDisplay(Address, Own));
    const page = await show(View, { model: new Model() });
    expect({ headings: headingsOf(page), cells: page.texts('th, td') }).toEqual({
      headings: ['2 Rows'],
      cells: ['Home', 'own'],
    });
  });

  it('names the class of a union and of a derived row', async () => {
    configure();
    @DerivedTypes(() => ({ cat: Cat }))
    class Pet {}
    class Cat extends Pet {
      lives = 9;
    }
    class Model {
      @Kinds contract = new Salaried();
      @Kinds literal: object = { kind: 'hourly', rate: 1 };
      pets = [new Cat()];
      only = new Cat();
    }
    const page = await show(View, { model: new Model() });
    expect(
      page.all('.mf-class').map((it) => textOf(it) || getComputedStyle(it, '::before').content),
    ).toEqual(['Fixed pay', 'Hourly', '"Cat"']);
  });

  it('shows tags, and files by their names', async () => {
    configure();
    class Model {
      @UIHint('tags') skills = ['a', 'b'];
      @UIHint('tags') @Options([{ value: 1, label: 'One' }]) picks = [1];
      @DataType('file') cv = 'https://files.example.com/my%20cv.pdf?sig=1';
      @List('file') papers = ['javascript:alert(1)', new File([], 'new.pdf')];
    }
    const page = await show(View, { model: new Model() });
    expect({
      tags: page.texts('li.mf-tag'),
      files: page.texts('.mf-file-name'),
      links: page.all('a').map((it) => it.getAttribute('href')),
    }).toEqual({
      tags: ['a', 'b', 'One'],
      files: ['my cv.pdf', 'javascript:alert(1)', 'new.pdf'],
      links: ['https://files.example.com/my%20cv.pdf?sig=1'],
    });
  });

  it('rounds a quotient, and no number that is meant as it is', async () => {
    configure();
    class Model {
      third = 13 / 3;
      small = 1 / 300;
      large = 370000 / 3;
      seventh = 100 / 7;
      @DataType('percent') share = 2 / 3;
      sum = 0.1 + 0.2;
      latitude = 51.50735091234567;
      @DisplayFormat({ format: { maximumFractionDigits: 5 } }) asked = 13 / 3;
      @DataType('number') get root() {
        return Math.SQRT2;
      }
    }
    expect((await show(View, { model: new Model() })).texts('dd')).toEqual([
      '4.33',
      '0.00333',
      '123,333.33',
      '14.29',
      '66.67%',
      '0.3',
      '51.50735091234567',
      '4.33333',
      '1.41',
    ]);
  });

  it('dials no trunk zero after a country code', async () => {
    configure();
    class Model {
      @Phone() abroad = '+44 (0)20 7946 0958';
      @Phone() inland = '(0)20 7946 0958';
    }
    expect(
      (await show(View, { model: new Model() })).all('a').map((it) => it.getAttribute('href')),
    ).toEqual(['tel:+442079460958', 'tel:02079460958']);
  });

  it('shows nothing of what is hidden, by any path', async () => {
    configure();
    class Model {
      @Hidden() pay = new Salaried();
      @UIHint('hidden') home = new Address();
      @Hidden() rows = [new Hourly()];
      @Each(Hidden()) @UIHint('table') items = [new Hourly()];
      @Each(Hidden()) @UIHint('tags') words = ['word'];
      @Dictionary('text') @Each(Hidden()) notes = { en: 'Hi' };
      @Hidden() @DisplayFormat({ nullText: 'None' }) gone: Address | null = null;
    }
    for (const property of [
      'pay.salary',
      'home.city',
      'rows[0].rate',
      'items[0].rate',
      'items',
      'words',
      'notes',
      'notes.en',
      'gone.city',
    ]) {
      expect((await show(View, { model: new Model(), property })).text)
        .withContext(property)
        .toBe('');
    }
  });

  it('gives way to the app’s own rules for its lists', async () => {
    configure();
    const page = await show(View, { model: new Address() });
    page.element.appendChild(document.createElement('style')).textContent =
      '.mf-details, .mf-details > dd { margin: 7px }';
    expect(page.all('dl, dd').map((it) => getComputedStyle(it).margin)).toEqual(['7px', '7px']);
  });

  it('takes Bootstrap’s classes', async () => {
    configure(withClasses(bootstrapClasses));
    const page = await show(View, { model: new Employee() });
    expect(
      ['table.table', '.mf-class.badge', 'dt.text-body-secondary'].filter(
        (it) => !page.all(it).length,
      ),
    ).toEqual([]);
  });

  it('takes Material’s colours', async () => {
    configureMaterial();
    const page = await show(View, { model: new Employee() });
    page.element.style.setProperty('--mat-sys-on-surface-variant', 'rgb(1, 2, 3)');
    expect(getComputedStyle(page.all('dt')[0]).color).toBe('rgb(1, 2, 3)');
  });
});
