import { runInInjectionContext } from '@angular/core';
import { FormBuilder } from '@angular/forms';
import { IsNotEmpty, MaxLength, validateSync } from 'class-validator';
import { ModelFormFactory, validate } from 'ngx-model-forms';
import { Built, classWith, Contender, fieldNames, MAX_LENGTH, valuesFor } from './contender';
import { formly, formlyUnrendered } from './contenders/formly';
import { handWritten, handWrittenGroup } from './contenders/hand-written';
import { modelClass, modelForms, ModelFormsPage } from './contenders/model-forms';
import { rxweb } from './contenders/rxweb';
import { signalForms } from './contenders/signal-forms';
import { markupAlone } from './markup';
import { rowContenders, RowOperation, timeRowOperation } from './rows';
import { check, Stage, time, timeToPaint } from '../stage';
import { each, Sampler, Work } from '../work';

const CONTENDERS: Record<string, Contender> = {
  'ngx-model-forms': modelForms,
  'hand-written': handWritten,
  'Signal Forms': signalForms,
  Formly: formly,
  rxweb,
};

function checkBuilt(built: Built, names: readonly string[]): void {
  const values = built.values();
  check(
    built.valid() && names.every((name) => values[name] === 'ok'),
    'every field is there and valid',
  );
}

function checkRendered(stage: Stage, built: Built, names: readonly string[]): void {
  checkBuilt(built, names);
  const { boxes, element } = stage;
  check(
    boxes.length === names.length && boxes.every(({ value }) => value === 'ok'),
    'an input for each field',
  );
  check(element.querySelectorAll('label[for]').length === names.length, 'a label for each field');
  for (const [text, message] of [
    ['', 'is required'],
    ['x'.repeat(MAX_LENGTH + 1), 'at most 20'],
  ]) {
    stage.type(boxes[0], text);
    boxes[0].dispatchEvent(new Event('blur'));
    stage.tick();
    check(!built.valid() && element.textContent.includes(message), `it shows "${message}"`);
  }
  stage.type(boxes[0], 'ok');
}

function build(fields: number): Work {
  const names = fieldNames(fields);
  return each({ ...CONTENDERS, Formly: formlyUnrendered }, (contender, _, app) => {
    const make = contender.prepare(names);
    return () => {
      const stage = new Stage(app);
      let built!: Built;
      let count = 0;
      // Signal Forms does nothing until it is read, so every contender is asked for its verdict.
      const ms = time(() => {
        const end = performance.now() + 25;
        do {
          built = runInInjectionContext(stage.injector, () => make(stage.injector));
          built.valid();
          count++;
        } while (performance.now() < end);
      });
      checkBuilt(built, names);
      stage.clear();
      return ms / count;
    };
  });
}

function render(count: number): Work {
  const names = fieldNames(count);
  const forms = each(CONTENDERS, (contender, _, app) => {
    const make = contender.prepare(names);
    return async () => {
      const stage = new Stage(app);
      let built!: Built;
      const ms = await timeToPaint(() =>
        stage.render(contender.component, (built = make(stage.injector)).inputs),
      );
      checkRendered(stage, built, names);
      stage.clear();
      return ms;
    };
  });
  return { ...forms, 'markup alone': (_, app) => markupAlone(app, names) };
}

function keystroke(count: number): Work {
  const names = fieldNames(count);
  const rendered = each(CONTENDERS, (contender, stage) => {
    const built = contender.prepare(names)(stage.injector);
    stage.render(contender.component, built.inputs);
    checkRendered(stage, built, names);
    const box = stage.boxes[count / 2];
    let strokes = 0;
    return async () => {
      const ms = await stage.timeKeystroke(box, `text${++strokes}`);
      check(built.values()[names[count / 2]] === `text${strokes}`, 'the keystroke arrived');
      return ms;
    };
  });
  return { ...rendered, 'bare setValue': (stage) => bareKeystroke(stage, names) };
}

/** The floor: Angular's own work for a new value, in a form that nothing shows. */
function bareKeystroke(stage: Stage, names: readonly string[]): Sampler {
  const form = handWrittenGroup(stage.injector.get(FormBuilder), names);
  const name = names[names.length / 2];
  let strokes = 0;
  return async () => {
    const ms = await timeToPaint(() => form.controls[name].setValue(`text${++strokes}`));
    check(form.value[name] === `text${strokes}`, 'the keystroke arrived');
    return ms;
  };
}

function rows(operation: RowOperation): Work {
  const undo = { add: 'remove', move: 'move', remove: 'add' } as const;
  return each(rowContenders, (setUp, stage) => {
    const operations = setUp(stage);
    return async () => {
      const ms = await timeRowOperation(stage, operations, operation);
      await timeRowOperation(stage, operations, undo[operation]);
      return ms;
    };
  });
}

function validation(): Work {
  const names = fieldNames(20);
  const Theirs = classWith(names);
  for (const name of names) {
    IsNotEmpty()(Theirs.prototype, name);
    MaxLength(MAX_LENGTH)(Theirs.prototype, name);
  }
  const contenders: Record<string, [new () => object, (model: object) => unknown[]]> = {
    'ngx-model-forms': [modelClass(names), validate],
    'class-validator': [Theirs, validateSync],
  };
  return each(contenders, ([Model, run]) => {
    check(
      run(Object.assign(new Model(), { field0: '', field1: 'x'.repeat(21) })).length === 2,
      'both rules run',
    );
    const model = new Model();
    return () => {
      let issues = 0;
      const ms = time(() => {
        for (let count = 0; count < 2000; count++) issues += run(model).length;
      });
      check(!issues, 'a valid model passes');
      return ms / 2000;
    };
  });
}

/** Builds, renders, loads, touches and reads a form. Returns the form, still on the stage. */
export function lifeCycle(stage: Stage, Model: new () => Record<string, string>): object {
  const form = stage.injector.get(ModelFormFactory).create(new Model());
  stage.render(ModelFormsPage, { form });
  const names = Object.keys(form.controls);
  form.load(Object.assign(new Model(), valuesFor(names, 'next')));
  form.markAllAsTouched();
  stage.tick();
  check(
    form.toModel()[names[0]] === 'next' && stage.element.querySelector('input')?.value === 'next',
    'it loaded',
  );
  return form;
}

export const TEXT_WORKS: Record<string, () => Work> = {
  'Build, 100 fields': () => build(100),
  'Build, 1,000 fields': () => build(1000),
  'Build and render, 100 fields': () => render(100),
  'Build and render, 1,000 fields': () => render(1000),
  'Keystroke, 1,000 fields': () => keystroke(1000),
  'Add a row among 500': () => rows('add'),
  'Move a row among 500': () => rows('move'),
  'Remove a row among 500': () => rows('remove'),
  'Validate, 20 fields': validation,
};
