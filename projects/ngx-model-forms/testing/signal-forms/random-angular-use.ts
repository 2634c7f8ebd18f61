import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FieldTree, FormField } from '@angular/forms/signals';
import { ModelField } from 'ngx-model-forms';
import { fieldNodeOf } from 'ngx-model-forms/private/core';
import { fieldTreeOf } from 'ngx-model-forms/signals';
import { pick } from '../fuzzing';
import { agree } from '../random-models/promises';
import { mount, Scene, unmount } from '../random-models/scene';
import { Dice, takesAnyText } from '../random-models/user';
import { REFUSAL } from './back-end';

// What an app does to a random model's form with Angular's own `[formField]` and schema.

@Component({
  selector: 'model-test-bound-input',
  imports: [FormField],
  template: '<input type="text" [formField]="field()" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class BoundInput {
  readonly field = input.required<FieldTree<string>>();
}

const boxOf = ({ id }: ModelField) => document.getElementById(id) as HTMLInputElement | null;

/** The fields that hold text, and show it in a plain box that can be edited. */
const textFieldsOf = (scene: Scene) =>
  scene.fields().filter((field) => {
    const box = boxOf(field);
    const isEditable = !!box?.matches('input[type=text]:enabled:not([readonly])');
    return box && isEditable && takesAnyText(box) && typeof field.value() === 'string';
  });

/** Text that is typed into the app's own input reaches the app's signal and the field's editor. */
async function checkBoundInput(scene: Scene, { target, choice }: Dice) {
  const field = pick(textFieldsOf(scene), target) as ModelField;
  const path = fieldNodeOf(field.control)?.path() ?? [];
  scene.noteFocus();
  const page = mount(BoundInput, { field: fieldTreeOf(field) });
  try {
    await page.settle();
    const [box] = page.all('input') as HTMLInputElement[];
    const text = `${pick(['bound', 'b@c', 'x'], choice)}${target}`;
    box.value = text;
    await page.fire(box, 'input');
    await page.fire(box, 'blur');
    await scene.settle();
    const held = path.reduce((value, key) => value[key], scene.form.toModel());
    // A rule may hide the field for its new value.
    const shown = boxOf(field)?.value ?? text;
    agree(`The signal and the editor at ${path}`, [held, shown], [text, text]);
  } finally {
    unmount(page);
  }
}

/** An error from the app's schema is its field's, and makes the form invalid for as long as it stands. */
async function checkRefusal(scene: Scene, { target }: Dice) {
  const { form } = scene;
  const field = pick(textFieldsOf(scene), target) as ModelField;
  const refusals = () => form.issues().filter(({ message }) => message === REFUSAL).length;
  form['driver'].refused.set(fieldNodeOf(field.control));
  await scene.settle();
  agree('Refusals, and whether the form is invalid', [refusals(), form.invalid], [1, true]);
  agree('The field is invalid', field.control.invalid, true);
  form['driver'].refused.set(undefined);
  await scene.settle();
  agree('Refusals that are left', refusals(), 0);
}

const hasTextField = (scene: Scene) => textFieldsOf(scene).length > 0;

export const ANGULAR_ACTIONS = {
  typeInBoundInput: { isPossible: hasTextField, run: checkBoundInput },
  refuseInSchema: { isPossible: hasTextField, run: checkRefusal },
};
