import { annotate, Options, UIHint } from 'ngx-model-forms';
import { Operation, show, shown, texts } from './operation';

/** A model whose list holds the first `chosen` of its strict options. */
function choosing(hint: string, size: number, chosen: number): { picks: string[] } {
  const options = texts(size);
  class Picks {
    picks = options.slice(0, chosen);
  }
  return new (annotate(Picks, { picks: [UIHint(hint), Options(options, { strict: true })] }))();
}

export const OPTION_OPERATIONS: Record<string, Operation> = {
  'Options: render a fully chosen multiselect': {
    size: 500,
    prepare(stage, size) {
      const model = choosing('multiselect', size, size);
      return {
        run: () => show(stage, model),
        isDone: () => stage.count('option:checked') === size,
      };
    },
  },
  'Options: unselect one in a multiselect': {
    size: 500,
    async prepare(stage, size) {
      const form = await shown(stage, choosing('multiselect', size, size));
      const [select] = Array.from(stage.element.querySelectorAll('select'));
      return {
        run() {
          select.options[0].selected = false;
          select.dispatchEvent(new Event('change'));
        },
        isDone: () => form.toModel().picks.length === size - 1,
      };
    },
  },
  'Options: tick a box, with half ticked': {
    size: 500,
    async prepare(stage, size) {
      const form = await shown(stage, choosing('checkboxes', size, size / 2));
      const last = stage.boxes[size - 1];
      return {
        run: () => last.click(),
        isDone: () => form.toModel().picks.length === size / 2 + 1,
      };
    },
  },
  'Options: render tags, remove one': {
    size: 200,
    async prepare(stage, size) {
      const form = await shown(stage, choosing('tags', size, 0));
      return {
        run() {
          form.controls.picks.setValue(texts(size));
          stage.tick();
          stage.element.querySelector<HTMLElement>('.mf-tag button')?.click();
        },
        isDone: () => stage.count('.mf-tag') === size - 1,
      };
    },
  },
  'Options: search': {
    size: 5000,
    async prepare(stage, size) {
      await shown(stage, choosing('tags', size, 0));
      const [box] = stage.boxes;
      return {
        run: () => stage.type(box, 'xt12'),
        isDone: () => stage.count('[role=option]') === 50,
      };
    },
  },
};
