import {
  ChangeDetectionStrategy,
  Component,
  input,
  model,
  OnChanges,
  signal,
  SimpleChanges,
} from '@angular/core';
import { ControlValueAccessor } from '@angular/forms';
import { FormCheckboxControl, FormValueControl, ValidationError } from '@angular/forms/signals';
import {
  Attributes,
  bindInputs,
  Display,
  lazy,
  MaxLength,
  ModelField,
  Options,
  ReadOnly,
  Required,
  Single,
  UIHint,
  withEditors,
} from 'ngx-model-forms';
import Decimal from 'decimal.js';
import { configure, edit } from '../../testing/page';
import { AsDecimal } from '../../testing/shop';

/** As the selects of component libraries are: it compares by identity, and forgets at `multiple`. */
@Component({
  selector: 'model-test-picker',
  template: `
    <span
      role="combobox"
      tabindex="0"
      aria-controls="none"
      aria-expanded="false"
      [attr.aria-label]="shown()"
      (blur)="touch()"
      >{{ shown() }}</span
    >
    @for (item of items(); track $index) {
      <button type="button" (click)="pick(item)">{{ prompt() }}{{ item.label }}</button>
    }
    <button type="button" (click)="report(null); held.set([])">None</button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Picker implements ControlValueAccessor, OnChanges {
  readonly items = input.required<readonly { label: string }[]>();
  readonly valueKey = input<string>();
  readonly multiple = input(false);
  readonly prompt = input('');
  readonly held = signal<unknown[]>([]);
  report!: (value: unknown) => void;
  touch!: () => void;

  valueOfItem = (item: object) => (this.valueKey() ? item[String(this.valueKey())] : item);
  shown = () =>
    this.items()
      .filter((it) => this.held().includes(this.valueOfItem(it)))
      .map(({ label }) => label)
      .join();
  writeValue = (value: unknown) => this.held.set([value ?? []].flat());
  registerOnChange = (report) => (this.report = report);
  registerOnTouched = (touch) => (this.touch = touch);

  ngOnChanges(changes: SimpleChanges) {
    if (changes['multiple']) this.held.set([]);
  }

  pick(item: object) {
    this.held.set([...(this.multiple() ? this.held() : []), this.valueOfItem(item)]);
    this.report(this.multiple() ? this.held() : this.held()[0]);
  }
}

@Component({
  selector: 'model-test-signal-box',
  template: `
    <input
      #box
      [value]="value()"
      [disabled]="disabled()"
      [readOnly]="readonly()"
      [attr.maxlength]="maxLength()"
      (input)="value.set(box.value)"
      (blur)="touched.set(true)"
    />
    <i>{{ required() }} {{ invalid() }} {{ touched() }} {{ errors()[0]?.kind }}</i>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class SignalBox implements FormValueControl<string> {
  readonly value = model.required<string>();
  readonly touched = model(false);
  readonly disabled = input(false);
  readonly readonly = input(false);
  readonly required = input(false);
  readonly invalid = input(false);
  readonly maxLength = input<number | undefined>();
  readonly errors = input<readonly ValidationError.WithOptionalFieldTree[]>([]);
}

@Component({
  selector: 'model-test-signal-switch',
  template:
    '<button type="button" role="switch" [attr.aria-checked]="checked()" (click)="checked.set(!checked())">x</button>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class SignalSwitch implements FormCheckboxControl {
  readonly checked = model(false);
}

@Component({
  selector: 'model-test-stars',
  template: '<i>{{ field().label() }} of {{ most() }}</i>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Stars {
  readonly field = input.required<ModelField>();
  readonly most = input.required<number>();
}

describe('other people’s components', () => {
  beforeEach(() =>
    configure(
      withEditors({
        select: bindInputs(Picker, (_, choices) => ({ items: choices.all() })),
        multiselect: bindInputs(
          lazy(async () => Picker),
          (_, choices) => ({ items: choices.all(), valueKey: 'value', multiple: true }),
        ),
        box: SignalBox,
        boolean: SignalSwitch,
        stars: Stars,
      }),
    ),
  );

  it('get a hint’s parameters as the inputs of those names, and follow them', async () => {
    class Model {
      scale = 5;
      @UIHint('stars', (it: Model) => ({ most: it.scale, field: 'no', other: 1 })) rating = 1;
    }
    const { page } = await edit(new Model());
    expect(page.texts('i')).toEqual(['Rating of 5']);
    await page.fill('Scale', '10');
    expect(page.texts('i')).toEqual(['Rating of 10']);
  });

  it('get choices through bindInputs, whole or by value, while the model holds values', async () => {
    const firms = [
      { id: 1, name: 'Alpha' },
      { id: 2, name: 'Beta' },
    ];
    class Model {
      @Options(async () => ['a', 'b']) @UIHint('select', { prompt: '>' }) one = 'b';
      @Options(firms, { key: 'id' }) many = [{ id: 2 }];
    }
    const { form, page } = await edit(new Model());
    await page.settle();
    expect({ roleCombobox: page.texts('[role=combobox]'), dirty: form.dirty }).toEqual({
      roleCombobox: ['b', 'Beta'],
      dirty: false,
    });
    await page.click('>a');
    await page.click('Alpha');
    expect(form.toModel()).toEqual(
      Object.assign(new Model(), { one: 'a', many: [{ id: 2 }, firms[0]] }),
    );
    await page.click('None');
    expect(form.value.one).toBe('');
    form.reset();
    await page.settle();
    expect(page.texts('[role=combobox]')).toEqual(['b', 'Beta']);
  });

  it('have Angular’s classes on their host, and the label and attributes on their real input', async () => {
    class Model {
      @Required() @Options(['a']) @Display('Pick') @Attributes({ 'data-test': 'x' }) one = '';
    }
    const { page } = await edit(new Model());
    const [host, box] = page.all('model-test-picker, [role=combobox]');
    const classes = () => [...host.classList].sort().join(' ');
    expect({ pick: page.input('Pick'), test: box.dataset['test'], classes: classes() }).toEqual({
      pick: box,
      test: 'x',
      classes: 'ng-invalid ng-pristine ng-untouched',
    });
    page.all('label')[0].click();
    expect(document.activeElement).toBe(box);
    await page.fire(box, 'blur');
    expect(page.described('Pick')).toBe('Pick is required.');
    await page.click('a');
    expect(classes()).toBe('ng-dirty ng-touched ng-valid');
  });

  it('may be Signal Forms controls, which get the field’s state', async () => {
    class Model {
      @UIHint('box') @Required() @MaxLength(5) name = 'a';
      @UIHint('box') @ReadOnly() @AsDecimal() price: Single<Decimal> = new Decimal('1.5');
      on = true;
    }
    const { form, page } = await edit(new Model());
    const [name, price] = page.all('input');
    expect({
      nameValue: name.value,
      maxLength: name.maxLength,
      priceValue: price.value,
      readOnly: price.readOnly,
      disabled: price.disabled,
      dirty: form.dirty,
    }).toEqual({
      nameValue: 'a',
      maxLength: 5,
      priceValue: '1.5',
      readOnly: true,
      disabled: false,
      dirty: false,
    });
    await page.fill('Name', '');
    expect({ firstItalic: page.texts('i')[0], description: page.described('Name') }).toEqual({
      firstItalic: 'true true true required',
      description: 'Name is required.',
    });
    await page.click(page.input('On'));
    expect(form.changes()).toEqual({ name: '', on: false });

    form.reset();
    form.controls.on.valueChanges.subscribe(() =>
      form.controls.on.setValue(true, { emitEvent: false }),
    );
    await page.settle();
    await page.click(page.input('On'));
    expect({
      nameValue: name.value,
      firstItalic: page.texts('i')[0],
      ariaChecked: page.input('On').ariaChecked,
    }).toEqual({
      nameValue: 'a',
      firstItalic: 'true false false',
      ariaChecked: 'true',
    });
    form.disable();
    await page.settle();
    expect(name.disabled).toBeTrue();
  });
});
