import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FormGroup } from '@angular/forms';
import {
  annotate,
  Each,
  ModelFormsModule,
  ModelRule,
  Remote,
  Required,
  validate,
} from 'ngx-model-forms';
import { formOf, Operation, texts } from './operation';

@Component({
  selector: 'app-summary',
  imports: [ModelFormsModule],
  template: '<model-validation-summary [form]="form()" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class SummaryPage {
  readonly form = input.required<FormGroup>();
}

class Sheet {
  name = '';
  rows: string[] = [];
}

class Names {
  @Each(Required()) rows: string[] = [];
}

class Accounts {
  @Each(Remote('free', () => Promise.resolve(true))) rows: string[] = [];
}

/** A sheet of `size` rows, whose rule has an issue for each once it has a name. */
function ruled(size: number, pathOf: (row: number) => string): Sheet {
  const rule = ModelRule('many', ({ name }: Sheet) =>
    name ? texts(size, name).map((message, row) => ({ path: pathOf(row), message })) : [],
  );
  const Ruled = annotate(class extends Sheet {}, {}, [rule]);
  return Object.assign(new Ruled(), { rows: texts(size) });
}

function modelRule(pathOf: (row: number) => string): Operation {
  return {
    size: 500,
    prepare(stage, size) {
      const form = formOf(stage, ruled(size, pathOf));
      stage.render(SummaryPage, { form });
      form.markAllAsTouched();
      let found = 0;
      return {
        run() {
          for (const name of ['a', 'ab']) form.controls.name.setValue(name);
          found = validate(form.toModel()).length;
        },
        isDone: () => found === size && stage.count('li') === size,
      };
    },
  };
}

function serverErrors(pathOf: (row: number) => string): Operation {
  return {
    size: 500,
    prepare(stage, size) {
      const form = formOf(stage, Object.assign(new Sheet(), { rows: texts(size) }));
      stage.render(SummaryPage, { form });
      const errors = texts(size, 'Refused ').map((message, row) => ({
        path: pathOf(row),
        message,
      }));
      return {
        run: () => form.setServerErrors({ errors }),
        isDone: () => stage.count('li') === size,
      };
    },
  };
}

export const ISSUE_OPERATIONS: Record<string, Operation> = {
  'Issues: mend the first': {
    size: 500,
    prepare(stage, size) {
      const form = formOf(
        stage,
        Object.assign(new Names(), { rows: Array<string>(size).fill('') }),
      );
      form.markAllAsTouched();
      stage.render(SummaryPage, { form });
      return {
        run: () => form.controls.rows.at(0).setValue('ok'),
        isDone: () => stage.count('li') === size - 1,
      };
    },
  },
  'Issues: submit with a check open on each row': {
    size: 200,
    prepare(stage, size) {
      const form = formOf(stage, Object.assign(new Accounts(), { rows: texts(size) }));
      let isSaved = false;
      return { run: () => form.submit(() => (isSaved = true)), isDone: () => isSaved };
    },
  },
  'Issues: of a model rule, on one path': modelRule(() => 'name'),
  'Issues: of a model rule, one a row': modelRule((row) => `rows[${row}]`),
  'Issues: of a server, on one path': serverErrors(() => 'name'),
  'Issues: of a server, one a row': serverErrors((row) => `rows[${row}]`),
};
