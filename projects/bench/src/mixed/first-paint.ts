import { Injector, Provider, Type } from '@angular/core';
import { check, Stage, timeToPaint } from '../stage';
import { each, Work } from '../work';
import { MixedField, mixedFields, VALUES } from './fields';

/** One way to show the mixed form. `F` is a reactive form or a field of Signal Forms. */
export interface Contender<F> {
  readonly page: Type<unknown>;
  readonly providers?: Provider[];
  /** Does what an app's source does once. Returns what builds the form and the page's other inputs. */
  prepare(fields: readonly MixedField[]): (injector: Injector) => { form: F };
}

const INPUTS = 'input:not([hidden]), select, mat-select';

function checkEditors(stage: Stage, count: number): void {
  const choice = stage.element.querySelector('option:checked, mat-select');
  check(choice?.textContent.trim() === VALUES.select, 'the choice shows');
  check(
    stage.boxes.some(({ value }) => /1,?200\.5/.test(value)),
    'the money shows',
  );
  stage.boxes.find(({ type }) => type === 'checkbox')?.click();
  stage.tick();
  check(stage.count(INPUTS) === count - 1, 'a condition hides its field');
}

/** Times building a form of `count` mixed fields and painting it, then checks that the form works. */
export function firstPaint<F>(
  count: number,
  contenders: Record<string, Contender<F>>,
  isValid: (form: F) => boolean,
): Work {
  return each(contenders, ({ page, providers, prepare }, _, app) => {
    const build = prepare(mixedFields(count));
    return async () => {
      const stage = new Stage(app, providers);
      let inputs!: { form: F };
      const ms = await timeToPaint(() => {
        stage.render(page, (inputs = build(stage.injector)));
        // Checked here, so that nothing may be left for a later frame.
        check(stage.count(INPUTS) === count, 'an input for each field');
      });
      await stage.settle();
      check(isValid(inputs.form), 'the form is valid');
      checkEditors(stage, count);
      stage.clear();
      return ms;
    };
  });
}
