import { FieldTree } from '@angular/forms/signals';
import { ModelField } from 'ngx-model-forms';
import { FieldNode, fieldNodeOf } from 'ngx-model-forms/private/core';
import { fieldTreeOf } from 'ngx-model-forms/signals';
import { BuiltType } from '../random-models/classes';
import { editFromCode } from '../random-models/edits';
import { fromJson } from '../random-models/injection';
import { agree, savedOf } from '../random-models/promises';
import { objectsIn, recordOf } from '../random-models/records';
import { Scene } from '../random-models/scene';
import { Dice } from '../random-models/user';
import { symbolsIn } from './page';
import { ANGULAR_ACTIONS } from './random-angular-use';

// Takes the place of `../random-models/back-end-use.ts` on Angular 22.

const treeOf = ({ form }: Scene) => form['field'] as FieldTree<object>;

/** A value as code leaves it that copies each object with `{ ...it }`. */
function spread(node: FieldNode, value: unknown): unknown {
  if (node.kind === 'value' || !value) return value;
  const fields = node.children.filter(
    ({ key, property }) => Object.hasOwn(value, key) && !property.derived,
  );
  const parts = fields.map((child) => [child.key, spread(child, value[child.key])]);
  return node.kind === 'list'
    ? parts.map(([, row]) => row)
    : { ...value, ...Object.fromEntries(parts) };
}

/** Spreading loses every class, and must change nothing. */
function checkSpread(scene: Scene, { choice }: Dice) {
  const { form, built } = scene;
  const root = fieldNodeOf(form) as FieldNode;
  const [saved, fields] = [savedOf(built, form.toModel()), scene.fields()];
  const target = choice % 2 ? treeOf(scene)().value : form['driver'].model;
  target.update((value: object) => spread(root, value));
  agree('After a spread', savedOf(built, form.toModel()), saved);
  const now = new Set(scene.fields());
  agree('Fields that a spread has replaced', fields.filter((it) => !now.has(it)).length, 0);
}

const holdsLeaves = (type: BuiltType): boolean =>
  type.kind === 'leaf' || (type.kind !== 'object' && holdsLeaves(type.of));

/** Setting the app's signal to a new instance is an edit, after which the form holds its values. */
function checkSetModel(scene: Scene, { target, choice }: Dice) {
  const { form, built } = scene;
  // The record starts from the loaded JSON. A form refuses to rebase on a record with another id, and
  // a round trip leaves out an initial value whose key the JSON lacked.
  const record = fromJson<object>(built.type, scene.json, { roundTrip: true });
  const json = recordOf(built, target * 100 + choice);
  for (const { name, type } of built.properties) {
    // The objects are new ones, with no id. A chosen value keeps its own.
    const values = fromJson<object>(built.type, json, { roundTrip: holdsLeaves(type) });
    // A draft cannot hold an edit of an ignored instance, so what has no field stays as it is.
    record[name] = (form.get([name]) ? values : form.toModel())[name];
  }
  scene.noteFocus();
  form['driver'].model.set(record);
  const held = (fieldNodeOf(form) as FieldNode).snapshot() as object;
  agree('After the signal was set', savedOf(built, held), savedOf(built, record));
}

export const BACK_END_ACTIONS = {
  ...ANGULAR_ACTIONS,
  setModel: { run: checkSetModel, replaces: true },
  spread: { run: checkSpread },
  writeField: {
    run(scene: Scene, dice: Dice) {
      scene.noteFocus();
      // The edit may change an object's class.
      objectsIn(scene.built, scene.form.toModel()).forEach(({ built }) => scene.visited.add(built));
      editFromCode(scene.built, scene.form, dice);
    },
    replaces: true,
  },
};

/** Angular's fields say what the editors show, and the app's signal holds what a submit would send. */
export function checkBackEnd(scene: Scene) {
  const { form, built } = scene;
  const root = fieldNodeOf(form) as FieldNode;
  agree(
    'The app’s signal',
    savedOf(built, form.toModel()),
    savedOf(built, root.snapshot() as object),
  );
  agree('Symbols in the model', symbolsIn([form.toModel(), scene.loaded]), []);
  for (const field of scene.fields()) {
    const state = fieldTreeOf(field as ModelField)();
    const node = fieldNodeOf(field.control) as FieldNode;
    agree(
      `Hidden, read-only, disabled and required at ${node.path()}`,
      [state.hidden(), state.readonly(), state.disabled(), state.required()],
      [node.hidden, node.readOnly, field.disabled(), node.required],
    );
    // Angular reports no flag for a field that the user cannot edit.
    if (node.kind !== 'value' || node.hidden || node.readOnly || node.locked) continue;
    agree(`Flags at ${node.path()}`, [state.touched(), state.dirty()], [node.touched, node.dirty]);
  }
  const errors = form.issues().filter(({ severity }) => severity === 'error');
  agree(
    'The messages of Angular’s errors',
    treeOf(scene)()
      .errorSummary()
      .map(({ message }) => message)
      .sort(),
    errors.map(({ message }) => message).sort(),
  );
}
