import { createApplication } from '@angular/platform-browser';
import { RxFormBuilder } from '@rxweb/reactive-form-validators';
import { fieldNames } from './text/contender';
import { formlyProviders } from './text/contenders/formly';
import { modelClass } from './text/contenders/model-forms';
import { MIXED_WORKS } from './mixed/works';
import { SCALING_WORKS } from './scaling/works';
import { Stage } from './stage';
import { TABLE_WORKS } from './table/works';
import { lifeCycle, TEXT_WORKS } from './text/works';
import { runnerOf } from './work';

const WORKS = { ...TEXT_WORKS, ...MIXED_WORKS, ...TABLE_WORKS, ...SCALING_WORKS };

// scripts/bench.mjs drives this page through `window.bench`.
void createApplication({ providers: [formlyProviders, RxFormBuilder] }).then((app) => {
  const classes = new Map<number, ReturnType<typeof modelClass>>();
  const forms: WeakRef<object>[] = [];
  let held: Stage | undefined;

  const bench = {
    ...runnerOf(WORKS, app),
    /** Destroys the form that is held, then holds a new one of `count` fields, if any. */
    hold(count: number): void {
      held?.clear();
      held = undefined;
      if (!count) return;
      const Model = classes.get(count) ?? modelClass(fieldNames(count));
      classes.set(count, Model);
      forms.push(new WeakRef(lifeCycle((held = new Stage(app)), Model)));
    },
    uncollected: () => forms.splice(0).filter((form) => form.deref()).length,
  };
  Object.assign(window, { bench });
});
