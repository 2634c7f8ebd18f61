import { Injector, untracked } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { FieldNode, InnerForm } from 'ngx-model-forms/private/core';
import { takeInput } from 'ngx-model-forms/private/state';
import { ownNode } from '../tree/control-node';

/** A `ModelFormGroup`, whose class this folder may not import. */
type SeparateForm = AbstractControl & {
  load(instance: object): void;
  setScenario(name: string | null): void;
};

export type CreateForm = (
  instance: object,
  options: { injector: Injector; scenario: string | null | undefined },
) => SeparateForm;

/** Has a separate form take the scenario and the disabled state of the node that it was made for. */
export function asInnerForm(form: SeparateForm, outer: FieldNode, onChange: () => void): InnerForm {
  const root = ownNode(form).fieldNode;
  form.statusChanges.subscribe(onChange);
  return {
    root,
    load: (next) => form.load(next),
    takeInput: () => takeInput(ownNode(form)),
    follow() {
      const { scenario = null, status } = outer;
      untracked(() => {
        if (scenario !== (root.scenario ?? null)) form.setScenario(scenario);
        if (status === 'DISABLED' && !root.locked) form.disable();
        if (status !== 'DISABLED' && root.locked) form.enable();
      });
      root.followAppSignals();
    },
  };
}
