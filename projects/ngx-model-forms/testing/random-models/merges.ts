import { restoreDraft, reviewConflict, toDraft } from 'ngx-model-forms';
import { agree } from './promises';
import { editedRecordOf, objectsIn, print } from './records';
import { Scene } from './scene';
import { Dice, screenOf } from './user';

// What `rebase` and drafts promise of a page. merge-properties.spec.ts checks the merged values.

/** Rebases on the record as it was loaded, which the user must not notice. */
export async function checkRefetch(scene: Scene) {
  const [screen, focused] = [screenOf(scene.page), document.activeElement];
  agree('Conflicts with the same record', scene.rebase(scene.json), []);
  await scene.settle();
  agree('After a refetch, the page shows', screenOf(scene.page), screen);
  agree('The focus has stayed', document.activeElement === focused, true);
}

/** Rebases on someone else's edits, and at times takes their side in each conflict. */
export function rebaseOnTheirEdits(scene: Scene, { target, choice }: Dice) {
  const noteClasses = () =>
    objectsIn(scene.built, scene.form.toModel()).forEach(({ built }) => scene.visited.add(built));
  noteClasses();
  const conflicts = scene.rebase(editedRecordOf(scene.built, scene.json, target * 100 + choice));
  for (const { label, takeTheirs } of conflicts.map(reviewConflict)) {
    agree('A conflict has a label', !!label(), true);
    if (choice % 2) takeTheirs();
  }
  noteClasses();
}

/** Opens the record afresh, and restores the draft that was taken before. */
export function checkDraft(scene: Scene) {
  const draft = JSON.parse(print(toDraft(scene.form)));
  scene.load(scene.json);
  agree('Conflicts of a draft on its own record', restoreDraft(scene.form, draft), []);
}
