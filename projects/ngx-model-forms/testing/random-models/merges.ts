import { restoreDraft, reviewConflict, toDraft } from 'ngx-model-forms';
import { pick } from '../fuzzing';
import { wholeFrame } from '../page';
import { fromJson } from './injection';
import { agree, modelContentOf } from './promises';
import { editedRecordOf, objectsIn, print, storedRecordOf } from './records';
import { Scene } from './scene';
import { screenOf } from './screen';
import { Dice, perform, USER_ACTIONS } from './user';

// What `rebase` and drafts promise of a page. merge-properties.spec.ts checks the merged values.

/** Checks that `merge` leaves the values on the page, and the focus, as they were. */
async function checkUnnoticed(scene: Scene, name: string, merge: () => void) {
  // A browser takes the focus from a disabled or hidden box only at a later frame, and an amount in
  // that box is then formatted.
  const { activeElement: active } = document;
  if (active?.matches(':disabled') || !active?.checkVisibility()) {
    await wholeFrame();
    await scene.settle();
  }
  const [screen, focused] = [screenOf(scene), document.activeElement];
  merge();
  await scene.settle();
  agree(`After ${name}, the page shows`, screenOf(scene), screen);
  agree('The focus has stayed', document.activeElement === focused, true);
}

/** Rebases on the record as it was loaded, which the user must not notice. */
export function checkRefetch(scene: Scene) {
  return checkUnnoticed(scene, 'a refetch', () =>
    agree('Conflicts with the same record', scene.rebase(scene.json), []),
  );
}

/** Saves while the user goes on. The answer, and at times a push before it, must not be noticed. */
export async function checkSave(scene: Scene, dice: Dice) {
  const { form, page, built } = scene;
  await form.submit(async (sent) => {
    scene.mayHoldInput = false;
    await scene.settle();
    const stored = storedRecordOf(built, sent, scene.json);
    const possible = Object.values(USER_ACTIONS).filter(({ targets }) => targets(page).length);
    const action = pick(possible, dice.target + dice.choice);
    if (action) await perform(action, page, dice);
    await scene.settle();
    await checkUnnoticed(scene, 'the answer', () => {
      // A file comes back as its name, which looks like someone else's edit.
      const answer = fromJson<object>(built.type, stored, { roundTrip: true });
      const isStoredAsSent = modelContentOf(built, answer) === modelContentOf(built, sent);
      if (isStoredAsSent && dice.choice % 3 === 0) scene.rebase(stored);
      const conflicts = scene.rebase(stored, sent);
      if (isStoredAsSent) agree('Conflicts with the answer', conflicts, []);
    });
  });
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
