import { Injector, Provider, Type } from '@angular/core';
import { FormGroup } from '@angular/forms';
import { ModelFormFactory, provideModelForms } from 'ngx-model-forms';
import { withMaterialEditors } from 'ngx-model-forms/material';
import { check, Stage, timeToPaint } from '../stage';
import { ModelFormsPage } from '../text/contenders/model-forms';
import { each, Work } from '../work';
import { MixedField, mixedFields, VALUES } from './fields';
import { handWrittenForm, MaterialMixedPage, NativeMixedPage } from './hand-written';
import { mixedModel } from './model';

interface Contender {
  readonly page: Type<unknown>;
  readonly providers?: Provider[];
  /** Does what an app's source does once. Returns what builds the form and the page's other inputs. */
  prepare(fields: readonly MixedField[]): (injector: Injector) => { form: FormGroup };
}

const INPUTS = 'input:not([hidden]), select, mat-select';

function modelForms(providers: Provider[]): Contender {
  return {
    page: ModelFormsPage,
    providers,
    prepare(fields) {
      const model = mixedModel(fields);
      return (injector) => ({ form: injector.get(ModelFormFactory).create(model) });
    },
  };
}

function handWritten(page: Type<unknown>): Contender {
  return { page, prepare: (fields) => () => ({ form: handWrittenForm(fields), fields }) };
}

function checkWorks(stage: Stage, form: FormGroup, count: number): void {
  check(form.valid, 'the form is valid');
  check(stage.element.textContent.includes(String(VALUES.select)), 'the choices show');
  check(
    stage.boxes.some(({ value }) => /1,?200\.5/.test(value)),
    'the money shows',
  );
  stage.boxes.find(({ type }) => type === 'checkbox')?.click();
  stage.tick();
  check(stage.count(INPUTS) === count - 1, 'a condition hides its field');
}

function firstPaint(count: number, contenders: Record<string, Contender>): Work {
  return each(contenders, ({ page, providers, prepare }, _, app) => {
    const build = prepare(mixedFields(count));
    return async () => {
      const stage = new Stage(app, providers);
      let inputs!: { form: FormGroup };
      const ms = await timeToPaint(() => {
        stage.render(page, (inputs = build(stage.injector)));
        // Checked here, so that nothing may be left for a later frame.
        check(stage.count(INPUTS) === count, 'an input for each field');
      });
      await stage.settle();
      checkWorks(stage, inputs.form, count);
      stage.clear();
      return ms;
    };
  });
}

const NATIVE = { 'ngx-model-forms': modelForms([]), 'hand-written': handWritten(NativeMixedPage) };

export const MIXED_WORKS: Record<string, () => Work> = {
  'Cold start. Mixed form, 20 fields': () => firstPaint(20, NATIVE),
  'Mixed form, 200 fields': () => firstPaint(200, NATIVE),
  'Mixed form with Material, 200 fields': () =>
    firstPaint(200, {
      'ngx-model-forms': modelForms(provideModelForms(withMaterialEditors())),
      'hand-written': handWritten(MaterialMixedPage),
    }),
};
