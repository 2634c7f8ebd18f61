import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import {
  Attributes,
  bootstrapClasses,
  DataType,
  Display,
  Each,
  Hidden,
  List,
  ModelFormGroup,
  ModelFormsModule,
  Options,
  Range,
  Required,
  RequiredTrue,
  UIHint,
  validate,
  withClasses,
} from 'ngx-model-forms';
import { DisplayHost } from '../../testing/editor-hosts';
import { describeEditors } from '../../testing/editor-sets';
import { configure, create, edit, pause, show } from '../../testing/page';
import { make } from '../../testing/people';

describeEditors('what the model says of a field’s looks', (material) => {
  it('lays fields out by span, without the hidden ones, and in one column where it is narrow', async () => {
    class Model {
      @Display({ span: 4 }) a = '';
      @Display({ span: 4 }) @Hidden() gone = '';
      @Display({ span: 8 }) b = '';
      c = '';
    }
    const { page } = await edit(new Model());
    const boxesAt = (width: number) => {
      page.element.style.cssText = `display: block; width: ${width}px`;
      return page.all('.mf-cell:not([hidden])').map((it) => it.getBoundingClientRect());
    };
    const [a, b, c] = boxesAt(900);
    expect({
      sameTop: a.top === b.top,
      ratio: Math.round(b.width / a.width),
      width: c.width,
    }).toEqual({ sameTop: true, ratio: 2, width: 900 });
    expect(boxesAt(320).map(({ width }) => width)).toEqual([320, 320, 320]);
  });

  it('gives the input attributes, which are inherited and follow the model', async () => {
    class Base {
      @Attributes({ autocomplete: 'email', spellcheck: false, maxlength: 9 }) mail = '';
      @Attributes({ autocomplete: 'country' }) @Options(['DE']) country = '';
      @Attributes((it: Base) => (it.mail ? { 'data-for': it.mail } : {})) agreed = false;
    }
    class Model extends Base {
      @Attributes({ maxlength: null, inputmode: 'email' }) override mail = 'a';
    }
    const { page } = await edit(new Model());
    const read = (label: string, ...names: string[]) =>
      names.map((it) => page.input(label).getAttribute(it));
    expect(read('Mail', 'autocomplete', 'spellcheck', 'maxlength', 'inputmode')).toEqual([
      'email',
      'false',
      null,
      'email',
    ]);
    expect({
      country: read('Country', 'autocomplete'),
      agreed: read('Agreed', 'data-for'),
    }).toEqual({ country: ['country'], agreed: ['a'] });
    await page.type('Mail', '');
    expect(read('Agreed', 'data-for')).toEqual([null]);
  });

  it('puts a prefix and a suffix beside the input, as text that describes it', async () => {
    class Model {
      @Required() @Display({ prefix: '<b>', suffix: 'kg' }) weight: number | null = 1;
    }
    const { form, page } = await edit(new Model());
    await page.fill('Weight', '');
    for (const text of ['<b>', 'kg', 'Weight is required.'])
      expect(page.described('Weight')).toContain(text);
    expect({ submitted: await form.submit(fail), focused: document.activeElement }).toEqual({
      submitted: false,
      focused: page.input('Weight'),
    });
    expect((await show(DisplayHost, { model: new Model() })).texts('dd')).toEqual(['<b>1 kg']);
  });

  it('bounds a date’s picker by the ranges in force', async () => {
    class Model {
      @DataType('date')
      @Range(new Date('2026-03-03'), new Date(2026, 2, 20), { minExclusive: true, except: 'draft' })
      day = '2026-03-10';
    }
    const { form, page } = await edit(new Model());
    const box = page.all(material ? 'input[hidden]' : 'input')[0];
    expect({ min: box.min, max: box.max }).toEqual(
      material
        ? { min: jasmine.stringMatching(/^2026-03-0/), max: jasmine.any(String) }
        : { min: '2026-03-04', max: '2026-03-20' },
    );
    if (material) {
      await page.click('Open calendar');
      const days = Array.from(
        document.querySelectorAll('.mat-calendar-body-cell:not([aria-disabled])'),
        (it) => it.ariaLabel,
      );
      expect({ days0: days[0], days: days.at(-1) }).toEqual({
        days0: 'March 4, 2026',
        days: 'March 20, 2026',
      });
    }
    form.setScenario('draft');
    await page.settle();
    expect(box.min).toBe('');
  });

  it('names a row by @Each, else by its class, else by its list', async () => {
    @Display('Line')
    class Line {
      @Required() sku = '';
    }
    class Model {
      @List(() => Line) lines = [new Line()];
      @List(() => Line) @Each(Display('Spare')) spares = [new Line()];
      @Each(Required()) notes = [''];
    }
    const { form, page } = await edit(new Model());
    await form.submit(fail);
    await page.settle();
    expect(page.texts('.mf-row legend')).toEqual(['Line 1', 'Spare 1: Line']);
    expect(page.texts('.mf-actions button')).toEqual(['Add Line', 'Add Spare', 'Add to Notes']);
    expect(page.texts('.mf-summary li')).toEqual([
      'Line 1: Sku is required.',
      'Spare 1: Sku is required.',
      'Notes 1 is required.',
    ]);
    expect(form.issues()).toEqual(validate(form.toModel()));
  });
});

@Component({
  selector: 'model-test-tabs',
  imports: [ModelFormsModule],
  template: `
    @if (tab(); as name) {
      <ng-container *modelEditor="form().get(name)" />
    }
    <model-validation-summary [form]="form()" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Tabs {
  readonly form = input.required<ModelFormGroup<object>>();
  readonly tab = signal('');
}

describeEditors('reveal', () => {
  class Model {
    @Each(Required()) first = ['a', ''];
    @Required() @UIHint('search') @Options(['a']) second = '';
  }

  it('opens the place of a field before a submit or the summary focuses it, and not for a new row', async () => {
    const paths: string[] = [];
    const reveal = async (path: string) => {
      paths.push(path);
      await pause(5);
      page.fixture.componentInstance.tab.set(path.split('[')[0]);
    };
    const form = create(new Model(), { reveal });
    const page = await show(Tabs, { form });
    expect({ submitted: await form.submit(fail), submitting: form.submitting() }).toEqual({
      submitted: false,
      submitting: false,
    });
    expect(document.activeElement).toBe(page.input('First 2'));
    await page.click('Add to First');
    await page.fill('First 3', 'c');
    await page.click('Second is required.');
    for (let tries = 0; tries < 100 && document.activeElement?.role !== 'combobox'; tries++)
      await pause(20);
    expect({ paths, focused: document.activeElement }).toEqual({
      paths: ['first[1]', 'second'],
      focused: page.input('Second'),
    });
  });
});

describe('withClasses', () => {
  class Model {
    @Required() @Display({ description: 'Help', prefix: '@' }) name = '';
    @Options(['a']) pick = '';
    @Required() @Options(['a']) @UIHint('radio') one = '';
    @RequiredTrue() terms = false;
  }

  it('gives Bootstrap’s classes by name and by state, beside the library’s', async () => {
    configure(
      withClasses(bootstrapClasses),
      withClasses({ 'mf-input:valid': 'is-valid', 'mf-field': 'mine' }),
    );
    const { form, page } = await edit(make(Model));
    const count = (selector: string) => page.all(selector).length;
    expect({
      isInvalid: count('.is-invalid'),
      isValid: count('.is-valid'),
      ownClassOnly: count('.mf-field.mine:not(.mb-3)'),
    }).toEqual({
      isInvalid: 0,
      isValid: 0,
      ownClassOnly: 4,
    });
    await form.submit(fail);
    await page.settle();
    const selectors = [
      '.input-group > .input-group-text + input.mf-input.form-control.is-invalid',
      'select.form-select.is-valid:not(.form-control)',
      '.form-check > [type=radio].form-check-input.is-invalid + .form-check-label',
      '.form-check:has([type=checkbox].form-check-input.is-invalid) > label.form-check-label:not(.form-label)',
      '.mf-description.form-text',
      '.mf-summary.alert:not(:has(.invalid-feedback))',
    ];
    expect({
      selectors: selectors.filter((it) => count(it) !== 1),
      errors: count('.mf-error.invalid-feedback'),
    }).toEqual({ selectors: [], errors: 3 });
    await page.fill('Name', 'a');
    expect([...page.input('Name').classList].sort()).toEqual([
      'form-control',
      'is-valid',
      'mf-input',
    ]);
  });
});
