import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { FieldTree, FormRoot } from '@angular/forms/signals';
import { ModelEditor } from 'ngx-model-forms';
import { modelForm } from 'ngx-model-forms/signals';
import { mixedFields } from '../src/mixed/fields';
import { Contender, firstPaint } from '../src/mixed/first-paint';
import { mixedModel } from '../src/mixed/model';
import { check } from '../src/stage';
import { each, Work } from '../src/work';
import { handWrittenForm, HandWrittenPage } from './hand-written';

type Form = () => { valid(): boolean; value(): Record<string, unknown> };

@Component({
  selector: 'app-model-form',
  imports: [FormRoot, ModelEditor],
  template: '<form [formRoot]="form()"><ng-container *modelEditor="form()" /></form>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class ModelFormPage {
  readonly form = input.required<FieldTree<object>>();
}

const CONTENDERS: Record<string, Contender<Form>> = {
  'ngx-model-forms': {
    page: ModelFormPage,
    prepare(fields) {
      const model = mixedModel(fields);
      return (injector) => ({ form: modelForm(signal(model), { injector }) });
    },
  },
  'hand-written': {
    page: HandWrittenPage,
    prepare: (fields) => (injector) => ({ form: handWrittenForm(fields, injector), fields }),
  },
};

function keystroke(count: number): Work {
  return each(CONTENDERS, async ({ page, prepare }, stage) => {
    const inputs = prepare(mixedFields(count))(stage.injector);
    stage.render(page, inputs);
    await stage.settle();
    let round = 0;
    return async () => {
      // Every other text is empty, so that validity changes.
      const text = ++round % 2 ? '' : `text ${round}`;
      const ms = await stage.timeKeystroke(stage.boxes[0], text);
      check(inputs.form().value()['field0'] === text, 'the model follows');
      check(inputs.form().valid() === !!text, 'the rule follows');
      return ms;
    };
  });
}

export const SIGNAL_FORMS_WORKS: Record<string, () => Work> = {
  'Signal Forms: render 200 mixed fields': () =>
    firstPaint(200, CONTENDERS, (form) => form().valid()),
  'Signal Forms: a keystroke among 200 mixed fields': () => keystroke(200),
  'Signal Forms: a keystroke among 2,000 mixed fields': () => keystroke(2000),
};
