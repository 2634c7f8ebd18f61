import { Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ErrorStateMatcher, ShowOnDirtyErrorStateMatcher } from '@angular/material/core';
import { MAT_FORM_FIELD_DEFAULT_OPTIONS } from '@angular/material/form-field';
import {
  DataType,
  MaxLength,
  MinLength,
  ModelFormFactory,
  ModelFormsModule,
  Options,
  Required,
  UIHint,
  withErrorVisibility,
  withLocale,
} from 'ngx-model-forms';
import { configureMaterial } from '../testing/editor-sets';
import { edit, show, textOf } from '../testing/page';

describe('Material editors and MAT_FORM_FIELD_DEFAULT_OPTIONS', () => {
  class Model {
    name = '';
    @Options(['a']) size = '';
    @Options(['a']) @UIHint('search') found = '';
  }
  const counts = async () => {
    const { page } = await edit(new Model());
    const count = (name: string) => page.all(name).length;
    return {
      floating: count('.mdc-floating-label--float-above'),
      outlined: count('.mat-form-field-appearance-outline'),
      dynamic: count('.mat-mdc-form-field-subscript-dynamic-size'),
    };
  };

  it('follow them', async () => {
    const useValue = { floatLabel: 'always', appearance: 'outline', subscriptSizing: 'fixed' };
    TestBed.configureTestingModule({
      providers: [{ provide: MAT_FORM_FIELD_DEFAULT_OPTIONS, useValue }],
    });
    configureMaterial();
    expect(await counts()).toEqual({ floating: 3, outlined: 3, dynamic: 0 });
  });

  it('give messages the room that they need, without them', async () => {
    configureMaterial();
    expect(await counts()).toEqual({ floating: 0, outlined: 0, dynamic: 3 });
  });
});

describe('Material editors and an ErrorStateMatcher', () => {
  class Model {
    @MinLength(3) name = '';
    @Required() city = '';
    @MaxLength(1, { severity: 'warning' }) code = 'ab';
  }
  @Component({
    selector: 'model-test-matcher',
    imports: [ModelFormsModule],
    providers: [{ provide: ErrorStateMatcher, useClass: ShowOnDirtyErrorStateMatcher }],
    template: '<ng-container *modelEditor="form" />',
  })
  class Host {
    readonly form = inject(ModelFormFactory).create(new Model());
  }

  it('show errors when a component’s matcher says so, and warnings as ever', async () => {
    configureMaterial();
    const page = await show(Host);
    await page.type('Name', 'a');
    await page.fire(page.input('City'), 'blur');
    await page.fire(page.input('Code'), 'blur');
    expect({ errors: page.texts('mat-error'), hints: page.texts('mat-hint') }).toEqual({
      errors: ['Name must have at least 3 characters.'],
      hints: ['Code must have at most 1 character.'],
    });
    await page.fixture.componentInstance.form.submit(() => undefined);
    await page.settle();
    expect(page.texts('mat-error')).toContain('City is required.');
  });

  it('put withErrorVisibility first', async () => {
    configureMaterial(withErrorVisibility(() => true));
    expect((await show(Host)).texts('mat-error')).toEqual(['City is required.']);
  });
});

describe('the Material calendar and its box', () => {
  class Model {
    @DataType('date') day = '2026-03-04';
  }
  const LOCALES = [
    'fa',
    'fa-AF',
    'th',
    'ar-SA',
    'ar-EG',
    'my',
    'bn',
    'ne',
    'ja-u-ca-japanese',
    'he-u-ca-hebrew',
    'de',
  ];
  const selected = () => document.querySelector<HTMLElement>('.mat-calendar-body-selected');

  for (const locale of LOCALES) {
    it(`agree in ${locale}`, async () => {
      configureMaterial(withLocale(locale));
      const { form, page } = await edit(new Model());
      await page.click('Open calendar');
      const header = textOf(document.querySelector('.mat-calendar-period-button'));
      expect({
        day: parseInt(textOf(selected())),
        year: /\d{4}/.exec(header)?.[0],
        box: page.input('Day').value.match(/\d+/g)?.map(Number).sort(),
      }).toEqual({ day: 4, year: '2026', box: [2026, 3, 4] });
      const cells = Array.from(document.querySelectorAll<HTMLElement>('.mat-calendar-body-cell'));
      await page.click(cells.find((it) => parseInt(textOf(it)) === 20) as HTMLElement);
      expect(form.value.day).toBe('2026-03-20');

      const inOwnDigits = page
        .input('Day')
        .value.replace(/\d/g, (it) => (+it).toLocaleString(locale));
      await page.fill('Day', '');
      await page.fill('Day', inOwnDigits);
      expect(form.value.day).toBe('2026-03-20');
    });
  }
});
