import { HttpErrorResponse } from '@angular/common/http';
import { Hidden, List, ReadOnly, Required } from 'ngx-model-forms';
import { configure, create, edit, FormHost, show } from '../../../testing/page';
import { brief, make } from '../../../testing/people';

class Item {
  @Required() name = 'a';
  unitPrice = 1;
}
class Order {
  title = 't';
  message = '';
  @Hidden() token = '';
  @ReadOnly() number = 1;
  @List(() => Item) items = [make(Item, { name: 'first' }), make(Item, { name: 'second' })];
}

function placed(body: unknown) {
  const form = create(new Order());
  form.setServerErrors(body);
  return form
    .issues()
    .map(({ path, message }) => `${path}=${message}`)
    .sort();
}

describe('server errors', () => {
  beforeEach(() => configure());

  const shapes: [string, unknown, string[]][] = [
    [
      'ASP.NET',
      {
        title: 'One or more validation errors occurred.',
        status: 400,
        errors: {
          'Items[0].Name': ['A', 'B'],
          '$.items[1].unitPrice': ['C'],
          '': ['D'],
          $: ['title is odd'],
        },
      },
      ['=D', '=title is odd', 'items[0].name=A', 'items[0].name=B', 'items[1].unitPrice=C'],
    ],
    [
      'Laravel',
      { message: 'A (and 1 more error)', errors: { 'items.1.unit_price': ['A'], message: ['B'] } },
      ['items[1].unitPrice=A', 'message=B'],
    ],
    [
      'Rails',
      { base: ['A'], 'items[0].name': ['B'], 'items[1].base': ['C'], message: ['D'] },
      ['=A', 'items[0].name=B', 'items[1]=C', 'message=D'],
    ],
    [
      'Spring',
      {
        status: 400,
        error: 'Bad Request',
        path: '/orders',
        errors: [
          { field: 'items[0].name', defaultMessage: 'A' },
          { objectName: 'order', defaultMessage: 'B' },
        ],
      },
      ['=B', 'items[0].name=A'],
    ],
    [
      'RFC 9457',
      {
        title: 'Invalid',
        errors: [
          { pointer: '#/items/0/unit%50rice', detail: 'A' },
          { pointer: '/title', detail: 'B' },
          { pointer: '#', detail: 'C' },
        ],
      },
      ['=C', 'items[0].unitPrice=A', 'title=B'],
    ],
    [
      'NestJS',
      {
        statusCode: 400,
        error: 'Bad Request',
        message: ['items.0.name must be long', 'Closed on Sundays'],
      },
      ['=Closed on Sundays', 'items[0].name=items.0.name must be long'],
    ],
    [
      'our own',
      [
        { path: 'items[1].name', rule: 'taken', message: 'A', severity: 'error', source: 'rule' },
        { path: '', message: 'B' },
      ],
      ['=B', 'items[1].name=A'],
    ],
    [
      'nested map',
      { errors: { items: { 0: { name: ['A'] } }, title: 'B' } },
      ['items[0].name=A', 'title=B'],
    ],
    ['problem with only a detail', { title: 'Conflict', detail: 'A', errors: {} }, ['=A']],
    ['plain text', 'Closed', ['=Closed']],
  ];
  for (const [name, body, expected] of shapes) {
    it(`reads ${name}, alone, in a response and as unparsed text`, () => {
      expect(placed(body)).toEqual(expected);
      expect(placed(new HttpErrorResponse({ status: 400, error: body }))).toEqual(expected);
      expect(placed(JSON.stringify(body))).toEqual(expected);
    });
  }

  it('gives a general error for an unreadable body', () => {
    for (const body of [
      null,
      5,
      {},
      '',
      '<html>Oops</html>',
      new Blob(),
      { errors: [{}] },
      new HttpErrorResponse({ status: 0 }),
    ]) {
      expect(placed(body)).toEqual(['=The server could not accept this. Please try again.']);
    }
  });

  it('prefers an exact match', () => {
    class Model {
      a_b = '';
      ab = '';
    }
    const form = create(new Model());
    form.setServerErrors({ errors: { ab: ['x'] } });
    expect(brief(form.issues())).toEqual(['ab:server']);
  });

  it('shows what fits no visible field in the summary, and never blocks on it', async () => {
    const { form, page } = await edit(new Order());
    form.setServerErrors({
      errors: { Token: ['Stale'], 'Items[9].Name': ['Gone'], '': ['<b>All</b>'], Number: ['Used'] },
    });
    await page.settle();
    expect(page.texts('.mf-summary li').sort()).toEqual([
      '<b>All</b>',
      'Items[9].Name: Gone',
      'Number: Used',
      'token: Stale',
    ]);
    expect({ submitted: await form.submit(() => undefined), issues: form.issues() }).toEqual({
      submitted: true,
      issues: [],
    });
  });

  it('keeps a field’s error through rendering and other edits, with its row, until it changes', async () => {
    const form = create(new Order());
    form.setServerErrors({ errors: { 'Items[0].Name': ['{label} taken'] } });
    const page = await show(FormHost, { form });
    await page.type('Title', 'x');
    form.setScenario('other');
    form.controls.items.move(0, 1);
    await page.settle();
    expect({
      issues: brief(form.issues()),
      description: page.described('Name', 1),
      submitted: await form.submit(fail),
    }).toEqual({
      issues: ['items[1].name:server'],
      description: '{label} taken',
      submitted: false,
    });
    await page.type('Name', 'third', 1);
    expect({ valid: form.valid, description: page.described('Name', 1) }).toEqual({
      valid: true,
      description: '',
    });
  });

  it('keeps the rule and severity of our own issues, and is cleared by an empty list', () => {
    const form = create(new Order());
    form.setServerErrors([{ path: 'title', rule: 'odd', message: 'Odd', severity: 'warning' }]);
    expect({ valid: form.valid, issues: form.issues() }).toEqual({
      valid: true,
      issues: [
        { path: 'title', rule: 'odd', message: 'Odd', severity: 'warning', source: 'server' },
      ],
    });
    form.setServerErrors([]);
    expect(form.issues()).toEqual([]);
  });
});
