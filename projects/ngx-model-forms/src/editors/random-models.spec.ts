import { ErrorHandler, inject, Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { annotate, Required } from 'ngx-model-forms/model';
import { describeEditors } from '../../testing/editor-sets';
import { expectToHold, pick, treeOf } from '../../testing/fuzzing';
import { BACK_END_ACTIONS, checkBackEnd } from '../../testing/random-models/back-end-use';
import { blueprints } from '../../testing/random-models/blueprints';
import { buildClass } from '../../testing/random-models/classes';
import { checkDisplay } from '../../testing/random-models/display';
import { watcher } from '../../testing/random-models/injection';
import {
  checkDraft,
  checkRefetch,
  checkSave,
  rebaseOnTheirEdits,
} from '../../testing/random-models/merges';
import { checkPagers, checkPageTurn, pageSelectsOn } from '../../testing/random-models/paging';
import {
  agree,
  checkHasChanges,
  checkSubmit,
  checkTypesAndGetters,
  checkVerdict,
  watchLockedValues,
} from '../../testing/random-models/promises';
import { recordOf } from '../../testing/random-models/records';
import { Scene } from '../../testing/random-models/scene';
import { checkClassChange, checkDuplicate } from '../../testing/random-models/structure';
import {
  classChangersOn,
  Dice,
  duplicateButtonsOn,
  perform,
  USER_ACTIONS,
} from '../../testing/random-models/user';

interface Action {
  isPossible?(scene: Scene): boolean;
  run(scene: Scene, dice: Dice): unknown;
  /** Set where it may change a value that the user cannot edit. */
  replaces?: boolean;
}

const ACTIONS: Record<string, Action> = {
  submit: { run: checkSubmit },
  load: {
    run: (scene, { target, choice }) => scene.load(recordOf(scene.built, target * 100 + choice)),
    replaces: true,
  },
  reset: { run: ({ form }) => form.reset(), replaces: true },
  save: { run: checkSave, replaces: true },
  refetch: { run: checkRefetch },
  rebase: { run: rebaseOnTheirEdits, replaces: true },
  restoreDraft: { run: checkDraft, replaces: true },
  changeClass: {
    isPossible: ({ page }) => classChangersOn(page).length > 0,
    run: checkClassChange,
    replaces: true,
  },
  duplicate: { isPossible: ({ page }) => duplicateButtonsOn(page).length > 0, run: checkDuplicate },
  turnPage: { isPossible: (scene) => pageSelectsOn(scene).length > 0, run: checkPageTurn },
  display: { run: checkDisplay },
  toggleDisabled: {
    run(scene, { target }) {
      const control = pick(treeOf(scene.form).slice(1), target);
      scene.noteFocus();
      if (control?.enabled) control.disable();
      else control?.enable();
    },
  },
  toggleScenario: {
    run(scene) {
      scene.scenario = scene.scenario ? null : 'draft';
      scene.form.setScenario(scene.scenario);
    },
  },
  ...BACK_END_ACTIONS,
};
for (const [name, action] of Object.entries(USER_ACTIONS)) {
  ACTIONS[name] = {
    isPossible: ({ page }) => action.targets(page).length > 0,
    run: ({ page }, dice) => perform(action, page, dice),
  };
}

/** The names of the actions, with a user's twice and a change of class or page four times. */
const WEIGHTED = [
  ...Object.keys(ACTIONS),
  ...Object.keys(USER_ACTIONS),
  ...Array(3).fill('changeClass'),
  ...Array(3).fill('turnPage'),
];

const FALSE_ALARMS = /no rule names|nothing fills|The options of|has no parameter|was loaded with/;

// Every form may be given the scenario `draft`, which is sound only once a rule of some class names it.
annotate(
  class Drafted {
    title = '';
  },
  { title: [Required({ on: 'draft' })] },
);

const uses = fc.record({
  blueprint: blueprints,
  record: fc.nat(999),
  updateOn: fc.constantFrom('change', 'change', 'blur', 'submit'),
  steps: fc.array(
    fc.record({
      action: fc.nat(99),
      target: fc.nat(40),
      choice: fc.nat(40),
    }),
    { maxLength: 12, size: 'max' },
  ),
});

describeEditors('a form of a random model', () => {
  afterEach(() => (watcher.onCall = undefined));

  it('keeps its promises, whatever a user and an app do', async () => {
    const thrown: unknown[] = [];
    spyOn(TestBed.inject(ErrorHandler), 'handleError').and.callFake((it) => thrown.push(it));
    // Random annotations do not all fit, and JSON has no place for a file. But the scenarios,
    // messages, options, parameters and loaded values are sound.
    spyOn(console, 'warn').and.callFake((text) => {
      if (FALSE_ALARMS.test(text)) thrown.push(new Error(text));
    });

    watcher.onCall = () => {
      try {
        inject(Injector);
      } catch (error) {
        thrown.push(error);
      }
    };

    const check = async (scene: Scene) => {
      await scene.settle();
      if (thrown.length) throw thrown[0];
      checkTypesAndGetters(scene);
      checkHasChanges(scene);
      checkPagers(scene);
      checkBackEnd(scene);
      await checkVerdict(scene);
    };

    const property = fc.asyncProperty(uses, async (use) => {
      const built = buildClass(use.blueprint);
      const done: unknown[] = [use.blueprint, use.updateOn, recordOf(built, use.record)];
      let scene: Scene | undefined;
      thrown.length = 0;
      try {
        scene = await Scene.open(built, recordOf(built, use.record), { updateOn: use.updateOn });
        agree('hasChanges() at the start', scene.form.hasChanges(), false);
        await check(scene);
        // Every use ends in a submit, which is the first action.
        for (const step of [...use.steps, { action: 0, target: 0, choice: 0 }]) {
          const current = scene;
          const possible = WEIGHTED.filter((it) => ACTIONS[it].isPossible?.(current) ?? true);
          const name = pick(possible, step.action);
          done.push({ ...step, action: name });
          const checkLockedValues = watchLockedValues(scene);
          await ACTIONS[name].run(scene, step);
          await check(scene);
          if (!ACTIONS[name].replaces) checkLockedValues();
        }
        await checkDisplay(scene);
        await check(scene);
      } catch (error) {
        const report = [
          error instanceof Error ? error.stack : error,
          ...done.map((it) => JSON.stringify(it)),
        ];
        throw new Error(report.join('\n'), { cause: error });
      } finally {
        scene?.close();
      }
    });
    await expectToHold(property, 60);
  });
});
