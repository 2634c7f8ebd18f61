import { Component, inject, Injectable, input, signal } from '@angular/core';
import {
  Attributes,
  Column,
  Custom,
  DataType,
  Display,
  DisplayFormat,
  Each,
  Hidden,
  List,
  ModelFormFactory,
  ModelFormsModule,
  ModelRule,
  OneOf,
  Options,
  ReadOnly,
  Required,
  UIHint,
  Unique,
} from 'ngx-model-forms';
import { describeEditors } from '../../testing/editor-sets';
import { show } from '../../testing/page';

/** Provided by a component, so that the root injector does not have it. */
@Injectable()
class Session {
  readonly isAdmin = signal(false);
  readonly word = 'own';
}
const word = (text: string) => () => `${inject(Session).word} ${text}`;
const isAdmin = () => inject(Session).isAdmin();

@Display(word('class'))
class Row {
  @Column() @Display(word('cell')) value = 'a';
}

@ModelRule('whole', () => (isAdmin() ? [{ path: 'name', message: word('rule')() }] : []))
class Model {
  @Display({
    name: word('name'),
    description: word('help'),
    prompt: word('prompt'),
    group: word('group'),
    suffix: word('suffix'),
  })
  @Attributes(() => ({ title: word('title')() }))
  @UIHint(() => (isAdmin() ? 'multiline' : 'text'), () => ({ rows: isAdmin() ? 5 : 1 }))
  name = 'x';
  @Hidden(() => !isAdmin()) salary = 555;
  @Required({ when: isAdmin, message: word('message') })
  @DisplayFormat({ nullText: word('nothing') })
  reason = '';
  @Custom('own', () => !isAdmin() || word('verdict')()) code = 'x';
  @ReadOnly(() => !isAdmin()) @DataType('number') @DisplayFormat({ format: word('format') }) count =
    1;
  @Options([{ id: 1 }], {
    key: (it: { id: number }) => inject(Session) && it.id,
    label: word('option'),
  })
  choice = 1;
  @List(() => Row) @Unique(() => inject(Session).word) @Each(Display(word('row'))) rows = [
    new Row(),
  ];
  @OneOf(() => ({ row: Row })) one = new Row();
}

@Component({
  selector: 'model-test-injecting',
  imports: [ModelFormsModule],
  providers: [Session],
  template: `
    @if (isView()) {
      <ng-container *modelDisplay="model" />
      <model-table [items]="model.rows" />
    } @else {
      <ng-container *modelEditor="form" />
    }
  `,
})
class Host {
  readonly isView = input(false);
  readonly session = inject(Session);
  readonly model = new Model();
  readonly form = inject(ModelFormFactory).create(this.model);
}

describeEditors('inject() in the callbacks of annotations', () => {
  it('works in a form, which follows the signals that they read', async () => {
    const page = await show(Host);
    const { form, session } = page.fixture.componentInstance;
    for (const text of ['name', 'help', 'group', 'suffix', 'option', 'row 1', 'class', 'cell']) {
      expect(page.text).toContain(`own ${text}`);
    }
    expect({
      title: page.input('own name').title,
      count: page.input('Count').value,
      valid: form.valid,
      hasSalary: page.text.includes('Salary'),
    }).toEqual({ title: 'own title', count: 'own format', valid: true, hasSalary: false });
    session.isAdmin.set(true);
    await page.settle();
    expect(form.issues().map(({ message }) => message)).toEqual([
      'own message',
      'own verdict',
      'own rule',
    ]);
    expect({
      rows: page.input('own name').getAttribute('rows'),
      salary: page.input('Salary').value,
      required: page.input('Reason').ariaRequired,
    }).toEqual({ rows: '5', salary: '555', required: 'true' });
  });

  it('works in a display and a table', async () => {
    const page = await show(Host, { isView: true });
    for (const text of ['name', 'group', 'suffix', 'nothing', 'format', 'option', 'class']) {
      expect(page.text).toContain(`own ${text}`);
    }
    expect({ headers: page.texts('th'), hasSalary: page.text.includes('555') }).toEqual({
      headers: ['own cell'],
      hasSalary: false,
    });
    page.fixture.componentInstance.session.isAdmin.set(true);
    await page.settle();
    expect(page.text).toContain('555');
  });
});
