import { ChangeDetectionStrategy, Component, input, signal, TemplateRef } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import {
  Display,
  List,
  ModelField,
  ModelFormsModule,
  Nested,
  Options,
  Required,
  RequiredTrue,
  UIHint,
  withFieldWrapper,
} from 'ngx-model-forms';
import { describeEditors } from '../../testing/editor-sets';
import { configure, create, show, textOf } from '../../testing/page';

@Component({
  selector: 'model-test-templates',
  imports: [ModelFormsModule],
  template: `
    <ng-container
      *modelEditor="
        control();
        labels: isOn() ? under(label) : null;
        descriptions: isOn() ? under(help) : null
      "
    />
    <ng-template #label let-field
      >{{ word() }} <a href="#terms">{{ field.label() }}</a></ng-template
    >
    <ng-template #help>See <a href="#help">the help</a>.</ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Host {
  readonly control = input.required<AbstractControl>();
  readonly paths = input.required<string[]>();
  readonly word = signal('My');
  readonly isOn = signal(true);
  private readonly made = new Map<object, Record<string, TemplateRef<unknown>>>();

  under(template: TemplateRef<unknown>) {
    if (!this.made.has(template))
      this.made.set(template, Object.fromEntries(this.paths().map((it) => [it, template])));
    return this.made.get(template);
  }
}

class Line {
  sku = '';
  name = '';
}
class Order {
  @Required() @Display({ description: 'Plain help' }) name = '';
  @RequiredTrue() consent = false;
  @Options(['a', 'b']) size = 'a';
  @Options(['a', 'b']) @UIHint('radio') kind = 'a';
  @UIHint('tags') tags = ['x'];
  @UIHint('file') scan = null;
  @Nested(() => Line) first = new Line();
  @List(() => Line) lines = [new Line(), new Line()];
  @List(() => Line) @UIHint('table') rows = [new Line()];
}

describeEditors('templates for labels and help', () => {
  const open = async (...paths: string[]) => {
    const form = create(new Order());
    return { form, page: await show(Host, { control: form, paths }) };
  };

  it('name and describe every kind of input', async () => {
    const { page } = await open('name', 'consent', 'size', 'kind', 'tags', 'scan', 'first');
    for (const label of ['Name', 'Consent', 'Size', 'Kind', 'Tags', 'Scan', 'First']) {
      expect(page.described(`My ${label}`))
        .withContext(label)
        .toBe('See the help.');
    }
    expect(page.all(':is(label, legend) a').length).toBe(7);
    expect(page.text).not.toContain('Plain help');
  });

  it('leave the text label to messages', async () => {
    const { page } = await open('name');
    await page.fill('My Name', '');
    expect(page.described('My Name')).toContain('Name is required.');
    expect(page.described('My Name')).toContain('See the help.');
    expect(page.text).not.toContain('My Name is');
  });

  it('go to each row by a path without indexes, and to the header of a table', async () => {
    const { page } = await open('lines.sku', 'rows.sku', 'lines');
    expect(
      page
        .all('a[href="#terms"]')
        .map((it) => `${it.closest('label, legend, th')?.localName} ${textOf(it)}`),
    ).toEqual(['legend Lines', 'label Sku', 'label Sku', 'th Sku', 'label Sku']);
  });

  it('follow their own bindings, and can be taken away', async () => {
    const { page } = await open('name');
    await page.fill('My Name', 'kept');
    page.fixture.componentInstance.word.set('Your');
    await page.settle();
    expect(page.input('Your Name').value).toBe('kept');
    page.fixture.componentInstance.isOn.set(false);
    await page.settle();
    expect({ value: page.input('Name').value, help: page.described('Name') }).toEqual({
      value: 'kept',
      help: 'Plain help',
    });
  });

  it('take a path from the control that is shown, or from the root', async () => {
    const control = create(new Order()).controls.first;
    const page = await show(Host, { control, paths: ['sku', 'first.name'] });
    expect(page.texts('label')).toEqual(['My Sku', 'My Name']);
  });
});

describe('templates for labels and help', () => {
  it('reach an app’s own wrapper', async () => {
    @Component({
      selector: 'model-test-wrapper',
      imports: [ModelFormsModule],
      template: `
        <label [modelLabel]="field().control"></label>
        <ng-container *modelEditor="field().control; bare: true" />
        <p [modelDescription]="field().control"></p>
      `,
    })
    class Wrapper {
      readonly field = input.required<ModelField>();
    }
    configure(withFieldWrapper(Wrapper));
    const page = await show(Host, { control: create(new Line()), paths: ['sku'] });
    expect({ help: page.described('My Sku'), seen: page.texts('p:not([hidden])') }).toEqual({
      help: 'See the help.',
      seen: ['See the help.'],
    });
  });

  it('are refused under a path with an index', async () => {
    configure();
    await expectAsync(
      show(Host, { control: create(new Order()), paths: ['lines[0].sku'] }),
    ).toBeRejectedWithError(
      /Order\w* cannot use the template for "lines\[0\].sku".*without row indexes/,
    );
  });
});
