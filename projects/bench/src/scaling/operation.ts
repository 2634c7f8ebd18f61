import { ModelFormFactory, ModelFormGroup } from 'ngx-model-forms';
import { Stage } from '../stage';
import { ModelFormsPage } from '../text/contenders/model-forms';

/** One run of an operation. Only `run` is timed. */
export interface Trial {
  run(): unknown;
  /** Whether it did its work. */
  isDone(): boolean;
}

/** Something whose time must grow no faster than its size. */
export interface Operation {
  /** The smaller size. The other is ten times this. */
  readonly size: number;
  prepare(stage: Stage, size: number): Trial | Promise<Trial>;
}

export function formOf<T extends object>(stage: Stage, model: T): ModelFormGroup<T> {
  return stage.injector.get(ModelFormFactory).create(model);
}

export function show<T extends object>(stage: Stage, model: T): ModelFormGroup<T> {
  const form = formOf(stage, model);
  stage.render(ModelFormsPage, { form });
  return form;
}

/** `show`, once any editor that loads on first use is there. */
export async function shown<T extends object>(stage: Stage, model: T): Promise<ModelFormGroup<T>> {
  const form = show(stage, model);
  await stage.settle();
  return form;
}

export function texts(count: number, prefix = 'text'): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${index}`);
}
