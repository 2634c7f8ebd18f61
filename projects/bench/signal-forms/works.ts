import { ChangeDetectionStrategy, Component, Injector, input, signal, Type } from '@angular/core';
import { FieldTree, FormRoot } from '@angular/forms/signals';
import { ModelEditor } from 'ngx-model-forms';
import { modelForm } from 'ngx-model-forms/signals';
import { MixedField, mixedFields, VALUES } from '../src/mixed/fields';
import { mixedModel } from '../src/mixed/model';
import { check, Stage, timeToPaint } from '../src/stage';
import { each, Work } from '../src/work';
import { handWrittenForm, HandWrittenPage } from './hand-written';

type Form = () => { valid(): boolean; value(): Record<string, unknown> };

interface Contender {
  readonly page: Type<unknown>;
  /** Does what an app's source does once. Returns what builds the form and the page's other inputs. */
  prepare(fields: readonly MixedField[]): (injector: Injector) => { form: Form };
}

@Component({
  selector: 'app-model-form',
  imports: [FormRoot, ModelEditor],
  template: '<form [formRoot]="form()"><ng-container *modelEditor="form()" /></form>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class ModelFormPage {
  readonly form = input.required<FieldTree<object>>();
}

const CONTENDERS: Record<string, Contender> = {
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

const INPUTS = 'input:not([hidden]), select';

function checkWorks(stage: Stage, form: Form, count: number): void {
  check(form().valid(), 'the form is valid');
  check(
    stage.element.querySelector('select')?.selectedOptions[0].text.trim() === VALUES.select,
    'the choices show',
  );
  check(
    stage.boxes.some(({ value }) => /1,?200\.5/.test(value)),
    'the money shows',
  );
  stage.boxes.find(({ type }) => type === 'checkbox')?.click();
  stage.tick();
  check(stage.count(INPUTS) === count - 1, 'a condition hides its field');
}

function firstPaint(count: number): Work {
  return each(CONTENDERS, ({ page, prepare }, _, app) => {
    const build = prepare(mixedFields(count));
    return async () => {
      const stage = new Stage(app);
      let inputs!: { form: Form };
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
  'Signal Forms: render 200 mixed fields': () => firstPaint(200),
  'Signal Forms: a keystroke among 200 mixed fields': () => keystroke(200),
  'Signal Forms: a keystroke among 2,000 mixed fields': () => keystroke(2000),
};
