import { ChangeDetectionStrategy, Component, Directive, forwardRef, inject } from '@angular/core';
import { ControlValueAccessor, NG_VALIDATORS, NG_VALUE_ACCESSOR, NgControl } from '@angular/forms';
import {
  Display,
  ModelFormsModule,
  Required,
  UIHint,
  withEditors,
  withErrorVisibility,
  withFieldWrapper,
} from 'ngx-model-forms';
import { configure, create, edit, show } from '../../testing/page';
import { Editor, Target } from '../../testing/editor-hosts';

describe('an app’s own components', () => {
  @Directive()
  class Accessor implements ControlValueAccessor {
    value = 0;
    disabled = false;
    changed!: (value: number) => void;
    touched!: () => void;
    writeValue(value: number) {
      this.value = value;
    }
    registerOnChange(changed) {
      this.changed = changed;
    }
    registerOnTouched(touched) {
      this.touched = touched;
    }
    setDisabledState(disabled: boolean) {
      this.disabled = disabled;
    }
  }
  const template =
    '<button type="button" aria-label="More" [disabled]="disabled" (click)="changed(value = value + 1); touched()">{{ value }}</button>';

  @Component({
    selector: 'model-test-provided',
    template,
    changeDetection: ChangeDetectionStrategy.OnPush,
    providers: [
      { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => Provided), multi: true },
      {
        provide: NG_VALIDATORS,
        useValue: ({ value }) => (value > 1 ? { tooMany: 'Too many' } : null),
        multi: true,
      },
    ],
  })
  class Provided extends Accessor {}

  @Component({ selector: 'model-test-injecting', template })
  class Injecting extends Accessor {
    constructor() {
      super();
      inject(NgControl, { self: true }).valueAccessor = this;
    }
  }

  class Review {
    @UIHint('stars') stars = 1;
  }

  for (const [name, component] of Object.entries({
    'provides itself': Provided,
    'injects NgControl': Injecting,
  })) {
    it(`takes a ControlValueAccessor that ${name}`, async () => {
      configure(withEditors({ stars: component }));
      const { form, page } = await edit(new Review());
      await page.click('More');
      expect({
        stars: form.value.stars,
        dirty: form.dirty,
        touched: form.touched,
        valid: form.valid,
      }).toEqual({
        stars: 2,
        dirty: true,
        touched: true,
        valid: component === Injecting,
      });
      form.reset();
      form.disable();
      await page.settle();
      expect({
        buttonText: page.button('More').textContent,
        disabled: page.button('More').disabled,
        ariaLabel: page.all('[role=group]')[0].ariaLabel,
      }).toEqual({ buttonText: '1', disabled: true, ariaLabel: 'Stars' });
    });
  }

  it('wraps fields in an app’s layout, and shows errors by its policy', async () => {
    @Component({
      selector: 'model-test-wrapper',
      imports: [ModelFormsModule],
      template: `
        <label [modelLabel]="field().control"></label>
        <ng-container *modelEditor="field().control; bare: true" />
        <p [modelDescription]="field().control"></p>
        <model-errors [for]="field().control" />
      `,
    })
    class Wrapper extends Editor {}
    configure(
      withFieldWrapper(Wrapper),
      withErrorVisibility(({ control }) => control.dirty),
    );
    class Model {
      @Required() @Display({ description: 'Help.' }) a = 'x';
    }
    const page = await show(Target, { form: create(new Model()), target: 'a', hint: 'multiline' });
    await page.type('A', '');
    expect({
      length: page.all('model-test-wrapper textarea').length,
      modelField: page.all('model-field'),
      description: page.described('A'),
    }).toEqual({ length: 1, modelField: [], description: 'Help. A is required.' });
  });
});
