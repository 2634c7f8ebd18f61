import { untracked } from '@angular/core';
import { FieldNode, fieldNodeFor, InnerForm } from 'ngx-model-forms/private/core';
import { ControlNode } from '../tree/control-node';

/** Makes a separate form, which has the injector, the scenario and the disabled state of a node. */
export function createInnerForm(
  node: ControlNode,
  instance: object,
  onChange: () => void,
): InnerForm {
  const outer: FieldNode = node.fieldNode;
  const { createForm, injector } = node.context.services;
  const form = createForm(instance, { injector, scenario: node.context.scenario });
  const root = fieldNodeFor('', form);
  form.statusChanges.subscribe(onChange);
  return {
    root,
    load: (next) => form.load(next),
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
