import { Injector, Provider, Type } from '@angular/core';
import { FormGroup } from '@angular/forms';
import { ModelFormFactory, provideModelForms } from 'ngx-model-forms';
import { withMaterialEditors } from 'ngx-model-forms/material';
import { check, Stage, timeToPaint } from '../stage';
import { ModelFormsPage } from '../text/contenders/model-forms';
import { each, Work } from '../work';
import { FIELDS, VALUES } from './fields';
import { handWrittenForm, MaterialMixedPage, NativeMixedPage } from './hand-written';
import { mixedModel } from './model';

interface Contender {
  readonly page: Type<unknown>;
  readonly providers?: Provider[];
  readonly build: (injector: Injector) => FormGroup;
}

const INPUTS = 'input:not([hidden]), select, mat-select';

function modelForms(providers: Provider[]): Contender {
  const model = mixedModel();
  return {
    page: ModelFormsPage,
    providers,
    build: (injector) => injector.get(ModelFormFactory).create(model),
  };
}

/** Is called as the frame's script ends, so that nothing may be left for a later frame. */
function checkShown(stage: Stage): void {
  check(stage.count(INPUTS) === FIELDS.length, 'an input for each field');
}

function checkWorks(stage: Stage, form: FormGroup): void {
  check(form.valid, 'the form is valid');
  check(stage.element.textContent.includes(String(VALUES.select)), 'the choices show');
  check(
    stage.boxes.some(({ value }) => /1,?200\.5/.test(value)),
    'the money shows',
  );
  stage.boxes.find(({ type }) => type === 'checkbox')?.click();
  stage.tick();
  check(stage.count(INPUTS) === FIELDS.length - 1, 'a condition hides its field');
}

function firstPaint(contenders: Record<string, Contender>): Work {
  return each(contenders, ({ page, providers, build }, _, app) => async () => {
    const stage = new Stage(app, providers);
    let form!: FormGroup;
    const ms = await timeToPaint(() => {
      form = build(stage.injector);
      stage.render(page, { form });
      checkShown(stage);
    });
    await stage.settle();
    checkWorks(stage, form);
    stage.clear();
    return ms;
  });
}

export const MIXED_WORKS: Record<string, () => Work> = {
  'Mixed form, 200 fields': () =>
    firstPaint({
      'ngx-model-forms': modelForms([]),
      'hand-written': { page: NativeMixedPage, build: handWrittenForm },
    }),
  'Mixed form with Material, 200 fields': () =>
    firstPaint({
      'ngx-model-forms': modelForms(provideModelForms(withMaterialEditors())),
      'hand-written': { page: MaterialMixedPage, build: handWrittenForm },
    }),
};
