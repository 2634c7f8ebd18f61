import { Provider, Type } from '@angular/core';
import { FormGroup } from '@angular/forms';
import { ModelFormFactory, provideModelForms } from 'ngx-model-forms';
import { withMaterialEditors } from 'ngx-model-forms/material';
import { ModelFormsPage } from '../text/contenders/model-forms';
import { Work } from '../work';
import { Contender, firstPaint } from './first-paint';
import { handWrittenForm, MaterialMixedPage, NativeMixedPage } from './hand-written';
import { mixedModel } from './model';

function modelForms(providers: Provider[]): Contender<FormGroup> {
  return {
    page: ModelFormsPage,
    providers,
    prepare(fields) {
      const model = mixedModel(fields);
      return (injector) => ({ form: injector.get(ModelFormFactory).create(model) });
    },
  };
}

function handWritten(page: Type<unknown>): Contender<FormGroup> {
  return { page, prepare: (fields) => () => ({ form: handWrittenForm(fields), fields }) };
}

const NATIVE = { 'ngx-model-forms': modelForms([]), 'hand-written': handWritten(NativeMixedPage) };

const isValid = (form: FormGroup): boolean => form.valid;

export const MIXED_WORKS: Record<string, () => Work> = {
  'Cold start. Mixed form, 20 fields': () => firstPaint(20, NATIVE, isValid),
  'Mixed form, 200 fields': () => firstPaint(200, NATIVE, isValid),
  'Mixed form with Material, 200 fields': () =>
    firstPaint(
      200,
      {
        'ngx-model-forms': modelForms(provideModelForms(withMaterialEditors())),
        'hand-written': handWritten(MaterialMixedPage),
      },
      isValid,
    ),
};
