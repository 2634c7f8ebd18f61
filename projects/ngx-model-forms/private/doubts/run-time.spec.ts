import { Component, input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  AnyOf,
  Compare,
  Convention,
  Custom,
  DataType,
  defineRule,
  Dictionary,
  Each,
  fromJson,
  List,
  MaxLength,
  ModelField,
  ModelFormsModule,
  ModelRule,
  Nested,
  Options,
  Range,
  Required,
  UIHint,
  validate,
  withEditors,
  withMessages,
} from 'ngx-model-forms';
import { toJsonSchema } from 'ngx-model-forms/schema';
import { describeEditors } from '../../testing/editor-sets';
import { configure, create, edit } from '../../testing/page';
import { Address } from '../../testing/people';

let warnings: string[];
function collectWarnings() {
  beforeEach(() => {
    warnings = [];
    spyOn(console, 'warn').and.callFake((text) =>
      warnings.push(text.replace('ngx-model-forms: ', '').replace(/Model\d+/g, 'Model')),
    );
  });
}

const expectWarnings = (...patterns: RegExp[]) =>
  expect(warnings).toEqual(patterns.map((pattern) => jasmine.stringMatching(pattern)));

@Component({ imports: [ModelFormsModule], template: '<ng-container *modelDisplay="model()" />' })
class DisplayHost {
  readonly model = input.required<object>();
}

async function display(model: object) {
  const fixture = TestBed.createComponent(DisplayHost);
  fixture.componentRef.setInput('model', model);
  fixture.autoDetectChanges();
  await fixture.whenStable();
}

describe('a scenario that no rule names', () => {
  collectWarnings();
  beforeEach(() => configure());

  it('is warned of once, wherever it is given', () => {
    class Model {
      @Required({ except: 'sketch' }) town = '';
    }
    const form = create(new Model(), { scenario: 'skecth' });
    validate(new Model(), { scenario: 'skecth' });
    form.setScenario('Sketch');
    validate(new Model(), { scenario: 'scetch' });
    toJsonSchema(Model, { scenario: 'sketches' });
    expectWarnings(
      /^Model was given the scenario "skecth", which no rule names. Use one of .*"sketch"/,
      /"Sketch"/,
      /"scetch"/,
      /"sketches"/,
    );
  });

  it('is not warned of again for a branch of @AnyOf', async () => {
    class Model {
      @AnyOf(DataType('text'), Nested(() => Address)) place: unknown = new Address();
    }
    const { form, page } = await edit(new Model());
    form.setScenario('unheard');
    await page.settle();
    expectWarnings(/^Model was given the scenario "unheard"/);
  });

  it('is not one that an item, an absent object, a class or a convention names', () => {
    @ModelRule('sum', () => [], { on: ['by class'] })
    class Inner {
      @Each(Required({ on: 'by item' })) tags = [];
    }
    class Model {
      @Nested(() => Inner) inner: Inner | null = null;
    }
    const conventions: Convention = () => Required({ on: 'by convention' });
    const form = create(new Model(), { scenario: 'by class' });
    form.setScenario('by item');
    form.setScenario(null);
    validate(new Model(), { scenario: 'by convention', conventions });
    expect(warnings).toEqual([]);
  });
});

describe('an unknown placeholder', () => {
  collectWarnings();

  it('is warned of once, before the rule has failed', () => {
    configure();
    const Words = defineRule<string, { min: number }>({
      key: 'words',
      message: '{label} needs {count} words.',
      test: () => true,
    });
    class Model {
      @MaxLength(3, { message: '{lable} has {actualLength} of {max}.' }) code = '';
      @Each(Range(0, 1, { message: 'Under {maximum}.' })) shares = [];
      @Words({ min: 2 }) text = '';
    }
    const form = create(new Model());
    expectWarnings(
      /^The message of the rule "maxlength" on Model.code has \{lable\}, which nothing fills. Use \{label\}, \{max\}/,
      /"range" on Model.shares has \{maximum\}/,
      /"words" on Model.text has \{count\}.* Use \{label\}, \{min\}\.$/,
    );
    form.patchValue({ code: 'abcd' });
    expect(form.issues()[0].message).toBe('{lable} has 4 of 3.');
    expect(warnings.length).toBe(3);
  });

  it('is warned of when it is worded, in a verdict, a function or a table of messages', () => {
    configure(withMessages({ required: '{field} is missing.' }));
    @ModelRule('sum', () => [{ message: 'Off by {rest}.' }])
    class Model {
      @Required() first = '';
      @Required() second = '';
      @Custom('free', (name: string) => `{${name}} is taken.`) name = 'a';
      @Range(1, 2, { message: () => 'From {from}.' }) count = 0;
    }
    const form = create(new Model());
    form.issues();
    form.patchValue({ name: 'b' });
    form.issues();
    expect(warnings.map((it) => it.split(', which')[0]).sort()).toEqual([
      'The message "required" has {field}',
      'The message of the rule "free" on Model.name has {a}',
      'The message of the rule "range" on Model.count has {from}',
      'The message of the rule "sum" has {rest}',
    ]);
  });

  it('is not a count in braces, a detail, a label, or what a translator fills', () => {
    const Even = defineRule<number>({
      key: 'even',
      message: '{rest} is left over.',
      test: (value) => value % 2 === 0,
      details: (value) => ({ rest: value.toFixed() }),
    });
    class Model {
      @Required({ message: 'Use a{3}.' }) code = '';
      @Compare('code', { message: 'Repeat {other}.' }) again = 'b';
      @Even() count = 1;
      @MaxLength(1, { message: '{max, plural, one {letter} other {letters}}' }) word = 'ab';
    }
    const translate = (text: string) => (text.includes('plural') ? 'One letter.' : null);
    expect(validate(new Model(), { translate }).length).toBe(4);
    expect(warnings).toEqual([]);
  });
});

describe('a loaded value of another type', () => {
  collectWarnings();
  beforeEach(() => configure());

  function orderClass() {
    class Model {
      count = 0;
      @DataType('date') due: Date | null = null;
      @DataType('text') zip: string | null = null;
      @List('number') sizes: number[] = [];
      @Dictionary('boolean') flags: Record<string, boolean> = {};
      address = new Address();
    }
    return Model;
  }
  const DATA = { count: '12', due: '2026-03-04', zip: 1234, sizes: [1, '2'], flags: { a: 1 } };

  it('is warned of once, and stays as it came', () => {
    const Model = orderClass();
    const form = create(new Model());
    form.load(Object.assign(new Model(), DATA));
    create(Object.assign(new Model(), DATA));
    expectWarnings(
      /^Model.count was loaded with text, where a new one has a number. Read .* with fromJson\(\)/,
      /^Model.due was loaded with text, where a new one has a Date/,
      /^Model.zip was loaded with a number, where a new one has text/,
      /^An item of Model.sizes was loaded with text/,
      /^An item of Model.flags was loaded with a number, where a new one has a boolean/,
    );
    expect(form.toModel().count as unknown).toBe('12');
  });

  it('is warned of where the editor could only replace it', () => {
    class Model {
      @DataType('text') zip = 0;
      @UIHint('checkbox') active = 1;
      @UIHint('date') epoch = null;
      @UIHint('multiline') count = 0;
      @UIHint('stars') rating = 0;
      mixed = [];
    }
    create(Object.assign(new Model(), { epoch: 1, mixed: [1, 'a'] }));
    expectWarnings(
      /^Model.zip was loaded with a number, but its editor "text" gives text. Use @Convert/,
      /^Model.active .* gives a boolean. Give the hint a trueValue and a falseValue/,
      /^Model.epoch .* "date" gives a Date/,
    );
  });

  it('is not what fromJson gives, or what the class allows', () => {
    class Model extends orderClass() {
      @DataType('date') day = '';
      @DataType('integer') serial: bigint | null = null;
      @DataType('time') at: Date | null = null;
      @Options(['auto', 1]) batch: unknown = 'auto';
      @AnyOf(DataType('text'), DataType('number')) id: unknown = '';
      free: unknown = null;
    }
    const more = { day: '2026-03-04', serial: 1n, at: new Date(), batch: 1, id: 1, free: 1 };
    create(Object.assign(fromJson(Model, DATA), more));
    expect(warnings).toEqual([]);
  });
});

const DEPOTS = [{ id: 7, town: 'Leeds' }];

describeEditors('options that do not fit', () => {
  collectWarnings();

  it('are warned of once, also where they come later', async () => {
    class Model {
      @Options(DEPOTS, { key: 'id', label: 'name' }) from = 7;
      @Options(DEPOTS, { key: 'id', label: () => undefined }) to = 7;
      @Options(DEPOTS, { key: 'ID', label: 'town' }) via = 7;
      @Options(DEPOTS) whole = null;
      @Options(DEPOTS, { label: 'town' }) depotId = 0;
      @Options(['1', '2']) @UIHint('radio') count = 1;
      @Options(async () => [1, 2]) @List('text') sizes = [];
    }
    await edit(new Model());
    await display(new Model());
    expect(warnings.sort()).toEqual([
      'The options of Model.count give text, where the property holds a number. Make both the same type. For no choice, use null.',
      jasmine.stringMatching(/^The options of Model.depotId give an object.* with \{ key \}/),
      'The options of Model.from have no "name" for their label, so they are blank. They have: id, town.',
      jasmine.stringMatching(
        /^The options of Model.sizes give a number, where the property holds text/,
      ),
      jasmine.stringMatching(/^The options of Model.to get nothing from their label/),
      jasmine.stringMatching(/^The options of Model.via have no "ID" for their key/),
      jasmine.stringMatching(/^The options of Model.whole have no text to show/),
    ]);
  });

  it('are warned of where only the loaded value has another type', async () => {
    class Model {
      @Options(['1', '2']) count = null;
    }
    await edit(Object.assign(new Model(), { count: 1 }));
    expectWarnings(/^The options of Model.count give text, where the property holds a number/);
  });

  it('are warned of where a search gives them', async () => {
    class Model {
      @Options([], { key: 'id', label: 'name', search: () => DEPOTS })
      @UIHint('search', { debounce: 0 })
      depot = null;
    }
    const { page } = await edit(new Model());
    await page.type('Depot', 'Le');
    await new Promise((resolve) => setTimeout(resolve, 20));
    await page.settle();
    expectWarnings(/^The options of Model.depot have no "name" for their label/);
  });

  it('are not those that fit', async () => {
    class Model {
      @Options(DEPOTS, { key: 'id', label: 'town' }) depotId = 7;
      @Options(DEPOTS, { key: 'id', label: 'town' }) depot = DEPOTS[0];
      @Options([{ value: DEPOTS[0], label: 'North' }], { key: 'id' }) region = DEPOTS[0];
      @Options([{ value: '', label: 'None' }, 1]) @DataType('number') count = null;
      @Options([1, 2]) size = null;
      @Each(Options([1, 2])) grid = [[1]];
      @AnyOf(Options(['auto']), DataType('integer')) batch: unknown = 1;
    }
    await edit(new Model());
    await display(Object.assign(new Model(), { batch: 'auto' }));
    expect(warnings).toEqual([]);
  });
});

class Hinted {
  @UIHint('multiline', { row: 5 }) note = '';
  @UIHint('text', { placeholder: 'Name' }) name = '';
  @UIHint('Table', () => ({ pagesize: 5, duplicate: true })) rows = [new Address()];
  @UIHint('currency', { currency: 'EUR' }) price = 0;
  @UIHint('checkbox', { trueValue: 'Y', falseValue: 'N' }) flag = 'N';
  @UIHint(() => 'text', { rows: 5 }) growing = '';
}

const UNKNOWN_PARAMETERS = [
  /^The hint "multiline", on Hinted.*note, has no parameter "row". It takes: rows.$/,
  /^The hint "text", on Hinted.*name, has no parameter "placeholder". It takes none. .*prompt/,
  /^The hint "table", on Hinted.*rows, has no parameter "pagesize". It takes: duplicate, pageSize.$/,
];

describeEditors('an unknown parameter of a built-in hint', () => {
  collectWarnings();

  it('is warned of once', async () => {
    await edit(new Hinted());
    await edit(new Hinted());
    await display(new Hinted());
    expectWarnings(...UNKNOWN_PARAMETERS);
  });
});

describe('an unknown parameter of a built-in hint', () => {
  collectWarnings();

  it('is warned of by a display too', async () => {
    configure(withEditors({}));
    await display(new Hinted());
    expectWarnings(...UNKNOWN_PARAMETERS);
  });

  it('is left to an editor of the app that has taken the hint over', async () => {
    @Component({ template: '{{ field().params()["row"] }}' })
    class Own {
      readonly field = input.required<ModelField>();
    }
    configure(withEditors({ multiline: Own, text: Own, table: Own }));
    await edit(new Hinted());
    await display(new Hinted());
    expect(warnings).toEqual([]);
  });
});
