import { fieldNames, valuesFor } from '../text/contender';
import { modelClass } from '../text/contenders/model-forms';
import { lifeCycle } from '../text/works';
import { formOf, Operation, shown } from './operation';

const classes = new Map<number, ReturnType<typeof modelClass>>();

function classOf(size: number): ReturnType<typeof modelClass> {
  const Model = classes.get(size) ?? modelClass(fieldNames(size));
  classes.set(size, Model);
  return Model;
}

function filled(size: number, text: string): Record<string, string> {
  return Object.assign(new (classOf(size))(), valuesFor(fieldNames(size), text));
}

export const FIELD_OPERATIONS: Record<string, Operation> = {
  'Fields: build, render, load, touch, read': {
    size: 1000,
    prepare(stage, size) {
      const Model = classOf(size);
      return { run: () => lifeCycle(stage, Model), isDone: () => stage.boxes.length === size };
    },
  },
  'Fields: patchValue, changes, reset': {
    size: 1000,
    prepare(stage, size) {
      const form = formOf(stage, filled(size, 'ok'));
      const patch = valuesFor(fieldNames(size), 'next');
      let changes = {};
      return {
        run() {
          form.patchValue(patch);
          changes = form.changes();
          form.reset();
        },
        isDone: () => Object.keys(changes).length === size && !form.hasChanges(),
      };
    },
  },
  'Fields: submit with every field invalid': {
    size: 300,
    async prepare(stage, size) {
      const form = await shown(stage, filled(size, ''));
      return {
        run: () => form.submit(() => undefined),
        isDone: () =>
          stage.count('.mf-error') === size && document.activeElement === stage.boxes[0],
      };
    },
  },
};
