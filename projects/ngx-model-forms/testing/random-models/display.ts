import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ModelDisplay, ModelField } from 'ngx-model-forms';
import { textOf } from '../page';
import { agree } from './promises';
import { mount, Scene, unmount } from './scene';
import { PARTS } from './value-leaves';

@Component({
  selector: 'model-test-random-display',
  imports: [ModelDisplay],
  template: `
    <main><ng-container *modelDisplay="model()" /></main>
    @for (path of paths(); track path) {
      <aside [title]="path"><ng-container *modelDisplay="model(); property: path" /></aside>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class RandomDisplay {
  readonly model = input.required<object>();
  readonly paths = input.required<string[]>();
}

interface Placed {
  field: ModelField;
  path: string;
  isHidden: boolean;
  isRow: boolean;
}

function fieldsBelow(parent: ModelField, path = '', isInHidden = false): Placed[] {
  const isRow = Array.isArray(parent.control['controls']);
  return parent.children().flatMap((field, index) => {
    const own = path + (isRow ? `[${index}]` : `[${JSON.stringify(field.metadata.name)}]`);
    const isHidden = isInHidden || field.hidden() || field.metadata.hint === 'hidden';
    return [{ field, path: own, isHidden, isRow }, ...fieldsBelow(field, own, isHidden)];
  });
}

/** A display never shows what the form hides: neither that of the whole model, nor one by path. */
export async function checkDisplay(scene: Scene) {
  const fields = fieldsBelow(scene.fields()[0]);
  const paths = fields.filter(({ isHidden }) => isHidden).map(({ path }) => path);
  const page = mount(RandomDisplay, { model: scene.form.toModel(), paths });
  try {
    await page.settle();
    const shownByPath = page
      .all('aside')
      .filter((it) => textOf(it) || it.querySelector('img, li, dl'));
    agree(
      'Hidden paths that show something',
      shownByPath.map(({ title }) => title),
      [],
    );

    const cells = page.all('main td[data-label]').map(({ dataset }) => dataset['label']);
    const labels = [...page.texts('main dt'), ...cells].filter((it) => !PARTS.includes(it ?? ''));
    const visible = fields.filter(({ isHidden, isRow }) => !isHidden && !isRow);
    // A dictionary's entry is shown by its key, which may be blank.
    const allowed = visible.map(({ field }) =>
      'isEntry' in field.metadata ? field.metadata.name.trim() : field.label(),
    );
    for (const label of labels) {
      agree(`The form shows ${label} as often`, allowed.includes(label ?? ''), true);
      allowed.splice(allowed.indexOf(label ?? ''), 1);
    }
    // A table leaves out an object that is null or empty.
    if (!page.all('main table').length) agree('Labels that only the form shows', allowed, []);
  } finally {
    unmount(page);
  }
}
